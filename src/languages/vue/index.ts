import type { Language } from '../language.js';

export const vue: Language = {
  id: 'vue',
  name: 'Vue',
  extensions: ['.vue'],
  testFiles: /\.(?:test|spec)\.vue$/,
  customs: { names: 'camelCase', imports: 'relative' },
  limits:
    'Only script blocks are read: components that are registered globally or imported automatically, as in Nuxt, give no edge.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('../javascript/resolve.js')).createResolver,
};
