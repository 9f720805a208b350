import { commandsIn, type Toolchain } from '../shared/commands.js';
import { taskOf } from '../shared/jvm.js';

export const mavenCommands: Toolchain = ({ own, parents, has, offered }) => {
  if (parents.some(({ members }) => members?.length)) return [];
  const mvn = (goal: string | false | undefined) => goal && `${has('mvnw') ? './mvnw' : 'mvn'} ${goal}`;
  const plugins = own.plugins ?? [];
  // The modules that the chosen one needs have no test of that name.
  const module = own.members?.length ? ' -pl <module> -am -Dsurefire.failIfNoSpecifiedTests=false' : '';
  return commandsIn(own.directory, own.path, {
    build: mvn('package -DskipTests'),
    test: mvn('test'),
    'test-one': mvn(`test${module} -Dtest=<Class>#<name>`),
    lint: mvn(
      taskOf(plugins, {
        spotless: 'spotless:check',
        'spring-javaformat': 'spring-javaformat:validate',
        ktlint: 'ktlint:check',
        checkstyle: 'checkstyle:check',
      }),
    ),
    format: mvn(
      taskOf(plugins, {
        spotless: 'spotless:apply',
        'spring-javaformat': 'spring-javaformat:apply',
        ktlint: 'ktlint:format',
      }),
    ),
    dev: !module && mvn(offered().dev),
  });
};
