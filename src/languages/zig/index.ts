import type { Language } from '../language.js';
import { namedAfterFile } from '../shared/file-class.js';

export const zig: Language = {
  id: 'zig',
  name: 'Zig',
  extensions: ['.zig'],
  testFiles: /(^|\/)tests?\.zig$|_tests?\.zig$|(^|\/)test_runner\.zig$/,
  customs: { names: 'camelCase', files: 'snake_case', imports: 'relative', errors: 'result-type' },
  allowsCycles: true,
  limits:
    'Nothing is evaluated at compile time; a named module is found only where build.zig writes its root file out; `@cImport` and `@embedFile` give no edge.',
  withPath: namedAfterFile,
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
