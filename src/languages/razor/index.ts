import type { Language } from '../language.js';
import { namedAfterFile } from '../shared/file-class.js';

export const razor: Language = {
  id: 'razor',
  name: 'Razor',
  extensions: ['.razor', '.cshtml'],
  customs: { names: 'PascalCase', files: 'PascalCase' },
  allowsCycles: true,
  limits: 'Tag helpers give no edge, and an `@page` route is not listed as an endpoint.',
  withPath: (facts, path) =>
    path.endsWith('_Imports.razor') ? { ...facts, symbols: [] } : namedAfterFile(facts, path),
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadScanner: async () => (await import('./scan.js')).scan,
  loadMarkup: async () => (await import('./markup.js')).markup,
  loadResolver: async () => (await import('../csharp/resolve.js')).createResolver,
};
