import type { Ecosystem } from '../ecosystem.js';
import { layoutAt, optionsIn } from '../shared/formatters.js';
import { byFiles } from '../shared/run-tests.js';
import { mixCommands } from './commands.js';
import { isMixLibrary, mixEntryPoints } from './entry-points.js';
import { mixManifest } from './manifest.js';
import { mixVersions } from './versions.js';
import { MIX_VOCABULARY } from './vocabulary.js';

export const mix: Ecosystem = {
  id: 'mix',
  families: ['elixir'],
  manifest: mixManifest,
  folders: { installed: ['.elixir_ls'], output: { names: ['_build', 'deps'], beside: ['mix.exs'] } },
  toolingFiles: /^mix\.exs$/,
  isLibrary: isMixLibrary,
  commands: mixCommands,
  vocabulary: MIX_VOCABULARY,
  toolVersions: mixVersions,
  entryPoints: mixEntryPoints,
  formatters: [
    {
      name: 'mix format',
      files: ['.formatter.exs'],
      read: (path, survey) => layoutAt(optionsIn(path, survey), { width: 'line_length' }),
    },
  ],
  hasFixedLayout: true,
  tests: { onlyNames: /_test\.exs$/ },
  runTests: byFiles(/^mix /, '<file>:<line>'),
};
