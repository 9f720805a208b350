// Finds what the module name in an import stands for.
import { basename } from 'node:path';
import { memoize } from '../../model/collections.js';
import type { ImportFact } from '../../model/facts.js';
import { ancestorsOf, dirOf, joinPath, withAncestors } from '../../model/paths.js';
import type { Project } from '../language.js';
import { theOnly } from '../shared/name-index.js';
import { isReachable } from '../shared/reach.js';
import { findRoots } from './roots.js';
import { STANDARD_LIBRARY } from './standard-library.js';

/** In the interpreter's order. Sources of compiled modules come last: they exist, though they are not analysed. */
const ENDINGS = ['/__init__.py', '.py', '/__init__.pyi', '.pyi', '.pyx', '.c', '.cpp', '.so'];

export interface Locator {
  /** The file of the module whose path, without an ending, is `stem`. */
  fileAt(stem: string): string | undefined;
  /** The stem of the project's module that the import names, whether or not it exists; none for outside code. */
  stemOf(fact: ImportFact, importer: string): string | undefined;
  /** The third-party package behind an import that names no module of the project. */
  packageOf(fact: ImportFact, importer: string): string | undefined;
}

const below = (folder: string, name: string): string => (folder === '' ? name : `${folder}/${name}`);
const headOf = (specifier: string): string => specifier.split('.', 1)[0] ?? '';
const normalise = (name: string): string => name.toLowerCase().replace(/[-.]/g, '_');

function dependenciesOf({ manifests }: Project): Set<string> {
  const own = manifests.filter((manifest) => manifest.ecosystem === 'python');
  const names = new Set(own.flatMap((manifest) => manifest.dependencies.map(({ name }) => normalise(name))));
  for (const { name = '' } of own) names.delete(normalise(name));
  return names;
}

function relativeStem(specifier: string, importer: string): string {
  const name = specifier.replace(/^\.+/, '');
  const up = '../'.repeat(specifier.length - name.length - 1);
  return joinPath(dirOf(importer), up, name.replaceAll('.', '/'));
}

export function createLocator(project: Project): Locator {
  const { tree, files } = project;
  const roots = findRoots(project);
  const dependencies = dependenciesOf(project);
  const ownName = tree.has('__init__.py') ? basename(tree.root) : undefined;
  const fileAt = memoize((stem: string) =>
    ENDINGS.map((ending) => (stem + ending).replace(/^\//, '')).find((path) => tree.has(path)),
  );
  const folders = withAncestors(tree.paths.map(dirOf));
  const isPackage = (stem: string) => fileAt(stem)?.startsWith(`${stem}/`) === true;
  const isOutside = (head: string) => STANDARD_LIBRARY.has(head) || dependencies.has(normalise(head));
  const namesIn = memoize((path: string) => {
    const { symbols = [], imports = [] } = files.get(path)?.facts ?? {};
    const bound = imports.flatMap((fact) => fact.names.map(({ name, as }) => as ?? name));
    return new Set([...symbols.flatMap((symbol) => (symbol.parent ? [] : symbol.name)), ...bound]);
  });

  /** Whether the module has everything that the import takes from it, and the import takes something. */
  function supplies(stem: string, { names }: ImportFact): boolean {
    const file = fileAt(stem);
    const taken = names.flatMap(({ name, members = [] }) => (name === '*' ? members : name));
    return (
      taken.length > 0 &&
      taken.every((name) => fileAt(`${stem}/${name}`) || (file && namesIn(file).has(name)))
    );
  }

  /** A `celery.py` that imports `celery` shows that the name means the installed package. */
  const wrapsNamesake = (file: string, head: string): boolean =>
    files.get(file)?.facts.imports.some((fact) => headOf(fact.specifier) === head) === true;

  function isFoundIn(root: string, fact: ImportFact, needsProof: boolean): boolean {
    const head = headOf(fact.specifier);
    const top = below(root, head);
    const topFile = fileAt(top);
    // As for most imports, which are of the standard library or of a dependency.
    if (!topFile && !folders.has(top)) return false;
    const stem = below(root, fact.specifier.replaceAll('.', '/'));
    if (topFile && !isPackage(top)) {
      if (stem !== top || !/\.pyi?$|\.pyx$/.test(topFile) || wrapsNamesake(topFile, head)) return false;
    }
    if (topFile && !needsProof) return true;
    // A folder without `__init__.py` is a package only as far as it holds what is asked for.
    return (stem !== top && fileAt(stem) !== undefined) || supplies(stem, fact);
  }

  function rootOf(fact: ImportFact, folder: string): string | undefined {
    const head = headOf(fact.specifier);
    const contested = isOutside(head);
    const holding = (candidates: string[]) => candidates.filter((root) => isFoundIn(root, fact, contested));
    if (STANDARD_LIBRARY.has(head)) return holding(roots.around(folder).filter((root) => root === folder))[0];
    const near = holding(roots.around(folder));
    const far = () => holding(roots.installed(head, folder));
    // Several roots may share a top-level name, as the `tests` of each package in a workspace do.
    const exact = (root: string) => {
      const stem = below(root, fact.specifier.replaceAll('.', '/'));
      return fileAt(stem) !== undefined || supplies(stem, fact);
    };
    return (
      near.find(exact) ??
      theOnly(far().filter(exact)) ??
      near[0] ??
      theOnly(far()) ??
      // A program started from inside a package has that package's folder on its path.
      (contested ? undefined : [folder, ...ancestorsOf(folder)].find((root) => isFoundIn(root, fact, true)))
    );
  }

  /** A module in no package, which a script can reach by adding its folder to `sys.path`. */
  const isLooseModule = (head: string, importer: string): boolean =>
    tree
      .named(`${head}.py`)
      .some((path) => !isPackage(dirOf(path)) && isReachable(path, importer) && !wrapsNamesake(path, head));

  return {
    fileAt,
    stemOf(fact, importer) {
      const { specifier } = fact;
      if (specifier.startsWith('.')) return relativeStem(specifier, importer);
      const root = rootOf(fact, dirOf(importer));
      if (root !== undefined) return below(root, specifier.replaceAll('.', '/'));
      return headOf(specifier) === ownName ? specifier.split('.').slice(1).join('/') : undefined;
    },
    packageOf({ specifier }, importer) {
      const head = headOf(specifier);
      if (STANDARD_LIBRARY.has(head)) return undefined;
      const isOwn =
        roots.installed(head, dirOf(importer)).some((root) => isPackage(below(root, head))) ||
        (head === specifier && isLooseModule(head, importer));
      return isOwn && !isOutside(head) ? undefined : head;
    },
  };
}
