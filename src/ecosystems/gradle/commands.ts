import { relativeTo } from '../../model/paths.js';
import { commandsIn, type Recipes, type Toolchain } from '../shared/commands.js';
import { taskOf } from '../shared/jvm.js';

export const gradleCommands: Toolchain = ({ own, parents, members, has, offered }) => {
  if (parents.length > 0 && !has('gradlew')) return [];
  const run = (task: string | false | undefined) =>
    task && `${has('gradlew') ? './gradlew' : 'gradle'} ${task}`;
  const plugins = members.flatMap((each) => each.plugins ?? []);
  const module = members.length > 1 ? ':<module>:' : '';
  const sourceSets = (name: string) =>
    members.some(({ files, directory }) =>
      files.some(({ path }) => relativeTo(path, directory).startsWith(`src/${name}/`)),
    );
  const isMultiplatform = sourceSets('commonMain') || sourceSets('jvmMain');
  const tasks: Recipes = isMultiplatform ? { 'test-one': 'jvmTest', dev: offered().dev } : offered();
  return commandsIn(own.directory, own.path, {
    build: run(tasks.build || 'build'),
    // `allTests` is a task of multiplatform modules alone.
    test: run(isMultiplatform ? `${sourceSets('test') ? 'test ' : ''}allTests` : 'test'),
    'test-one': run(`${module}${tasks['test-one'] || 'test'} --tests '<Class>.<name>'`),
    lint: run(
      taskOf(plugins, {
        spotless: 'spotlessCheck',
        detekt: 'detekt',
        ktlint: 'ktlintCheck',
        kotlinter: 'lintKotlin',
        'spring.javaformat': 'checkFormat',
        checkstyle: 'checkstyleMain',
      }) ?? tasks.lint,
    ),
    format: run(
      taskOf(plugins, {
        spotless: 'spotlessApply',
        ktlint: 'ktlintFormat',
        kotlinter: 'formatKotlin',
        'spring.javaformat': 'format',
      }),
    ),
    dev: run(own.plugins?.includes('application') ? 'run' : tasks.dev),
  });
};
