// What Cargo.toml says about where crates start and what they call each other.
import { memoize } from '../../model/collections.js';
import { entriesAt, listAt, stringAt, valueAt } from '../../model/loose.js';
import { ancestorsOf, joinPath } from '../../model/paths.js';
import type { Project } from '../language.js';
import { neighbourNamed } from '../shared/neighbours.js';

/** The root file of one of the project's libraries, or the name of a third-party package. */
export type Dependency = { root: string } | { external: string };

export interface CargoPackage {
  folder: string;
  /** The files that the manifest names as roots, its library's first. */
  roots: string[];
  /** By the name that code uses; its own library is among them. */
  dependencies: Map<string, Dependency>;
}

const SECTIONS = ['dependencies', 'dev-dependencies', 'build-dependencies'];
const TARGETS = ['bin', 'test', 'example', 'bench'];

const inCode = (name: string) => name.replaceAll('-', '_');

/** Gives the package that a file belongs to. */
export function readPackages(project: Project): (path: string) => CargoPackage | undefined {
  const { tree, documents } = project;
  const tomlAt = (folder: string) => documents.toml(joinPath(folder, 'Cargo.toml'));

  function libraryAt(folder: string): { name: string; root: string } | undefined {
    const toml = tomlAt(folder);
    const root = joinPath(folder, stringAt(toml, 'lib', 'path') ?? 'src/lib.rs');
    const name = stringAt(toml, 'lib', 'name') ?? stringAt(toml, 'package', 'name');
    return name && tree.has(root) ? { name, root } : undefined;
  }

  function workspaceOf(folder: string): string {
    const named = stringAt(tomlAt(folder), 'package', 'workspace');
    if (named) return joinPath(folder, named);
    return (
      ancestorsOf(joinPath(folder, 'Cargo.toml')).find((each) => valueAt(tomlAt(each), 'workspace')) ?? folder
    );
  }

  function readDependency(key: string, own: unknown, folder: string): [string, Dependency] {
    const workspace = workspaceOf(folder);
    const inherits = valueAt(own, 'workspace') === true;
    const entry = inherits ? valueAt(tomlAt(workspace), 'workspace', 'dependencies', key) : own;
    const renamed = stringAt(entry, 'package');
    const path = stringAt(entry, 'path');
    const [patched] = entriesAt(tomlAt(workspace), 'patch').flatMap(
      ([, patches]) => stringAt(patches, renamed ?? key, 'path') ?? [],
    );
    const home = path
      ? joinPath(inherits ? workspace : folder, path)
      : patched
        ? joinPath(workspace, patched)
        : neighbourNamed(project, 'cargo', renamed ?? key, folder);
    const library = home === undefined ? undefined : libraryAt(home);
    return library
      ? [inCode(renamed ? key : library.name), { root: library.root }]
      : [inCode(key), { external: renamed ?? key }];
  }

  const packageAt = memoize((folder: string): CargoPackage | undefined => {
    const toml = tomlAt(folder);
    if (!valueAt(toml, 'package')) return undefined;
    const library = libraryAt(folder);
    const dependencies = new Map(
      [toml, ...entriesAt(toml, 'target').map(([, target]) => target)]
        .flatMap((table) => SECTIONS.flatMap((section) => entriesAt(table, section)))
        .map(([key, entry]) => readDependency(key, entry, folder)),
    );
    if (library) dependencies.set(inCode(library.name), { root: library.root });
    const named = TARGETS.flatMap((kind) => listAt(toml, kind).map((target) => stringAt(target, 'path')));
    const programs = [...named, stringAt(toml, 'package', 'build') ?? 'build.rs', 'src/main.rs'];
    const roots = [library?.root ?? [], programs.flatMap((path) => (path ? joinPath(folder, path) : []))];
    return { folder, roots: roots.flat().filter(tree.has), dependencies };
  });

  return memoize((path: string) =>
    ancestorsOf(path)
      .map(packageAt)
      .find((each) => each !== undefined),
  );
}
