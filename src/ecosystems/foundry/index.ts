import { relativeTo } from '../../model/paths.js';
import type { Ecosystem } from '../ecosystem.js';
import { shellWord } from '../shared/commands.js';
import { fromTable } from '../shared/formatters.js';
import { fill } from '../shared/run-tests.js';
import { foundryCommands } from './commands.js';
import { foundryManifest } from './manifest.js';
import { FOUNDRY_VOCABULARY } from './vocabulary.js';

export const foundry: Ecosystem = {
  id: 'foundry',
  families: ['solidity'],
  manifest: foundryManifest,
  commands: foundryCommands,
  vocabulary: FOUNDRY_VOCABULARY,
  sideFolders: new Map([
    ['lib', 'vendored'],
    ['dependencies', 'vendored'],
  ]),
  folders: { output: { names: ['out'], beside: ['foundry.toml'] } },
  tests: { onlyNames: /\.t\.sol$/ },
  formatters: [
    {
      name: 'forge fmt',
      files: ['foundry.toml'],
      runs: /\bforge fmt\b/,
      read: fromTable(['fmt'], { indent: 'tab_width', width: 'line_length', quotes: 'quote_style' }),
    },
  ],
  // A contract is deployed for others to call.
  usage: { exposureOf: () => 'public' },
  runTests({ one, tests }) {
    const paths = tests.map(({ path }) => relativeTo(path, one.directory));
    return fill(
      one.command,
      '--match-test <name>',
      `--match-path ${shellWord(paths.length > 1 ? `{${paths}}` : paths.join())}`,
    );
  },
};
