import type { Ecosystem } from '../ecosystem.js';
import { isJvmLibrary } from '../shared/jvm.js';
import { beside } from '../shared/manifest.js';
import { SCALAFMT, settingOf } from '../shared/scala.js';
import { toolVersion } from '../shared/setup.js';
import { SBT_VOCABULARY, sbtCommands } from './commands.js';
import { sbtCode, sbtManifest } from './manifest.js';
import { runSbtTests } from './run-tests.js';

const APPLICATION_PLUGIN = /^(Play\w+|Java\w*AppPackaging|\w*(War|Container|Jetty|Tomcat)Plugin)$/;

export const sbt: Ecosystem = {
  id: 'sbt',
  families: ['jvm'],
  manifest: sbtManifest,
  commands: sbtCommands,
  vocabulary: SBT_VOCABULARY,
  toolVersions(own, survey) {
    const settings = beside(own.path, 'project/build.properties');
    return [
      ...toolVersion('scala', settingOf(sbtCode(own.path, survey), 'scalaVersion', ':='), own.path),
      ...toolVersion(
        'sbt',
        /^sbt\.version *= *(\S+)/m.exec(survey.documents.text(settings) ?? '')?.[1],
        settings,
      ),
    ];
  },
  folders: {
    installed: ['.bloop', '.metals', '.scala-build'],
    output: { names: ['target'], beside: ['build.sbt'] },
  },
  sideFolders: new Map([['project', 'tooling']]),
  workspace: { isRunFromRoot: true },
  isLibrary: (own) =>
    !own.plugins?.some((id) => APPLICATION_PLUGIN.test(id)) && (own.published === true || isJvmLibrary(own)),
  formatters: [SCALAFMT],
  runTests: runSbtTests,
};
