import type { Language } from '../language.js';

export const go: Language = {
  id: 'go',
  name: 'Go',
  aliases: ['golang'],
  extensions: ['.go'],
  testFiles: /_test\.go$/,
  customs: { names: 'PascalCase/camelCase', files: 'snake_case', errors: 'result-type' },
  allowsCycles: true,
  limits:
    'A call through an interface leads to the interface, not its implementations; generated gRPC routes are not listed.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
