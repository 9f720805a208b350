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

/** A library ships the commands that its manifest declares, and no others. */
export function isNodeSideFolder(name: string, own: Manifest, { documents, tree }: Neighbours): boolean {
  if (!own.published || !/^(bin|tools|tasks)$/.test(name)) return false;
  const json = documents.json(own.path);
  const shipped = ['bin', 'directories', 'main', 'exports', 'files'].map((key) => valueAt(json, key));
  const started = valueAt(json, 'scripts', 'start');
  const sources = ['src', 'lib'].map((folder) => joinPath(own.directory, folder));
  const hasSource = tree.paths.some((path) => sources.some((folder) => isWithin(path, folder)));
  return hasSource && !new RegExp(`["/ ]${name}\\b`).test(JSON.stringify([...shipped, started]));
}
