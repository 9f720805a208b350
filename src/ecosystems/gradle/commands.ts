import { relativeTo } from '../../model/paths.js';
import { commandsIn, type Toolchain } from '../shared/commands.js';
import { taskOf } from '../shared/jvm.js';

export const gradleCommands: Toolchain = ({ own, parents, members, frameworks, has, survey }) => {
  if (parents.length > 0 && !has('gradlew')) return [];
  const run = (task: string | undefined) => task && `${has('gradlew') ? './gradlew' : 'gradle'} ${task}`;
  const plugins = members.flatMap((each) => each.plugins ?? []);
  const module = members.length > 1 ? ':<module>:' : '';
  const sourceSets = (name: string) =>
    members.some(({ files, directory }) =>
      files.some(({ path }) => relativeTo(path, directory).startsWith(`src/${name}/`)),
    );
  const isMultiplatform = sourceSets('commonMain') || sourceSets('jvmMain');
  const isAndroid = !isMultiplatform && frameworks.includes('android');
  // With product flavours, the tasks of each variant have names that only the build can tell.
  const hasFlavours =
    isAndroid &&
    survey.manifests.some(
      ({ ecosystem, path }) =>
        ecosystem === 'gradle' &&
        /productFlavors|[fF]lavorDimension|\.flavors\b/.test(survey.documents.text(path) ?? ''),
    );
  const unitTests = isMultiplatform
    ? 'jvmTest'
    : isAndroid
      ? `test${hasFlavours ? '<Flavor>' : ''}DebugUnitTest`
      : 'test';
  return commandsIn(own.directory, own.path, {
    build: run(isAndroid ? 'assembleDebug' : 'build'),
    // `allTests` is a task of multiplatform modules alone.
    test: run(isMultiplatform ? `${sourceSets('test') ? 'test ' : ''}allTests` : 'test'),
    'test-one': run(`${module}${unitTests} --tests '<Class>.<name>'`),
    lint: run(
      taskOf(plugins, {
        spotless: 'spotlessCheck',
        detekt: 'detekt',
        ktlint: 'ktlintCheck',
        kotlinter: 'lintKotlin',
        'spring.javaformat': 'checkFormat',
        checkstyle: 'checkstyleMain',
        ...(isAndroid && { 'com.android.': 'lint' }),
      }),
    ),
    format: run(
      taskOf(plugins, {
        spotless: 'spotlessApply',
        ktlint: 'ktlintFormat',
        kotlinter: 'formatKotlin',
        'spring.javaformat': 'format',
      }),
    ),
    dev: run(
      own.plugins?.includes('application')
        ? 'run'
        : taskOf(own.plugins ?? [], {
            'org.springframework.boot': 'bootRun',
            'io.quarkus': 'quarkusDev',
            'io.ktor.plugin': 'run',
          }),
    ),
  });
};
