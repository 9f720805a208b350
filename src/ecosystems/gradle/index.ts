import type { Ecosystem } from '../ecosystem.js';
import { isJvmLibrary, JVM_FORMATTER_PLUGIN } from '../shared/jvm.js';
import { gradleCommands } from './commands.js';
import { gradleManifest } from './manifest.js';
import { runGradleTests } from './run-tests.js';
import { gradleVersions } from './versions.js';
import { GRADLE_VOCABULARY } from './vocabulary.js';

export const gradle: Ecosystem = {
  id: 'gradle',
  runtime: 'java',
  families: ['jvm'],
  manifest: gradleManifest,
  commands: gradleCommands,
  vocabulary: GRADLE_VOCABULARY,
  toolVersions: gradleVersions,
  toolingFiles: /\.gradle\.kts$/,
  folders: {
    installed: ['.gradle'],
    output: { names: ['build'], beside: ['build.gradle', 'build.gradle.kts'] },
  },
  workspace: { isRunFromRoot: true },
  isLibrary: isJvmLibrary,
  // A large build applies it from a plugin of its own, where we do not see it.
  formatters: [{ name: 'spotless', files: [], runs: /\bspotless(?:Check|Apply)\b/ }],
  formatterPlugin: JVM_FORMATTER_PLUGIN,
  // Kotlin calls these for its operators.
  usage: {
    calls:
      /^(main|invoke|[gs]et(Value)?|provideDelegate|component\d|(plus|minus|times|div|rem)(Assign)?|unary\w+|compareTo|contains|iterator|rangeTo)$/,
  },
  runTests: runGradleTests,
};
