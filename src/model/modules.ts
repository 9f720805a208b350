// Cuts the folder tree into a readable number of modules, for every view that shows which part uses which.

import { compareText, groupBy, increment } from './collections.js';
import type { DnaOutput } from './dna.js';
import { filesOf } from './module-tree.js';
import { commonFolder, relativeTo } from './paths.js';
import { isTemplate } from './templates.js';

export interface ModuleEdge {
  from: string;
  to: string;
  /** File-to-file imports between the two. */
  imports: number;
  /** Those of them that exist at run time. */
  runtimeImports: number;
}

export interface ModuleGraph {
  /** Production file → its module's folder ('' for the root). */
  moduleOf: Map<string, string>;
  edges: ModuleEdge[];
}

/** Splitting stops once no module holds more than this share of the files, unless it holds several packages. */
const LARGEST_SHARE = 0.3;
/** A few packages, such as a front and a back end, are each shown from the inside; of many, how they use each other. */
const MANY_PACKAGES = 6;
const LARGEST_PACKAGE_SHARE = { ofFew: 0.15, ofMany: 0.5 };
/** More than this cannot be taken in as a list or a picture. */
const DEFAULT_MODULE_LIMIT = 40;

function childFolder(path: string, folder: string): string {
  const slash = relativeTo(path, folder).indexOf('/');
  return slash < 0 ? folder : path.slice(0, (folder === '' ? 0 : folder.length + 1) + slash);
}

/** Maps each path to a module by splitting the largest folder until the parts are even or too many. */
export function partition(
  paths: string[],
  packages: string[],
  limit = DEFAULT_MODULE_LIMIT,
): Map<string, string> {
  const modules = new Map([['', paths]]);
  const settled = new Set<string>();
  const packageShare = LARGEST_PACKAGE_SHARE[packages.length < MANY_PACKAGES ? 'ofFew' : 'ofMany'];
  /** Packages, and the source folder that is most of one. */
  const wholes = new Set(packages);
  const wantsSplit = ([folder, files]: [string, string[]]): boolean =>
    !settled.has(folder) &&
    (files.length > paths.length * (wholes.has(folder) ? packageShare : LARGEST_SHARE) ||
      packages.some((path) => path.startsWith(`${folder}/`)));
  for (;;) {
    const [next] = [...modules]
      .filter(wantsSplit)
      .sort((a, b) => b[1].length - a[1].length || compareText(a[0], b[0]));
    if (!next) break;
    const [folder, files] = next;
    settled.add(folder);
    const parts = groupBy(files, (path) => childFolder(path, folder));
    const holdsMost = files.length > paths.length / 2;
    if (modules.size + parts.size - 1 > limit && !holdsMost) continue;
    modules.delete(folder);
    for (const [part, members] of parts) {
      modules.set(part, members);
      if (packages.includes(folder) && members.length > files.length / 2) wholes.add(part);
    }
  }
  const moduleOf = new Map<string, string>();
  for (const [folder, files] of modules) {
    const name = packages.includes(folder) ? folder : commonFolder(files);
    for (const path of files) moduleOf.set(path, name);
  }
  return moduleOf;
}

export function moduleGraph(dna: DnaOutput, limit = DEFAULT_MODULE_LIMIT, files = filesOf(dna)): ModuleGraph {
  const paths = files.flatMap((file) =>
    file.category === 'production' && !isTemplate(file) ? [file.path] : [],
  );
  const moduleOf = partition(
    paths,
    dna.architecture.workspaces.map(({ path }) => path),
    limit,
  );
  const all = new Map<string, number>();
  const runtime = new Map<string, number>();
  for (const edge of dna.dependencies.edges) {
    const from = moduleOf.get(edge.from);
    const to = moduleOf.get(edge.to);
    if (from === undefined || to === undefined || from === to) continue;
    increment(all, `${from}\0${to}`);
    if (!edge.typeOnly) increment(runtime, `${from}\0${to}`);
  }
  const edges = [...all]
    .sort((a, b) => compareText(a[0], b[0]))
    .map(([key, imports]) => {
      const [from = '', to = ''] = key.split('\0');
      return { from, to, imports, runtimeImports: runtime.get(key) ?? 0 };
    });
  return { moduleOf, edges };
}
