import type { Language } from '../language.js';

export const dart: Language = {
  id: 'dart',
  name: 'Dart',
  extensions: ['.dart'],
  // Only what is in `lib/` can be imported, so a file there is for users whatever it is called.
  testFiles: /(^|\/)(integration_test|test_driver)\/|^(?!(.*\/)?lib\/).*_test\.dart$/,
  customs: { names: 'camelCase', files: 'snake_case' },
  allowsCycles: true,
  limits:
    'Types are not inferred, so an extension counts as used wherever it is in sight and one of its members is named; generated files that are not checked in give no edge.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
