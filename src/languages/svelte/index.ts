import type { Language } from '../language.js';

export const svelte: Language = {
  id: 'svelte',
  name: 'Svelte',
  extensions: ['.svelte'],
  testFiles: /\.(?:test|spec)\.svelte$/,
  customs: { names: 'camelCase', imports: 'relative' },
  limits: 'A variable of an `{#each}` block is not told from an import of the same name.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadMarkup: async () => (await import('./markup.js')).markup,
  loadResolver: async () => (await import('../javascript/resolve.js')).createResolver,
};
