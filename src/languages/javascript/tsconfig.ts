// The settings of tsconfig.json and jsconfig.json that decide what a specifier means.
import { memoize } from '../../model/collections.js';
import { entriesAt, stringAt, stringsAt, valueAt } from '../../model/loose.js';
import { dirOf, isWithin, joinPath } from '../../model/paths.js';
import type { Project } from '../language.js';
import { type Packages, splitSpecifier } from './packages.js';

/** Every path in it is a project path. */
export interface CompilerConfig {
  path: string;
  baseUrl?: string;
  /** Exact names first, then the longest prefix. */
  paths: { prefix: string; suffix?: string; targets: string[] }[];
  rootDirs: string[];
  conditions: string[];
  /** Judged by the folders that `include` and `exclude` name, which is enough to tell sibling projects apart. */
  covers(path: string): boolean;
}

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];
/** Nx keeps the aliases here, and may have no tsconfig.json beside it. */
const SHARED_CONFIG = 'tsconfig.base.json';
const CONFIG_DIR = /^\$\{configDir\}/;

function findBase(
  { tree }: Project,
  packages: Packages,
  from: string,
  specifier: string,
): string | undefined {
  const [name, subpath] = splitSpecifier(specifier.replace(/^(?:\.+\/)*node_modules\//, ''));
  const owner = name.startsWith('.') ? undefined : packages.linked(dirOf(from), name);
  const exported = stringAt(owner?.json, 'exports', subpath ? `./${subpath}` : '.');
  const path = owner
    ? joinPath(owner.directory, exported ?? (subpath || (stringAt(owner.json, 'tsconfig') ?? '')))
    : name.startsWith('.') && joinPath(dirOf(from), specifier);
  return path === false ? undefined : [path, `${path}.json`, joinPath(path, 'tsconfig.json')].find(tree.has);
}

/** A config and all that it extends, from the one that has the last word. */
function chainOf(project: Project, packages: Packages, path: string): string[] {
  const chain = new Set<string>();
  const pending = [path];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (chain.has(next)) continue;
    chain.add(next);
    for (const specifier of stringsAt(project.documents.json(next), 'extends')) {
      const base = findBase(project, packages, next, specifier.replaceAll('\\', '/'));
      if (base !== undefined) pending.push(base);
    }
  }
  return [...chain];
}

function readConfig(project: Project, packages: Packages, path: string): CompilerConfig {
  const { json } = project.documents;
  const chain = chainOf(project, packages, path);
  const setter = (...keys: string[]) =>
    chain.find((file) => valueAt(json(file), ...keys) !== undefined) ?? path;
  const locate = (base: string, written: string) =>
    joinPath(
      CONFIG_DIR.test(written) ? dirOf(path) : base,
      written.replace(CONFIG_DIR, '.').replaceAll('\\', '/'),
    );
  const pathsAt = (...keys: string[]) => {
    const file = setter(...keys);
    return stringsAt(json(file), ...keys).map((written) => locate(dirOf(file), written));
  };
  const [baseUrl] = pathsAt('compilerOptions', 'baseUrl');
  const aliasing = setter('compilerOptions', 'paths');
  const aliases = valueAt(json(aliasing), 'compilerOptions', 'paths');
  const paths = entriesAt(aliases).map(([pattern]) => {
    const [prefix = '', suffix] = pattern.split('*');
    const targets = stringsAt(aliases, pattern).map((written) => locate(baseUrl ?? dirOf(aliasing), written));
    return { prefix, suffix, targets };
  });
  const isExact = (alias: { suffix?: string }) => Number(alias.suffix === undefined);
  const listsFiles = ['include', 'files'].some((key) => valueAt(json(setter(key)), key) !== undefined);
  const included = listsFiles
    ? [...pathsAt('include'), ...pathsAt('files')].map((glob) => glob.replace(/\/?[^/]*\*.*/, ''))
    : [dirOf(path)];
  const excluded = pathsAt('exclude').map((glob) => glob.replace(/(?:\/\*+)+$/, ''));
  return {
    path,
    baseUrl,
    paths: paths.sort((a, b) => isExact(b) - isExact(a) || b.prefix.length - a.prefix.length),
    rootDirs: pathsAt('compilerOptions', 'rootDirs'),
    conditions: stringsAt(
      json(setter('compilerOptions', 'customConditions')),
      'compilerOptions',
      'customConditions',
    ),
    covers: (file) =>
      included.some((folder) => isWithin(file, folder)) && !excluded.some((folder) => isWithin(file, folder)),
  };
}

/** Where the `paths` of a config send a specifier. `isCatchAll`: any package's name would match too. */
export function aliasTargets(
  config: CompilerConfig,
  specifier: string,
): { targets: string[]; isCatchAll: boolean } {
  const alias = config.paths.find(({ prefix, suffix }) =>
    suffix === undefined
      ? specifier === prefix
      : specifier.startsWith(prefix) && specifier.slice(prefix.length).endsWith(suffix),
  );
  if (!alias) return { targets: [], isCatchAll: false };
  const matched = specifier.slice(alias.prefix.length, specifier.length - (alias.suffix?.length ?? 0));
  return {
    targets: alias.targets.map((target) => joinPath(target.replace('*', () => matched))),
    isCatchAll: alias.prefix === '',
  };
}

/**
 * Gives the configs that may govern a file, best first: the nearest that covers it, itself or through a
 * reference, and those passed on the way, since tests are often left out of the config whose aliases they use.
 */
export function createConfigFinder(project: Project, packages: Packages): (path: string) => CompilerConfig[] {
  const { tree, documents } = project;
  const configAt = memoize((path: string) => readConfig(project, packages, path));
  const configsIn = memoize((folder: string): CompilerConfig[] => {
    const first = [...CONFIG_NAMES, SHARED_CONFIG].map((name) => joinPath(folder, name)).find(tree.has);
    const found = new Set(first === undefined ? [] : [first]);
    for (const path of found) {
      const references = valueAt(documents.json(path), 'references');
      for (const reference of Array.isArray(references) ? references : []) {
        const target = joinPath(dirOf(path), stringAt(reference, 'path')?.replaceAll('\\', '/') ?? '');
        const file = [target, joinPath(target, 'tsconfig.json')].find(tree.has);
        // A project in another folder is found from its own files.
        if (file !== undefined && (file === target || isWithin(folder, dirOf(file)))) found.add(file);
      }
    }
    return [...found].map(configAt);
  });
  const levelsFrom: (folder: string) => CompilerConfig[][] = memoize((folder: string) => {
    const outer = folder === '' ? [] : levelsFrom(dirOf(folder));
    return configsIn(folder).length > 0 ? [configsIn(folder), ...outer] : outer;
  });
  return (path) => {
    let passed: CompilerConfig[] = [];
    for (const level of levelsFrom(dirOf(path))) {
      const covering = level.filter((config) => config.covers(path));
      passed = passed.concat(covering.length > 0 ? covering : level);
      if (covering.length > 0) break;
    }
    return passed;
  };
}
