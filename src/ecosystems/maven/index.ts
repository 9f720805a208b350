import type { Ecosystem } from '../ecosystem.js';
import { isJvmLibrary, JVM_FORMATTER_PLUGIN } from '../shared/jvm.js';
import { mavenCommands } from './commands.js';
import { mavenManifest } from './manifest.js';
import { runMavenTests } from './run-tests.js';
import { mavenVersions } from './versions.js';
import { MAVEN_VOCABULARY } from './vocabulary.js';

export const maven: Ecosystem = {
  id: 'maven',
  runtime: 'java',
  families: ['jvm'],
  manifest: mavenManifest,
  commands: mavenCommands,
  vocabulary: MAVEN_VOCABULARY,
  toolVersions: mavenVersions,
  folders: { output: { names: ['target'], beside: ['pom.xml'] } },
  workspace: { isRunFromRoot: true },
  isLibrary: isJvmLibrary,
  formatterPlugin: JVM_FORMATTER_PLUGIN,
  runTests: runMavenTests,
};
