import { joinPath } from '../../model/paths.js';
import { captures } from '../../model/text.js';
import { commandsIn, runTasks, type Toolchain } from '../shared/commands.js';
import { taskOf } from '../shared/jvm.js';
import type { Vocabulary } from '../shared/vocabulary.js';
import { sbtCode } from './manifest.js';

const ALIAS = /\baddCommandAlias\(\s*"([\w:-]+)"/g;
const PLAY = /^Play(Scala|Java|Service|MinimalJava)$/;

export const sbtCommands: Toolchain = ({ own, parents, members, survey, has }) => {
  // Without settings of its own it is a part of the build above.
  if (parents.length > 0 && !has('project/build.properties')) return [];
  const run = (task: string | false | undefined) => task && `${has('sbt') ? './sbt' : 'sbt'} ${task}`;
  const { plugins = [] } = own;
  const hasTests = members.some(({ files }) => files.some(({ category }) => category === 'test'));
  const formats =
    has('.scalafmt.conf') && plugins.some((id) => /scalafmt|sbt-typelevel|softwaremill/.test(id));
  const programs = own.production.filter(({ facts }) => facts.hasMain);
  // With several projects `run` must be told which, and with several programs it asks.
  const runsAtRoot =
    programs.length === 1 && programs[0]?.path.startsWith(joinPath(own.directory, 'src/main/scala'));
  return commandsIn(own.directory, own.path, {
    build: run('compile'),
    test: run(hasTests && 'test'),
    'test-one': run(hasTests && '"testOnly *<Class>"'),
    lint: run(taskOf(plugins, { scalafix: '"scalafixAll --check"' }) ?? (formats && 'scalafmtCheckAll')),
    format: run(formats && 'scalafmtAll'),
    dev: run((runsAtRoot || plugins.some((id) => PLAY.test(id))) && 'run'),
    ...runTasks(captures(sbtCode(own.path, survey), ALIAS), (name) => run(name) || ''),
  });
};

const starts = 'sbt';

/** Lines of CI name a version of Scala or one project, so they only show what a task is for. */
export const SBT_VOCABULARY: Vocabulary = {
  tools: [
    { starts, aim: 'test', when: /\btest\b/ },
    { starts, aim: 'check-format', when: /\bscalafmt\w*Check/ },
    { starts, aim: 'format', when: /\bscalafmt/ },
    { starts, aim: 'build', when: /\b(compile|assembly|package|stage)\b/ },
    { starts, aim: 'dev', when: /\brun\b/ },
  ],
};
