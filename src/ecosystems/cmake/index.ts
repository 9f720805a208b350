import type { Ecosystem } from '../ecosystem.js';
import { CLANG_FORMAT, hasMainHeader, mainHeader } from '../shared/c.js';
import { cmakeCommands } from './commands.js';
import { cmakeManifest } from './manifest.js';
import { runCmakeTests } from './run-tests.js';
import { CMAKE_VOCABULARY } from './vocabulary.js';

export const cmake: Ecosystem = {
  id: 'cmake',
  families: ['c'],
  manifest: cmakeManifest,
  commands: cmakeCommands,
  vocabulary: CMAKE_VOCABULARY,
  folders: { output: { names: ['build'], beside: ['CMakeLists.txt'] }, marked: { by: 'CMakeCache.txt' } },
  isLibrary: hasMainHeader,
  entryPoints: mainHeader,
  hasUndeclaredPrograms: () => true,
  formatters: [CLANG_FORMAT],
  runTests: runCmakeTests,
  usage: {
    lacksReflection: true,
    loads: /(^|\/)include\//,
    calls: /^(w?main|w?WinMain|DllMain|operator\b.*|(Java|JNI|PyInit|luaopen)_\w+)$/,
  },
};
