import { unique } from '../../model/collections.js';
import { valueAt } from '../../model/loose.js';
import { baseOf, dirOf, relativeTo, stemOf } from '../../model/paths.js';
import { fill, type RunTests } from '../shared/run-tests.js';

const TARGET = /^tests\/([\w-]+)(?:\/main)?\.rs$/;
const CRATE_ROOT = /^(lib|main|tests?)$/;

/** A file directly in `tests` is a program of its own. Any other is a module, whose name is in those of its tests. */
export const runCargoTests: RunTests = ({ one, tests, own, survey }) => {
  if (!one.command.startsWith('cargo test') || !/^[\w-]+$/.test(own.name ?? '')) return undefined;
  const command = one.command.replace('<crate>', own.name ?? '');
  const toml = survey.documents.toml(own.path);
  const hasTargets = valueAt(toml, 'package', 'autotests') !== false;
  const targets = tests.flatMap(
    ({ path }) => (hasTargets && TARGET.exec(relativeTo(path, own.directory))?.[1]) || [],
  );
  if (targets.length > 0)
    return targets.length === tests.length
      ? fill(command, '<name>', targets.map((name) => `--test ${name}`).join(' '))
      : undefined;
  const modules = unique(
    tests.map(({ path }) => (stemOf(path) === 'mod' ? baseOf(dirOf(path)) : stemOf(path))),
  );
  if (modules.some((name) => CRATE_ROOT.test(name) || !/^\w+$/.test(name)))
    return command.replace(' <name>', '');
  return fill(command, '<name>', `-- ${modules.map((name) => `${name}::`).join(' ')}`);
};
