import { valueAt } from '../../model/loose.js';
import type { Ecosystem } from '../ecosystem.js';
import { layoutAt } from '../shared/formatters.js';
import { byFiles } from '../shared/run-tests.js';
import { pubCommands } from './commands.js';
import { isPubLibrary, pubEntryPoints } from './entry-points.js';
import { needsFlutter, pubManifest } from './manifest.js';
import { pubGeneration, pubVersions } from './setup.js';
import { PUB_VOCABULARY } from './vocabulary.js';

const PLATFORMS = ['android', 'ios', 'linux', 'macos', 'windows', 'web', 'darwin'];

export const pub: Ecosystem = {
  id: 'pub',
  families: ['dart'],
  manifest: pubManifest,
  workspace: { markers: ['melos.yaml'] },
  folders: {
    installed: ['.dart_tool', '.pub-cache'],
    output: { names: ['build'], beside: ['pubspec.yaml'] },
  },
  shells: (own) => (needsFlutter(own) ? PLATFORMS : []),
  isLibrary: isPubLibrary,
  commands: pubCommands,
  vocabulary: PUB_VOCABULARY,
  toolVersions: pubVersions,
  generation: pubGeneration,
  sideFolders: new Map([['tool', 'tooling']]),
  entryPoints: pubEntryPoints,
  formatters: [
    {
      name: 'dart format',
      files: ['analysis_options.yaml', 'pubspec.yaml'],
      async read(path, { documents }) {
        const yaml = await documents.yaml(path);
        // The members of a workspace have their own settings.
        return valueAt(yaml, 'workspace') ? undefined : layoutAt(yaml, { width: 'formatter.page_width' });
      },
    },
  ],
  hasFixedLayout: true,
  tests: { onlyNames: /_test\.dart$/ },
  usage: {
    lacksReflection: true,
    exposureOf: ({ path }, isLibrary) => (isLibrary && !/(^|\/)lib\/src\//.test(path) ? 'public' : 'private'),
  },
  runTests: (run) =>
    run.own.directory === run.one.directory
      ? byFiles(/(dart|flutter) test /, '<file> --plain-name "<name>"')(run)
      : undefined,
};
