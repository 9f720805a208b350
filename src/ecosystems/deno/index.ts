import type { Ecosystem } from '../ecosystem.js';
import { isNodeLibrary, nodeEntryPoints } from '../npm/entry-points.js';
import { fromTable } from '../shared/formatters.js';
import { byFiles } from '../shared/run-tests.js';
import { denoCommands } from './commands.js';
import { denoManifest } from './manifest.js';
import { DENO_VOCABULARY } from './vocabulary.js';

export const deno: Ecosystem = {
  id: 'deno',
  families: ['web'],
  manifest: denoManifest,
  commands: denoCommands,
  vocabulary: DENO_VOCABULARY,
  isLibrary: isNodeLibrary,
  entryPoints: nodeEntryPoints,
  formatters: [
    {
      name: 'deno fmt',
      files: ['deno.json', 'deno.jsonc'],
      read: fromTable(['fmt'], {
        tabs: 'useTabs',
        indent: 'indentWidth',
        width: 'lineWidth',
        semicolons: 'semiColons',
      }),
    },
  ],
  runTests: byFiles(/^deno /, '<file>'),
};
