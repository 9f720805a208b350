import type { Ecosystem } from '../ecosystem.js';
import { fromTable } from '../shared/formatters.js';
import { fileIn } from '../shared/survey.js';
import { cargoCommands } from './commands.js';
import { cargoEntryPoints } from './entry-points.js';
import { cargoManifest } from './manifest.js';
import { runCargoTests } from './run-tests.js';
import { cargoCategoryOf } from './side-crates.js';
import { cargoVersions } from './versions.js';
import { CARGO_VOCABULARY } from './vocabulary.js';

export const cargo: Ecosystem = {
  id: 'cargo',
  families: ['rust'],
  manifest: cargoManifest,
  commands: cargoCommands,
  vocabulary: CARGO_VOCABULARY,
  toolVersions: cargoVersions,
  sideFolders: new Map([['xtask', 'tooling']]),
  categoryOf: cargoCategoryOf,
  toolingFiles: /^build\.rs$/,
  folders: { output: { names: ['target'], beside: ['Cargo.toml'] } },
  isLibrary: (own, survey) =>
    !fileIn(survey, own.directory, 'src/main.rs') && !own.production.some((file) => file.facts.hasMain),
  entryPoints: cargoEntryPoints,
  formatters: [
    {
      name: 'rustfmt',
      files: ['rustfmt.toml', '.rustfmt.toml'],
      runs: /\bcargo (?:\+\S+ )?fmt\b|\brustfmt +-/,
      read: fromTable([], { tabs: 'hard_tabs', indent: 'tab_spaces', width: 'max_width' }),
    },
  ],
  tests: { anyName: true, wholeName: /^tests?\.rs$/ },
  usage: { lacksReflection: true, calls: /^main$/ },
  runTests: runCargoTests,
};
