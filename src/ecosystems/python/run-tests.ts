import { dirOf, joinPath, relativeTo } from '../../model/paths.js';
import { argumentFor, fill, isAtHome, type RunTests } from '../shared/run-tests.js';

export const runPythonTests: RunTests = (run) => {
  const { one, tests } = run;
  if (!isAtHome(run)) return undefined;
  if (/\b(pytest|unittest) /.test(one.command))
    return fill(one.command, /<file>(::<name>)?/, tests.map(({ path }) => argumentFor(path, one)).join(' '));
  // Django takes modules, as they are imported from the folder of manage.py.
  const home = joinPath(one.directory, dirOf(/\S*manage\.py/.exec(one.command)?.[0] ?? ''));
  const modules = tests.map(({ path }) => relativeTo(path, home).replace(/\.py$/, '').replaceAll('/', '.'));
  const areModules =
    tests.every(({ path }) => path.startsWith(home)) && modules.every((name) => /^[\w.]+$/.test(name));
  return areModules ? fill(one.command, '<module>.<Class>.<name>', modules.join(' ')) : undefined;
};
