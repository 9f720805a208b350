// Finds the file behind an include the way a compiler would, and by its name where the build does not say.
import { memoize, unique } from '../../model/collections.js';
import { ancestorsOf, baseOf, isWithin, joinPath, stemOf } from '../../model/paths.js';
import type { ParsedFile } from '../../model/source-file.js';
import type { Project } from '../language.js';
import { theOnly } from '../shared/name-index.js';
import { createRootReader, wordsOfBuild } from './include-roots.js';
import { isStandardHeader, isSystemHeader } from './system-headers.js';

/** Empty for a header of the system, or one that the build writes. */
export interface Located {
  file?: string;
  external?: string;
  isUnresolved?: boolean;
}

/** A header in such a folder is not what a file outside it means by a bare name. */
const SIDE_FOLDER = /^(.*?\/)?(tests?|examples?|samples?|docs?|bench\w*|fuzz\w*)(?=\/)/;
const WRITTEN_BY_BUILD =
  /(^|[/_-])(config|version|export)\.h(pp)?$|\.(pb|tab|gen|generated)\.\w+$|\.moc$|^(moc|ui)_|^(build|gen|generated|out)\//i;
const TEMPLATE_ENDINGS = ['.in', '.cmake', '.cmakein', '.cmake.in'];
const GRAMMAR_ENDINGS = ['.y', '.yy', '.l'];

/** Where a folder's headers are when no build file says. */
const usualRoots = (folder: string, isAngled: boolean) =>
  ['include', 'inc', ...(isAngled ? [] : ['', 'src'])].map((name) => joinPath(folder, name));

/** Whether a file and a folder lie in the same subfolder of `parent`. */
function sharesMore(file: string, folder: string, parent: string): boolean {
  return ancestorsOf(file).some((each) => each.length > parent.length && isWithin(folder, each));
}

export function createLocator(
  project: Project,
  sources: readonly ParsedFile[],
): (path: string, isAngled: boolean, folder: string) => Located {
  const { tree } = project;
  const rootsOf = createRootReader(project);
  const buildWords = memoize((folder: string) => wordsOfBuild(project, folder));
  const folders = new Set(sources.flatMap(({ path }) => ancestorsOf(path)));
  const allRoots = new Set([...folders].flatMap(rootsOf));
  const enclosing = memoize((folder: string) => ancestorsOf(joinPath(folder, '_')));
  const endingIn = memoize((path: string) =>
    tree.named(baseOf(path)).filter((each) => each === path || each.endsWith(`/${path}`)),
  );
  const under = (roots: string[], path: string) =>
    unique(roots.map((root) => joinPath(root, path))).filter(tree.has);

  /** The nearest build file that leads to the header decides, unless its targets disagree. */
  function byRoots(path: string, isAngled: boolean, folder: string): string | undefined {
    for (const each of enclosing(folder)) {
      const declared = under(rootsOf(each), path);
      if (declared.length > 0)
        return theOnly(declared) ?? theOnly(declared.filter((file) => sharesMore(file, folder, each)));
    }
    for (const each of enclosing(folder)) {
      const found = under(usualRoots(each, isAngled), path);
      if (found.length > 0) return theOnly(found);
    }
    return undefined;
  }

  function bySuffix(path: string, folder: string): string[] {
    const candidates = endingIn(path).filter((file) =>
      isWithin(folder, SIDE_FOLDER.exec(file.slice(0, -path.length))?.[0] ?? ''),
    );
    const rooted = candidates.filter((file) => allRoots.has(file.slice(0, -path.length - 1)));
    return rooted.length === 1 ? rooted : candidates;
  }

  const isWrittenByBuild = (path: string) =>
    WRITTEN_BY_BUILD.test(path) ||
    TEMPLATE_ENDINGS.some((ending) => tree.named(baseOf(path) + ending).length > 0) ||
    GRAMMAR_ENDINGS.some((ending) => tree.named(stemOf(path) + ending).length > 0);

  /** A bare name is more often some platform's header than a package, so the build has to know of it. */
  function packageOf(path: string, folder: string): string | undefined {
    if (/^(Q[A-Z]\w+$|Qt\w+\/)/.test(path)) return 'Qt';
    if (path.includes('/')) return path.split('/')[0];
    const word = stemOf(path).toLowerCase().replace(/^lib/, '');
    return enclosing(folder).some((each) => buildWords(each).has(word)) ? stemOf(path) : undefined;
  }

  function missing(path: string, isAngled: boolean, folder: string): Located {
    if (isWrittenByBuild(path)) return {};
    const [top = ''] = path.split('/');
    const roots = enclosing(folder).flatMap((each) => [...rootsOf(each), ...usualRoots(each, isAngled)]);
    const isOwn =
      top === path ? !isAngled : top[0] === '.' || roots.some((root) => folders.has(joinPath(root, top)));
    return isOwn ? { isUnresolved: true } : { external: packageOf(path, folder) };
  }

  return (written, isAngled, folder) => {
    const path = written.replace(/\\+/g, '/');
    if (/^(\/|\w:)/.test(path)) return {};
    const beside = joinPath(folder, path);
    if (!isAngled && tree.has(beside)) return { file: beside };
    const isSystem = isSystemHeader(path);
    // A project's own `time.h` is not what `<time.h>` means, unless the project is the C library.
    if (isSystem && isAngled) {
      const offered = enclosing(folder).map((each) => joinPath(each, 'include'));
      return { file: under(offered, path)[0] };
    }
    const file = byRoots(path, isAngled, folder);
    // Many projects have an `io.h` or a `util.h` of their own, but `"stdio.h"` is just carelessly quoted.
    if (file || isStandardHeader(path)) return { file };
    const candidates = isWrittenByBuild(path) && !path.includes('/') ? [] : bySuffix(path, folder);
    if (candidates.length > 1) return { isUnresolved: true };
    return candidates[0] || isSystem ? { file: candidates[0] } : missing(path, isAngled, folder);
  };
}
