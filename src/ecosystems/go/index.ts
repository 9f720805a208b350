import { dirOf } from '../../model/paths.js';
import type { Ecosystem } from '../ecosystem.js';
import { goCommands } from './commands.js';
import { goEntryPoints } from './entry-points.js';
import { GO_FORMATTERS } from './formatters.js';
import { goManifest } from './manifest.js';
import { runGoTests } from './run-tests.js';
import { goGeneration, goVersions } from './setup.js';
import { GO_USAGE } from './usage.js';
import { GO_VOCABULARY } from './vocabulary.js';

export const go: Ecosystem = {
  id: 'go',
  families: ['go'],
  manifest: goManifest,
  commands: goCommands,
  vocabulary: GO_VOCABULARY,
  toolVersions: goVersions,
  generation: goGeneration,
  isLibrary: (own) =>
    own.production.some((file) => dirOf(file.path) === own.directory && file.facts.namespace !== 'main'),
  entryPoints: goEntryPoints,
  hasUndeclaredPrograms: () => true,
  formatters: GO_FORMATTERS,
  hasFixedLayout: true,
  tests: { besideCode: true },
  usage: GO_USAGE,
  runTests: runGoTests,
};
