import type { Language } from '../language.js';

export const typescript: Language = {
  id: 'typescript',
  name: 'TypeScript',
  extensions: ['.ts', '.tsx', '.mts', '.cts'],
  testFiles:
    /(?:\.(?:test|spec|(?:e2e|int|integration|unit)-(?:test|spec))(?:-d)?|\.(?:cy|e2e)|_test)\.[cm]?tsx?$/,
  customs: { names: 'camelCase', imports: 'relative' },
  limits:
    'Types are read as written, not inferred; global declarations, computed specifiers and aliases that a bundler’s config computes give no edge.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadMarkup: async () => (await import('../angular/markup.js')).inlineMarkup,
  loadResolver: async () => (await import('../javascript/resolve.js')).createResolver,
};
