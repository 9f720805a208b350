import { stringAt } from '../../model/loose.js';
import type { Ecosystem } from '../ecosystem.js';
import { scriptsUnder } from '../shared/formatters.js';
import { composerCommands } from './commands.js';
import { composerEntryPoints } from './entry-points.js';
import { composerManifest } from './manifest.js';
import { runPhpTests } from './run-tests.js';
import { composerGeneration, composerVersions } from './setup.js';
import { COMPOSER_VOCABULARY } from './vocabulary.js';

export const composer: Ecosystem = {
  id: 'composer',
  runtime: 'php',
  families: ['php'],
  manifest: composerManifest,
  commands: composerCommands,
  vocabulary: COMPOSER_VOCABULARY,
  toolVersions: composerVersions,
  generation: composerGeneration,
  folders: { output: { names: ['vendor'], beside: ['composer.json'] } },
  isLibrary: (own, { documents }) =>
    /^(library|.+-(bundle|plugin))$/.test(stringAt(documents.json(own.path), 'type') ?? ''),
  entryPoints: composerEntryPoints,
  scripts: scriptsUnder('scripts'),
  formatters: [
    { name: 'pint', files: ['pint.json'], runs: /(?:^|[\s/])pint\b/ },
    { name: 'php-cs-fixer', files: ['.php-cs-fixer.php', '.php-cs-fixer.dist.php'] },
    { name: 'phpcs', files: ['phpcs.xml', 'phpcs.xml.dist', '.phpcs.xml', '.phpcs.xml.dist'] },
  ],
  runTests: runPhpTests,
};
