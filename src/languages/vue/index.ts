import type { Language } from '../language.js';

export const vue: Language = {
  id: 'vue',
  name: 'Vue',
  extensions: ['.vue'],
  testFiles: /\.(?:test|spec)\.vue$/,
  customs: { names: 'camelCase', imports: 'relative' },
  limits:
    'A component that is not imported is found only in a `components/` folder, by its file’s name; templates in Pug are not read.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadMarkup: async () => (await import('./markup.js')).markup,
  loadResolver: async () => (await import('../javascript/resolve.js')).createResolver,
};
