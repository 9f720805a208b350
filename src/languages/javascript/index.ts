import type { Language } from '../language.js';

export const javascript: Language = {
  id: 'javascript',
  name: 'JavaScript',
  extensions: ['.js', '.jsx', '.mjs', '.cjs'],
  testFiles:
    /(?:\.(?:test|spec|(?:e2e|int|integration|unit)-(?:test|spec))|\.(?:cy|e2e)|_test|(?:^|\/)test)\.[cm]?jsx?$/,
  customs: { names: 'camelCase', imports: 'relative' },
  limits:
    'Computed specifiers that name no folder, AMD modules and aliases that a bundler’s config computes are not followed.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
