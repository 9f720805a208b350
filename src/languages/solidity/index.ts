import type { Language } from '../language.js';

export const solidity: Language = {
  id: 'solidity',
  name: 'Solidity',
  extensions: ['.sol'],
  testFiles: /\.t\.sol$/,
  customs: { names: 'camelCase', files: 'PascalCase', imports: 'relative' },
  allowsCycles: true,
  limits:
    'Remappings come from remappings.txt and foundry.toml, not from Hardhat or Brownie configs; functions in inline assembly are not symbols.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
