import type { Language } from '../language.js';

export const swift: Language = {
  id: 'swift',
  name: 'Swift',
  extensions: ['.swift'],
  testFiles: /(^|\/)[^/]*Tests\/|\w(Tests|TestCase|Spec)\.swift$/,
  customs: { names: 'camelCase', files: 'PascalCase' },
  allowsCycles: true,
  limits:
    "Types are not inferred: a member is followed only where the file spells out its receiver's type, and not into its supertypes. Xcode targets are taken from folders, not from the project file.",
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
