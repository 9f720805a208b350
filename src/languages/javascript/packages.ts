// The npm packages of a repository, and which of them an install would link to which.
import { groupBy, memoize, memoizeWeakly } from '../../model/collections.js';
import { entriesAt, listAt, stringAt, stringsAt } from '../../model/loose.js';
import { ancestorsOf, dirOf, isWithin, joinPath, relativeTo } from '../../model/paths.js';
import type { Project } from '../language.js';
import { neighbourNamed } from '../shared/neighbours.js';

export interface Package {
  directory: string;
  name?: string;
  json: unknown;
  /** Name → version or location, of every kind of dependency. */
  dependencies: Map<string, string>;
}

export interface Packages {
  at(directory: string): Package | undefined;
  /** The packages that hold a folder, nearest first. */
  around(folder: string): Package[];
  /** The package of this repository that `name` means in a folder. */
  linked(folder: string, name: string): Package | undefined;
  /** Whether a package around the folder depends on `name`. */
  declares(folder: string, name: string): boolean;
}

const DEPENDENCY_KEYS = ['peerDependencies', 'optionalDependencies', 'devDependencies', 'dependencies'];
const LOCAL_PATH = /^(?:(?:file|link|portal):|workspace:(?=\.))(.*)|^(\.{1,2}\/.*)/;
const WORKSPACE_ALIAS = /^workspace:(@?[^@]+)@/;

/** `@scope/name/a/b` → `@scope/name` and `a/b`. */
export function splitSpecifier(specifier: string): [name: string, subpath: string] {
  const parts = specifier.split('/');
  const length = specifier.startsWith('@') ? 2 : 1;
  return [parts.slice(0, length).join('/'), parts.slice(length).join('/')];
}

function readPackage({ documents }: Project, path: string): Package {
  const json = documents.json(path);
  const entries = DEPENDENCY_KEYS.flatMap((key) => entriesAt(json, key));
  return {
    directory: dirOf(path),
    name: stringAt(json, 'name'),
    json,
    dependencies: new Map(entries.map(([name, range]) => [name, typeof range === 'string' ? range : ''])),
  };
}

/** Folder of a workspace's root → its members by name. */
async function readWorkspaces(
  project: Project,
  packages: Package[],
): Promise<Map<string, Map<string, Package>>> {
  const { tree, documents } = project;
  const workspaces = new Map<string, Map<string, Package>>();
  const roots = new Set([
    ...packages.map((each) => each.directory),
    ...['pnpm-workspace.yaml', 'rush.json'].flatMap((name) => tree.named(name)).map(dirOf),
  ]);
  for (const root of roots) {
    const json = documents.json(joinPath(root, 'package.json'));
    const globs = [
      ...stringsAt(await documents.yaml(joinPath(root, 'pnpm-workspace.yaml')), 'packages'),
      ...stringsAt(json, 'workspaces'),
      ...stringsAt(json, 'workspaces', 'packages'),
      ...stringsAt(documents.json(joinPath(root, 'lerna.json')), 'packages'),
      ...listAt(documents.json(joinPath(root, 'rush.json')), 'projects').flatMap((each) =>
        stringsAt(each, 'projectFolder'),
      ),
    ].map((glob) => glob.replaceAll('\\', '/'));
    if (globs.length === 0) continue;
    const { default: picomatch } = await import('picomatch');
    const manifestGlob = (glob: string) => joinPath(glob.replace(/^!/, ''), 'package.json');
    const matches = picomatch(globs.filter((glob) => !glob.startsWith('!')).map(manifestGlob), {
      ignore: globs.filter((glob) => glob.startsWith('!')).map(manifestGlob),
    });
    const members = new Map<string, Package>();
    for (const each of packages) {
      if (!each.name || members.has(each.name) || !isWithin(each.directory, root)) continue;
      if (matches(relativeTo(joinPath(each.directory, 'package.json'), root))) members.set(each.name, each);
    }
    workspaces.set(root, members);
  }
  return workspaces;
}

async function readPackages(project: Project): Promise<Packages> {
  const all = project.tree.named('package.json').map((path) => readPackage(project, path));
  const byDirectory = new Map(all.map((each) => [each.directory, each]));
  const byName = groupBy(all, (each) => each.name);
  const workspaces = await readWorkspaces(project, all);
  const foldersFrom = (folder: string) => ancestorsOf(joinPath(folder, 'package.json'));
  const around = memoize((folder: string) =>
    foldersFrom(folder).flatMap((each) => byDirectory.get(each) ?? []),
  );

  function linked(folder: string, name: string): Package | undefined {
    // A package may import itself by name, unless it depends on a published namesake.
    const self = around(folder).find((each) => each.name);
    const user = around(folder).find(
      (each) => each.dependencies.has(name) || (each === self && each.name === name),
    );
    const range = user?.dependencies.get(name);
    if (user && range === undefined) return user;
    const [, located, relative] = LOCAL_PATH.exec(range ?? '') ?? [];
    const path = located ?? relative;
    if (user && path !== undefined) return byDirectory.get(joinPath(user.directory, path));
    const wanted = WORKSPACE_ALIAS.exec(range ?? '')?.[1] ?? name;
    for (const root of foldersFrom(folder)) {
      const member = workspaces.get(root)?.get(wanted);
      if (member) return member;
    }
    const neighbour = user && neighbourNamed(project, 'npm', wanted, folder);
    if (neighbour) return byDirectory.get(neighbour);
    const namesakes = range?.startsWith('workspace:') ? byName.get(wanted) : undefined;
    return namesakes?.length === 1 ? namesakes[0] : undefined;
  }

  return {
    at: (directory) => byDirectory.get(directory),
    around,
    linked,
    declares: (folder, name) => around(folder).some((each) => each.dependencies.has(name)),
  };
}

export const packagesOf = memoizeWeakly(readPackages);
