// What a specifier means under one set of settings.
import { isBuiltin } from 'node:module';
import { OUTPUT_FOLDER, sourceOfOutput } from '../../ecosystems/npm/build-output.js';
import {
  findFile,
  findIndex,
  findPlatformFile,
  isDeclarationFile,
  type Preference,
} from '../../ecosystems/npm/find-file.js';
import { memoize } from '../../model/collections.js';
import { ancestorsOf, extensionOf, isWithin, joinPath, relativeTo } from '../../model/paths.js';
import type { Project } from '../language.js';
import type { ToolConfigs } from './configs.js';
import { entryOf, mainOf, privateImportOf } from './package-entries.js';
import { type Packages, splitSpecifier } from './packages.js';
import { aliasTargets, type CompilerConfig } from './tsconfig.js';

interface Importer {
  project: Project;
  packages: Packages;
  tools: ToolConfigs;
  /** The nearest folder with a manifest or a tool's config. Below it, a bare specifier means the same everywhere. */
  home: string;
  configs: CompilerConfig[];
  preference: Preference;
}

/** With no field set it is none of our business: a built-in, an asset, or a module that a tool makes up. */
interface Meaning {
  path?: string;
  external?: string;
  /** It names the project's own code, which is not there. */
  missing?: boolean;
}

const RELATIVE = /^\.\.?(?:\/|$)/;
const NAMES_FOLDER = /(?:^|\/)\.{0,2}$/;
const PACKAGE_NAME = /^(?:@[\w-][\w.-]*\/)?[a-z\d][\w.-]*$/i;
const ASSET =
  /^\.(?:css|s[ac]ss|less|styl|pcss|svg|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[to]tf|eot|mp[34]|webm|wav|ogg|pdf|json[5c]?|ya?ml|toml|txt|mdx?|html?|xml|csv|wasm|node|glsl|g(?:raph)?ql)$/i;
/** Outside the analysed folder, installed, or written by a framework when it starts. */
const NEVER_PRESENT =
  /^\.\.(?:\/|$)|(?:^|\/)(?:node_modules|\.next|\.nuxt|\.svelte-kit|\.astro|\$types|\+types)(?:[/.]|$)/;

/** Aliases that frameworks and project templates define in configs that are code, with the folders they stand for. */
const USUAL_ALIASES: [RegExp, string[]][] = [
  [/^\$lib(?:\/|$)/, ['src/lib']],
  [/^(?:~~|@@)\//, ['']],
  [/^[~@]\//, ['src', 'app', '', 'resources/js']],
  [/^#(?=shared\/|server\/)|^(?=src\/)/, ['']],
];
/** `@components/x` and `$stores` usually name a folder of the sources. */
const FOLDER_ALIAS = /^[@$~](?=\w)/;
const NUXT_CONFIGS = ['nuxt.config.ts', 'nuxt.config.js', 'nuxt.config.mjs'];

function moduleAt(
  { project, packages, preference }: Importer,
  path: string,
  isFolder = false,
): string | undefined {
  const file = isFolder ? undefined : findFile(project.tree, path, preference);
  const owner = file === undefined ? packages.at(path) : undefined;
  const main = owner && mainOf(project, owner);
  return (
    file ?? (main && findFile(project.tree, main, preference)) ?? findIndex(project.tree, path, preference)
  );
}

function firstModule(importer: Importer, paths: string[]): string | undefined {
  for (const path of paths) {
    const found = moduleAt(importer, path);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** A path into a package's output folder, which is not built or not committed. */
function unbuiltSource({ project, packages }: Importer, path: string): string | undefined {
  const [owner] = path.startsWith('..') ? [] : packages.around(path);
  const local = relativeTo(path, owner?.directory ?? '');
  return owner && OUTPUT_FOLDER.test(local.split('/')[0] ?? '')
    ? sourceOfOutput(owner.directory, local, project)
    : undefined;
}

function absent(path: string): Meaning {
  return { missing: !ASSET.test(extensionOf(path)) && !NEVER_PRESENT.test(path) };
}

function resolvePath(importer: Importer, path: string, isFolder: boolean): Meaning {
  const inOtherRoots = ({ rootDirs }: CompilerConfig) => {
    const root = rootDirs.findLast((folder) => isWithin(path, folder));
    return root === undefined ? [] : rootDirs.map((folder) => joinPath(folder, relativeTo(path, root)));
  };
  const found =
    moduleAt(importer, path, isFolder) ??
    firstModule(importer, importer.configs.flatMap(inOtherRoots)) ??
    unbuiltSource(importer, path) ??
    findPlatformFile(importer.project.tree, path, importer.preference);
  return found === undefined ? absent(path) : { path: found };
}

/** Asked after the packages: an alias that swaps one for a stub or a shim holds for one build only. */
function resolveBundlerAlias(importer: Importer, specifier: string): Meaning | undefined {
  const path = firstModule(importer, importer.tools.aliasTargets(importer.home, specifier));
  return path === undefined ? undefined : { path };
}

function resolveUsualAlias(importer: Importer, specifier: string): Meaning | undefined {
  const { project, packages, home } = importer;
  const [pattern, folders] = USUAL_ALIASES.find(([each]) => each.test(specifier)) ?? [
    FOLDER_ALIAS,
    ['src', 'src/lib'],
  ];
  if (!pattern.test(specifier)) return undefined;
  const isNuxtRoot = (each: string) => NUXT_CONFIGS.some((name) => project.tree.has(joinPath(each, name)));
  const isRoot = (each: string) => packages.at(each) || isNuxtRoot(each);
  const root = ancestorsOf(joinPath(home, '_')).find(isRoot) ?? '';
  const path = firstModule(
    importer,
    folders.map((each) => joinPath(root, each, specifier.replace(pattern, ''))),
  );
  return path !== undefined ? { path } : pattern === FOLDER_ALIAS ? undefined : absent(specifier);
}

function resolvePackage(importer: Importer, specifier: string): Meaning | undefined {
  const { project, packages, home, configs } = importer;
  const conditions = configs[0]?.conditions ?? [];
  if (specifier.startsWith('#')) {
    const [owner] = packages.around(home);
    const target = owner && privateImportOf(project, owner, specifier, conditions);
    if (!target) return undefined;
    if (target.path !== undefined) return { path: findFile(project.tree, target.path, importer.preference) };
    return target.specifier ? resolveBare(importer, target.specifier) : absent(specifier);
  }
  const [name, subpath] = splitSpecifier(specifier);
  const owner = packages.linked(home, name);
  if (!owner) return packages.declares(home, name) ? { external: name } : undefined;
  const path = entryOf(project, owner, subpath, conditions, importer.preference);
  return path === undefined ? absent(specifier) : { path };
}

function resolveBare(importer: Importer, specifier: string): Meaning {
  let aliased: string | undefined;
  for (const config of importer.configs) {
    const { targets, isCatchAll } = aliasTargets(config, specifier);
    const fromBase =
      config.baseUrl === undefined || isBuiltin(specifier) ? [] : [joinPath(config.baseUrl, specifier)];
    const path =
      firstModule(importer, [...targets, ...fromBase]) ??
      (targets[0] &&
        (unbuiltSource(importer, targets[0]) ??
          findPlatformFile(importer.project.tree, targets[0], importer.preference)));
    // A script's alias for a package's declarations only serves the type checker.
    const isForChecker = path && importer.preference === 'runtime' && isDeclarationFile(path);
    if (path) return (isForChecker && resolvePackage(importer, specifier)) || { path };
    if (!isCatchAll) aliased ??= targets[0];
  }
  if (isBuiltin(specifier)) return {};
  const known =
    resolvePackage(importer, specifier) ??
    resolveBundlerAlias(importer, specifier) ??
    resolveUsualAlias(importer, specifier);
  if (known) return known;
  if (aliased !== undefined && !aliased.includes('node_modules')) return absent(aliased);
  const [name] = splitSpecifier(specifier.replace(/^(?:npm|jsr):(@?[^@]+).*/, '$1'));
  return PACKAGE_NAME.test(name) ? { external: name } : {};
}

/** A development server serves the package's folder as its root. */
function resolveServed({ project, packages, home, preference }: Importer, specifier: string): Meaning {
  const root = packages.around(home)[0]?.directory ?? '';
  return { path: findFile(project.tree, joinPath(root, specifier.slice(1)), preference) };
}

export type Meanings = (folder: string, specifier: string) => Meaning;

export function createMeanings(importer: Importer): Meanings {
  const ofModule = memoize((path: string) => resolvePath(importer, path, false));
  const ofOther = memoize((specifier: string) =>
    specifier.startsWith('/') ? resolveServed(importer, specifier) : resolveBare(importer, specifier),
  );
  return (folder, written) => {
    // Bundlers take loaders before a `!` and options after a `?` or `#`.
    const specifier = /[!?#]/.test(written) ? written.replace(/^.*!|\?.*|(?<=\.\w+)#.*/g, '') : written;
    if (!RELATIVE.test(specifier)) return ofOther(specifier);
    const path = joinPath(folder, specifier);
    return NAMES_FOLDER.test(specifier) ? resolvePath(importer, path, true) : ofModule(path);
  };
}
