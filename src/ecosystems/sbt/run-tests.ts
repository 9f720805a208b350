import { baseOf, relativeTo } from '../../model/paths.js';
import { captures } from '../../model/text.js';
import { fill, type RunTests } from '../shared/run-tests.js';
import { suitesOf } from '../shared/scala.js';
import { sbtCode } from './manifest.js';

/** `lazy val core = project.in(file("modules/core"))`, `(project in file("core"))`, or `project` in a folder of its name. */
const PROJECT = /\bval (\w+)(?:: *Project)?\s*=\s*\(?project\b(?:\s*\.?in[ (]+file\("([^"]*)"\))?/g;
const HAS_ROOT = /\bfile\("\."\)|RootProject\b/;
const letters = (name: string) => name.replace(/\W|_/g, '').toLowerCase();

/** What goes before a task so that it reaches the tests in a folder; nothing where only sbt could tell. */
function scopeOf(folder: string, code: string): string | undefined {
  if (folder === '') return '';
  const own = Array.from(code.matchAll(PROJECT)).find(([, id, home = id]) => home === folder);
  if (own) return `${own[1]}/`;
  // A project for several platforms has a name for each, so it is run from a root that gathers them.
  const name = letters(baseOf(folder.replace(/\/(shared|\.?jvm)$/, '')));
  const gathered = captures(code, /\.aggregate\(([^()]*)/g).flatMap((list) => list.split(','));
  return !HAS_ROOT.test(code) || gathered.some((each) => letters(each).replace(/jvm$/, '') === name)
    ? ''
    : undefined;
}

export const runSbtTests: RunTests = ({ one, tests, own, survey }) => {
  const folders = new Set(
    tests
      .map(({ path }) => /^(?:(.*?)\/)?src\/test\/|^test\//.exec(relativeTo(path, own.directory)))
      .map((found) => found && (found[1] ?? '')),
  );
  const [folder] = folders;
  if (own.directory !== one.directory || folders.size > 1 || typeof folder !== 'string') return undefined;
  const [scope, suites] = [scopeOf(folder, sbtCode(own.path, survey)), suitesOf(tests)];
  return scope === undefined || !suites
    ? undefined
    : fill(one.command, 'testOnly *<Class>', `${scope}testOnly ${suites.join(' ')}`);
};
