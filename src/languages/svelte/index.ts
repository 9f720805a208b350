import type { Language } from '../language.js';

export const svelte: Language = {
  id: 'svelte',
  name: 'Svelte',
  extensions: ['.svelte'],
  testFiles: /\.(?:test|spec)\.svelte$/,
  customs: { names: 'camelCase', imports: 'relative' },
  limits: 'Only script blocks are read: logic and `import()` calls in the markup are not seen.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('../javascript/resolve.js')).createResolver,
};
