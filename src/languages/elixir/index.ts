import type { Language } from '../language.js';

export const elixir: Language = {
  id: 'elixir',
  name: 'Elixir',
  extensions: ['.ex', '.exs'],
  testFiles: /_test\.exs$/,
  customs: { names: 'snake_case', files: 'snake_case', errors: 'result-type' },
  allowsCycles: true,
  limits:
    'Macros are not expanded: `use` brings the aliases and imports of every `quote` in its module, and a module or function whose name is computed is not seen. Template files are not read, only `~H` sigils.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
