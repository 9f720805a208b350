import type { Language } from '../language.js';

export const mdx: Language = {
  id: 'mdx',
  name: 'MDX',
  extensions: ['.mdx'],
  limits: 'Components that a provider hands to every page give no edge.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadScanner: async () => (await import('./markup.js')).scan,
  loadMarkup: async () => (await import('./markup.js')).markup,
  loadResolver: async () => (await import('../javascript/resolve.js')).createResolver,
};
