import { JVM_TESTS } from '../java/index.js';
import type { Language } from '../language.js';

export const scala: Language = {
  id: 'scala',
  name: 'Scala',
  extensions: ['.scala'],
  testFiles: new RegExp(`${JVM_TESTS.source}|\\.test\\.scala$`),
  customs: { names: 'camelCase', files: 'PascalCase' },
  allowsCycles: true,
  limits:
    'Implicits and givens give an edge only where their holder is imported; what macros and Twirl generate is not seen, and an import inside a body counts for the whole file.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('../java/resolve.js')).createResolver,
};
