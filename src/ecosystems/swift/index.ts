import type { Ecosystem } from '../ecosystem.js';
import { fromTable } from '../shared/formatters.js';
import { withoutComments } from '../shared/manifest.js';
import { classesOf, fill } from '../shared/run-tests.js';
import type { Package, Survey } from '../shared/survey.js';
import { swiftCommands } from './commands.js';
import { swiftManifest } from './manifest.js';
import { swiftVersions } from './versions.js';
import { SWIFT_VOCABULARY } from './vocabulary.js';

/** An executable target that is no product is there to try the library out. */
function offersOnlyLibraries({ path }: Package, { documents }: Survey): boolean {
  const code = withoutComments(documents.text(path), '//');
  return code.includes('.library(') && !code.includes('.executable(');
}

export const swift: Ecosystem = {
  id: 'swift',
  families: ['swift'],
  manifest: swiftManifest,
  commands: swiftCommands,
  vocabulary: SWIFT_VOCABULARY,
  toolVersions: swiftVersions,
  sideFolders: new Map([['Snippets', 'example']]),
  toolingFiles: /^Package(@.+)?\.swift$/,
  folders: { output: { names: ['.build'], beside: ['Package.swift'] } },
  isLibrary: offersOnlyLibraries,
  hasUndeclaredPrograms: (own, survey) => !offersOnlyLibraries(own, survey),
  formatters: [
    {
      name: 'swift-format',
      files: ['.swift-format'],
      read: fromTable([], { indent: 'indentation.spaces', width: 'lineLength' }),
    },
    { name: 'swiftformat', files: ['.swiftformat'] },
  ],
  runTests({ one, tests }) {
    const classes = one.command.startsWith('swift test') ? classesOf(tests) : undefined;
    return classes && fill(one.command, '<name>', `'${classes.join('|')}'`);
  },
};
