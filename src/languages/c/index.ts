import type { Language } from '../language.js';

/** What C and C++ share, which is everything but their names. */
export const C_FAMILY = {
  testFiles:
    /(^|\/)(tests?([-_][^/]*|utils?)?|[^/]*([-_.](unit)?tests?|[-_]test_(helper|util)s?|[a-z\d]Tests?))\.\w+$/,
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
} satisfies Partial<Language>;

export const c: Language = {
  ...C_FAMILY,
  id: 'c',
  name: 'C',
  extensions: ['.c', '.h'],
  allowsCycles: true,
  customs: { names: 'snake_case', files: 'snake_case' },
  limits:
    'Macros are not expanded, so what they declare or include is missed; every `#if` branch but `#if 0` counts; fields are not symbols.',
};
