import type { Language } from '../language.js';

export const php: Language = {
  id: 'php',
  name: 'PHP',
  extensions: ['.php', '.phtml'],
  alsoReads: {
    described:
      '`.inc` and Drupal’s `.module`, `.install`, `.theme`, `.profile` and `.engine`, if they open with `<?php`',
    find: ({ tree }) =>
      tree.paths.filter((path) => /\.(inc|module|install|theme|profile|engine)$/.test(path)),
    ifStarts: /<\?php\b/,
  },
  testFiles: /(^|\/)Tests\/|^(?!(.*\/)?(app|src)\/).*[a-z\d]Test\.php$/,
  customs: { names: 'camelCase', files: 'PascalCase' },
  allowsCycles: true,
  limits:
    'A string leads to a class only if it has the full name; Symfony routes and prefixes in YAML or annotations are not read.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
