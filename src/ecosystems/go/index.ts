import { dirOf } from '../../model/paths.js';
import type { Ecosystem } from '../ecosystem.js';
import { goCommands } from './commands.js';
import { goEntryPoints } from './entry-points.js';
import { goManifest } from './manifest.js';

export const go: Ecosystem = {
  id: 'go',
  families: ['go'],
  manifest: goManifest,
  commands: goCommands,
  isLibrary: (own) =>
    own.production.some((file) => dirOf(file.path) === own.directory && file.facts.namespace !== 'main'),
  entryPoints: goEntryPoints,
  hasUndeclaredPrograms: () => true,
  formatters: [{ name: 'gofmt', files: ['go.mod'] }],
  hasFixedLayout: true,
  tests: { besideCode: true },
};
