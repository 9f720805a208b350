// The packages of a repository that serve the product and are no part of it.
import { increment, sum } from '../../model/collections.js';
import type { FileCategory } from '../../model/dna.js';
import { valueAt } from '../../model/loose.js';
import type { Manifest } from '../../model/manifest.js';
import { baseOf, dirOf, isWithin, joinPath } from '../../model/paths.js';
import type { Neighbours } from '../ecosystem.js';

/** A package of such a name that is never published is a place to try things out. */
const TRY_OUT = /[-_](debug|sandbox|scratch|repro)$/;
const SITE_GENERATOR =
  /^(vitepress|vuepress|@astrojs\/starlight|nextra|fumadocs-core|rspress|@rspress\/core|docus|vocs|mintlify)$/;
const SITE = /^(site|www|homepage)$/;
const SOURCE = /^(src|source|lib|types|templates?|app|pages)$/;
const TOOL_SHED = /^(bin|tools|tasks)$/;
const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte)$/;
/** A private package with more than this share of what is published may well be the product. */
const MOST_OF_PUBLISHED = 0.2;

const sizes = new WeakMap<Neighbours, Map<string, number>>();

/** Folder of a package → its scripts, without those of the packages in it. */
function sizesIn(project: Neighbours): Map<string, number> {
  const known = sizes.get(project);
  if (known) return known;
  const counts = new Map(project.manifests.map(({ directory }) => [directory, 0]));
  for (const path of project.tree.paths) {
    if (!SCRIPT.test(path)) continue;
    let folder = dirOf(path);
    while (folder !== '' && !counts.has(folder)) folder = dirOf(folder);
    increment(counts, folder);
  }
  sizes.set(project, counts);
  return counts;
}

function isSmallBesideLibraries({ directory, ecosystem }: Manifest, project: Neighbours): boolean {
  const libraries = project.manifests.filter((each) => each.published && each.ecosystem === ecosystem);
  if (libraries.length === 0) return false;
  const sizeOf = (folder: string) => sizesIn(project).get(folder) ?? 0;
  return sizeOf(directory) < sum(libraries, (each) => sizeOf(each.directory)) * MOST_OF_PUBLISHED;
}

/** What is published may bundle its development dependencies. */
const isUsed = ({ name }: Manifest, { manifests }: Neighbours): boolean =>
  manifests.some(({ dependencies, published }) =>
    dependencies.some((each) => each.name === name && (published || each.scope !== 'development')),
  );

/** Where the repository itself is a library, a smaller package inside that depends on it is there to try it out. */
export function triesOutRoot(own: Manifest, project: Neighbours): boolean {
  const { directory, dependencies, published, path } = own;
  if (published || valueAt(project.documents.json(path), 'bin')) return false;
  const root = project.manifests.find((each) => each.directory === '' && each.published);
  if (!root || !dependencies.some(({ name }) => name === root.name)) return false;
  return (sizesIn(project).get(directory) ?? 0) < (sizesIn(project).get('') ?? 0);
}

/** Of a package that is never published. */
export function sideCategoryOf(own: Manifest, project: Neighbours): FileCategory | undefined {
  const { directory, dependencies, path } = own;
  if (TRY_OUT.test(directory)) return 'example';
  if (directory === '' || own.members?.length) return undefined;
  if (dependencies.some(({ name }) => SITE_GENERATOR.test(name))) return 'docs';
  if (!isSmallBesideLibraries(own, project) || isUsed(own, project)) return undefined;
  if (SITE.test(baseOf(directory))) return 'docs';
  const json = project.documents.json(path);
  const canBeStarted = ['start', 'dev', 'serve', 'deploy'].some((name) => valueAt(json, 'scripts', name));
  return canBeStarted || valueAt(json, 'engines', 'vscode') ? undefined : 'tooling';
}

/**
 * A library ships the commands that its manifest declares, and no others. One that lists what it ships, and is built
 * from `src/`, has no code in any other folder that `src/` does not import.
 */
export function isNodeSideFolder(name: string, own: Manifest, project: Neighbours): boolean {
  if (!own.published || SOURCE.test(name)) return false;
  const json = project.documents.json(own.path);
  const isListed = valueAt(json, 'files') !== undefined && !own.members?.length;
  const homes = TOOL_SHED.test(name) ? ['src', 'lib'] : isListed ? ['src', 'source'] : [];
  const shipped = ['bin', 'directories', 'main', 'exports', 'files'].map((key) => valueAt(json, key));
  const named = JSON.stringify([...shipped, valueAt(json, 'scripts', 'start')]).split(/["/ ]/);
  if (homes.length === 0 || named.includes(name)) return false;
  const folder = joinPath(own.directory, name);
  if (project.manifests.some(({ directory }) => isWithin(directory, folder))) return false;
  const folders = homes.map((home) => joinPath(own.directory, home));
  const sources = [...project.files.values()].filter(({ path }) =>
    folders.some((each) => isWithin(path, each)),
  );
  const isImported = sources.some(({ facts }) =>
    facts.imports.some(({ specifier }) => specifier.split('/').includes(name)),
  );
  const size = [...project.files.keys()].filter((path) => isWithin(path, folder)).length;
  return sources.length > 0 && !isImported && (TOOL_SHED.test(name) || size < sources.length);
}
