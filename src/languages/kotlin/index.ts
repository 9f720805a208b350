import { JVM_TESTS } from '../java/index.js';
import type { Language } from '../language.js';

export const kotlin: Language = {
  id: 'kotlin',
  name: 'Kotlin',
  extensions: ['.kt', '.kts'],
  testFiles: JVM_TESTS,
  customs: { names: 'camelCase', files: 'PascalCase' },
  allowsCycles: true,
  limits:
    "Types are not inferred, so an extension that is not imported by name is linked only where no type that the file handles has a member of its name; operators, Ktor's typed resources and Spring's router DSL are not followed.",
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('../java/resolve.js')).createResolver,
};
