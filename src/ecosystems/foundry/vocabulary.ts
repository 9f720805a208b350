import type { Vocabulary } from '../shared/vocabulary.js';

export const FOUNDRY_VOCABULARY: Vocabulary = {
  tools: [
    { starts: 'forge install|forge soldeer install', aim: 'install' },
    {
      starts: 'forge test',
      aim: 'test',
      keeps: '--isolate --ffi --via-ir',
      drops: '--gas-report',
      one: '--match-test <name>',
    },
    { starts: 'forge build', aim: 'build' },
    { starts: 'forge fmt', aim: 'check-format', when: /--check/ },
    { starts: 'forge fmt', aim: 'format' },
  ],
};
