import type { Ecosystem } from '../ecosystem.js';
import { CLANG_FORMAT, hasMainHeader, mainHeader } from '../shared/c.js';
import { mesonCommands } from './commands.js';
import { mesonManifest } from './manifest.js';
import { runMesonTests } from './run-tests.js';

export const meson: Ecosystem = {
  id: 'meson',
  families: ['c'],
  manifest: mesonManifest,
  commands: mesonCommands,
  isLibrary: hasMainHeader,
  entryPoints: mainHeader,
  hasUndeclaredPrograms: () => true,
  formatters: [CLANG_FORMAT],
  runTests: runMesonTests,
};
