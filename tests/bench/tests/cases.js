// The commits that changed one source file and an existing test. Paths alone decide what is which.
import { git } from '../backtest/commits.js';

const SOURCE =
  /\.([cm]?[jt]sx?|vue|svelte|py|go|rs|java|kt|scala|cs|rb|php|swift|c|cc|cpp|h|hpp|sol|dart|exs?)$/;
const TEST =
  /(^|\/)([Tt]ests?|specs?|__tests__|[\w.]+Tests?)\/|[._-](test|spec)s?\.\w+$|(^|\/)test_[^/]+$|\wTests?\.\w+$/;
const SUPPORT =
  /(^|\/)(conftest|__init__|\w*helpers?|\w*utils?)\.\w+$|(^|\/)(_*fixtures?_*|testdata|support|factories|samples)\//i;

/** `{ file, tests }` for each such commit after `cut`, where both were there at the cut. */
export function casesBetween(root, cut, end) {
  const existing = new Set(git(root, 'ls-tree', '-r', '-z', '--name-only', cut).split('\0'));
  const log = git(
    root,
    'log',
    '--no-merges',
    '--no-renames',
    '--name-only',
    '--format=%x01',
    `${cut}..${end}`,
    '--',
  );
  return log.split('\x01').flatMap((record) => {
    const changed = record.split('\n').filter((path) => SOURCE.test(path));
    const [file, ...more] = changed.filter((path) => !TEST.test(path));
    const tests = changed.filter((path) => TEST.test(path) && !SUPPORT.test(path) && existing.has(path));
    return existing.has(file) && more.length === 0 && tests.length > 0 ? { file, tests } : [];
  });
}

/** Pairs of a cut and the commit up to which it is held. At least half of the history lies before the first. */
export function cutsOf(root, back, every) {
  const line = git(root, 'rev-list', '--first-parent', 'HEAD').split('\n');
  const cuts = [];
  for (let at = Math.min(back, line.length >> 1); at > 0; at -= every)
    cuts.push([line[at], line[Math.max(0, at - every)]]);
  return cuts;
}
