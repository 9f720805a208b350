// Which paths exist, as loosely as a guide may write them.
import { BUILT_IN_IGNORES } from '../../ecosystems/registry.js';
import { kindOf, projectPath } from '../../host/files.js';
import { createIgnoreTest } from '../../host/ignore-rules.js';
import type { Language } from '../../languages/language.js';
import { languageOfPath } from '../../languages/registry.js';
import { append, lazy, memoize, unique } from '../../model/collections.js';
import { ancestorsOf, baseOf, isWithin, stemOf } from '../../model/paths.js';
import type { RunContext } from '../../run/context.js';

/** Files, and the folders that hold them. */
export interface PathIndex {
  files: string[];
  has(path: string): boolean;
  isFolder(path: string): boolean;
  /** Those whose last parts are `end`, in any case; a file also without its extension. */
  endingWith(end: string): string[];
}

/** Somebody else's code, which a project may have committed all the same. */
export const isInstalled = (path: string): boolean => ancestorsOf(path).some(BUILT_IN_IGNORES.isInstalled);

export function indexPaths(paths: Iterable<string>): PathIndex {
  const files = new Set(paths);
  const folders = new Set<string>();
  for (const path of files) for (const folder of ancestorsOf(path)) folders.add(folder);
  const byName = new Map<string, string[]>();
  for (const path of [...files, ...folders]) {
    const names = files.has(path) ? [baseOf(path), stemOf(path)] : [baseOf(path)];
    for (const name of unique(names)) append(byName, name.toLowerCase(), path);
  }
  return {
    files: [...files],
    has: (path) => files.has(path) || folders.has(path),
    isFolder: (path) => folders.has(path),
    endingWith(end) {
      const wanted = `/${end.toLowerCase()}`;
      const folder = wanted.slice(0, wanted.lastIndexOf('/') + 1);
      return (byName.get(baseOf(wanted)) ?? []).filter((path) =>
        `/${path.slice(0, path.lastIndexOf('/') + 1).toLowerCase()}`.endsWith(folder),
      );
    },
  };
}

export interface Places extends PathIndex {
  languages(): Set<Language | undefined>;
  /** It is no file of the project, and yet may be there: git ignores it, or it lies in a submodule, behind a link or above a package. */
  isOutOfSight(path: string): boolean;
}

export function openPlaces({ tree, revision, repository }: RunContext): Places {
  const index = indexPaths(tree.paths);
  const isIgnored = createIgnoreTest(tree.root, BUILT_IN_IGNORES);
  const unlisted = tree.diagnostics.flatMap(({ path }) => path ?? []);
  const { top = '', prefix = '' } = repository ?? {};
  const isAbove = (path: string) => projectPath(top, path) === path && kindOf(`${top}/${path}`) !== 'absent';
  const isOutOfSight = (path: string): boolean => {
    const folders = ancestorsOf(path).slice(0, -1).reverse();
    return (
      unlisted.some((folder) => isWithin(path, folder)) ||
      folders.some((folder) => tree.has(folder) || isIgnored(folder, true)) ||
      isIgnored(path, false) ||
      isIgnored(path, true) ||
      // `docs/*` leaves a folder with nothing that git knows of.
      isIgnored(`${path}/_`, false) ||
      (prefix !== '' && isAbove(path)) ||
      (!revision && projectPath(tree.root, path) === path && kindOf(`${tree.root}/${path}`) === 'file')
    );
  };
  return {
    ...index,
    languages: lazy(() => new Set(tree.paths.map(languageOfPath))),
    isOutOfSight: memoize(isOutOfSight),
  };
}
