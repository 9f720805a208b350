import type { Language } from '../language.js';

export const rust: Language = {
  id: 'rust',
  name: 'Rust',
  extensions: ['.rs'],
  testFiles: /(^|[/_])tests\.rs$/,
  customs: { names: 'snake_case', files: 'snake_case', imports: 'absolute', errors: 'result-type' },
  allowsCycles: true,
  limits:
    'Macros are not expanded, so what they generate has no symbols or routes; a method call gives no edge of its own; a name with one declaration for each `cfg` leads only as far as the module that chooses; inline tests give edges but no symbols; `pub(crate)` items and methods of traits such as `Debug` or `From` do not count as exported.',
  mayPassOn: ({ facts }) => facts.modules?.some(({ visibility }) => visibility === 'public') === true,
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
