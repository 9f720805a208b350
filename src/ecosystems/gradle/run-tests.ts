import { relativeTo } from '../../model/paths.js';
import { classesOf, fill, type RunTests } from '../shared/run-tests.js';

export const runGradleTests: RunTests = ({ one, tests, own, survey }) => {
  const module = own.directory === one.directory ? '' : relativeTo(own.directory, one.directory);
  // A module that the settings do not list by its folder has a name that only the build can tell.
  const isListed = survey.manifests.some(
    ({ directory, members }) => directory === one.directory && members?.includes(module),
  );
  if (module && !(isListed && /^[\w./-]+$/.test(module))) return undefined;
  const isIn = (sets: RegExp) => tests.every(({ path }) => sets.test(relativeTo(path, own.directory)));
  let command = one.command.replace(':<module>', module && `:${module.replaceAll('/', ':')}`);
  if (isIn(/^src\/test\//)) {
    // In a build for Android or for several platforms, some modules are plain ones.
    const isAndroid = own.plugins?.some((id) => /android/i.test(id));
    if (isAndroid && command.includes('jvmTest')) return undefined;
    if (!isAndroid) command = command.replace(/jvmTest|test(<Flavor>)?DebugUnitTest/, 'test');
  } else if (!command.includes('jvmTest') || !isIn(/^src\/(common|jvm)Test\//)) return undefined;
  const filters = classesOf(tests)?.map((name) => `--tests ${name}`);
  return filters && fill(command, "--tests '<Class>.<name>'", filters.join(' '));
};
