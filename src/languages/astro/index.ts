import type { Language } from '../language.js';

export const astro: Language = {
  id: 'astro',
  name: 'Astro',
  extensions: ['.astro'],
  customs: { names: 'camelCase', imports: 'relative' },
  limits: 'Content collections, and layouts named in the front matter of Markdown, give no edge.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadMarkup: async () => (await import('./markup.js')).markup,
  loadResolver: async () => (await import('../javascript/resolve.js')).createResolver,
};
