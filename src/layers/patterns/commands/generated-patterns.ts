// Names a set of generated files in few patterns, none of which takes in a file that is written by hand.
import type { FileTree } from '../../../host/file-tree.js';
import { groupBy, memoize, unique } from '../../../model/collections.js';
import { ancestorsOf, baseOf, dirOf, extensionOf, joinPath } from '../../../model/paths.js';

/** Parts of a name by which a generator marks its files, such as `.pb.go`, `_gen.go` or `zz_generated`. */
function marksOf(path: string): string[] {
  const name = baseOf(path);
  const suffix = /[._-][A-Za-z\d]{1,20}\.\w{1,10}$/.exec(name)?.[0];
  const prefix = /^[A-Za-z]+[._-]/.exec(name)?.[0];
  return [...(suffix ? [`*${suffix}`] : []), ...(prefix ? [`${prefix}*${extensionOf(name)}`] : [])];
}

/** Where `start` would stand among the sorted paths. */
function placeOf(paths: readonly string[], start: string): number {
  let [low, high] = [0, paths.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((paths[middle] ?? '') < start) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Pattern → the paths that it stands for. `generated` may hold more than `shown`, such as the files of tests. */
export function patternsFor(
  shown: string[],
  generated: ReadonlySet<string>,
  { paths }: FileTree,
): Map<string, string[]> {
  // `0` is the character after `/`.
  const below = (folder: string) =>
    folder ? paths.slice(placeOf(paths, `${folder}/`), placeOf(paths, `${folder}0`)) : paths;
  const isAll = (own: readonly string[]) => own.length > 1 && own.every((path) => generated.has(path));
  const isWholeFolder = memoize((folder: string) => folder !== '' && isAll(below(folder)));
  const marked = groupBy(shown.flatMap(marksOf), (mark) => mark);
  const fits = (mark: string, among: readonly string[]) => {
    const [start = '', end = ''] = mark.split('*');
    return among.filter((path) => path.endsWith(end) && baseOf(path).startsWith(start));
  };
  const isMark = memoize((mark: string) => (marked.get(mark)?.length ?? 0) > 1 && isAll(fits(mark, paths)));
  const isLocal = memoize((pattern: string) =>
    isAll(fits(baseOf(pattern), below(dirOf(pattern))).filter((path) => dirOf(path) === dirOf(pattern))),
  );
  const groups = groupBy(shown, (path) => {
    const folder = ancestorsOf(path).findLast(isWholeFolder);
    const mark = marksOf(path).find(isMark);
    const local = [`*${extensionOf(path)}`, ...marksOf(path)].map((each) => joinPath(dirOf(path), each));
    return folder ? `${folder}/` : mark ? `**/${mark}` : (local.find(isLocal) ?? path);
  });
  // A pattern says no more than its files call for.
  const narrowed = (pattern: string, own: string[]) =>
    own.length === 1 && !pattern.endsWith('/')
      ? own.join()
      : pattern.replace(/^\*\*\//, (any) => {
          const [folder = '', ...others] = unique(own.map(dirOf));
          return others.length > 0 ? any : folder && `${folder}/`;
        });
  return new Map(Array.from(groups, ([pattern, own]) => [narrowed(pattern, own), own]));
}
