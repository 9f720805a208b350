// Finds the file that a `require` loads. The load path is set at run time, so the usual folders stand for it.
import { memoize, unique } from '../../model/collections.js';
import type { ImportFact } from '../../model/facts.js';
import { ancestorsOf, baseOf, dirOf, joinPath } from '../../model/paths.js';
import type { Project } from '../language.js';
import { theOnly } from '../shared/name-index.js';
import { isReachable } from '../shared/reach.js';
import type { Gems } from './gems.js';
import { FROM_ROOT, RELATIVE } from './imports.js';
import { STANDARD_LIBRARY } from './standard-library.js';

const TEST_FOLDER = /^(tests?|spec)$/;
/** Ruby cannot tell these from a source file by the name that is required. */
const ENDINGS = ['.rb', '', '.so', '.bundle', '.c'];

export interface LoadPath {
  fileOf(fact: ImportFact, importer: string): string | undefined;
  /** Whether a file that is not found should have been in the project. */
  isOwn(fact: ImportFact): boolean;
}

export function createLoadPath({ tree, documents, manifests }: Project, gems: Gems): LoadPath {
  const libraries = manifests
    .filter(({ ecosystem }) => ecosystem === 'ruby')
    .flatMap(({ path, directory }) => {
      const stated = /\.require_paths?\s*=\s*(?:%w)?(.*)/.exec(documents.text(path) ?? '')?.[1];
      const folders = stated?.replace(/\.freeze|#.*/g, '').match(/[\w./-]+/g) ?? ['lib'];
      return folders.map((folder) => joinPath(directory, folder));
    });
  const isFile = (path: string) => tree.has(path);
  const fileAt = (folder: string, name: string) => {
    const stem = joinPath(folder, name);
    return ENDINGS.map((ending) => stem + ending).find(
      (path) => (path !== stem || /\.\w+$/.test(name)) && isFile(path),
    );
  };
  const firstIn = (folders: string[], name: string) =>
    folders.map((folder) => fileAt(folder, name)).find(Boolean);
  const foldersAround = memoize((folder: string) => {
    const all = unique([folder, ...ancestorsOf(folder)]);
    const tests = all.filter((each) => TEST_FOLDER.test(baseOf(each)));
    return { all, onPath: [...tests, ...all.map((each) => joinPath(each, 'lib'))] };
  });
  const inLibraries = memoize((name: string) =>
    unique(libraries.flatMap((folder) => fileAt(folder, name) ?? [])),
  );
  const isOutside = (name: string) => {
    const parts = name.split('/');
    return STANDARD_LIBRARY.has(parts[0] ?? '') || gems.named(parts) !== undefined;
  };

  return {
    fileOf({ specifier, form }, importer) {
      const { all, onPath } = foldersAround(dirOf(importer));
      if (form === RELATIVE) return fileAt(dirOf(importer), specifier);
      if (form === FROM_ROOT || specifier.startsWith('.')) return firstIn(all, specifier);
      const found =
        firstIn(onPath, specifier) ??
        theOnly(inLibraries(specifier).filter((path) => isReachable(path, importer)));
      if (found || isOutside(specifier)) return found;
      // Scripts put their own folder on the path. Within `lib`, a neighbour of that name is more likely a gem's adapter.
      return firstIn(
        all.filter((folder) => !/(^|\/)(lib|app|config)(\/|$)/.test(folder)),
        specifier,
      );
    },
    isOwn({ specifier, form }) {
      if (form || specifier.startsWith('.')) return true;
      return (
        specifier.includes('/') &&
        !isOutside(specifier) &&
        inLibraries(specifier.split('/', 1)[0] ?? '').length > 0
      );
    },
  };
}
