import { compareText, increment, memoize, mostFirst } from '../../model/collections.js';
import type { DependencyEdge, DependencyGraph } from '../../model/dna.js';
import { cyclicGroups, type Graph, pageRank, shortestLoop } from '../../model/graph.js';
import type { Link, SourceFile } from '../../model/source-file.js';
import { round } from '../../model/text.js';

/** When a pair is joined in several ways, the edge takes the first of these. */
const KIND_ORDER: DependencyEdge['type'][] = ['import', 'reexport', 'dynamic'];
/** A short loop is looked for from this many members of a group, which keeps a huge group linear. */
const LOOP_STARTS = 8;
const LOOSE_SCRIPT = /^(?:(?:misc|tools?|extras?|contrib|etc|dev|maint\w*)\/)?[^/]+\.(?:py|rb|[cm]?js)$/;
/** Names under which a product is started. */
const PROGRAM = /(?:^|[/_-])(?:index|main|app|api|server|cli|bot|handler|function|worker|[aw]sgi)\.\w+$/;
const LEAST_MAIN_FILES = 5;
/** Beside this many files, a loose script is a side matter in any language. */
const MUCH_MAIN_CODE = 30;

function edgesOf(file: SourceFile): DependencyEdge[] {
  const edges = new Map<string, DependencyEdge>();
  for (const { to, kind, typeOnly = false, isUnlisted } of file.links) {
    if (isUnlisted) continue;
    const known = edges.get(to);
    if (!known || (known.typeOnly && !typeOnly)) edges.set(to, { from: file.path, to, type: kind, typeOnly });
    else if (known.typeOnly === typeOnly && KIND_ORDER.indexOf(kind) < KIND_ORDER.indexOf(known.type))
      known.type = kind;
  }
  return [...edges.values()].sort((a, b) => compareText(a.to, b.to));
}

/** What has to load before the file does. Nobody can break a cycle in generated or copied code, so that has none. */
export function loadedBy({ category, links }: SourceFile): Link[] {
  if (category === 'generated' || category === 'vendored') return [];
  return links.filter((link) => !link.typeOnly && !link.cycleSafe && link.kind !== 'dynamic');
}

function findCycles(
  files: readonly SourceFile[],
  runtime: Graph,
): Pick<DependencyGraph, 'circularDeps' | 'cycleExamples'> {
  const pathsOf = (nodes: number[]) => nodes.map((node) => files[node]?.path ?? '');
  const groups = cyclicGroups(runtime)
    .map((group) => group.sort((a, b) => a - b))
    .sort((a, b) => b.length - a.length || (a[0] ?? 0) - (b[0] ?? 0));
  const examples = groups.map((group) => shortestLoop(runtime, group, group.slice(0, LOOP_STARTS)));
  return { circularDeps: groups.map(pathsOf), cycleExamples: examples.map(pathsOf) };
}

/** Scripts that stand apart from the code, whatever they are called. What they import, the project does not stand on. */
function sideScripts(production: SourceFile[], inDegree: ReadonlyMap<string, number>): Set<SourceFile> {
  const loose = production.filter(
    ({ path, links, routes }) =>
      links.length === 0 &&
      !inDegree.has(path) &&
      !routes?.length &&
      LOOSE_SCRIPT.test(path) &&
      !PROGRAM.test(path),
  );
  // Without other code in their language, the scripts are the project's part in it.
  const isMinor = memoize((language: string) => {
    const count = (files: SourceFile[]) => files.filter((file) => file.language === language).length;
    return count(production) - count(loose) >= Math.max(LEAST_MAIN_FILES, count(loose));
  });
  const hasMainCode = production.length - loose.length >= MUCH_MAIN_CODE;
  return new Set(loose.filter(({ language }) => hasMainCode || isMinor(language)));
}

export function buildDependencyGraph(files: readonly SourceFile[]): DependencyGraph {
  const indexOf = new Map(files.map((file, index) => [file.path, index]));
  const toIndex = ({ to }: { to: string }) => indexOf.get(to) ?? 0;
  const edges = files.map(edgesOf);
  const inDegree = new Map<string, number>();
  const external = new Map<string, number>();
  for (const edge of edges.flat()) increment(inDegree, edge.to);
  const production = files.filter(({ category }) => category === 'production');
  const aside = sideScripts(production, inDegree);
  for (const file of production) {
    if (!aside.has(file)) for (const name of new Set(file.external)) increment(external, name);
  }
  // Only production code votes: a thousand tests that import one helper do not make it the core.
  const ranks = pageRank(
    edges.map((own, index) => (files[index]?.category === 'production' ? own.map(toIndex) : [])),
  );
  const runtime = files.map((file) => loadedBy(file).map(toIndex));
  return {
    nodes: files.map(({ path }, index) => ({
      path,
      inDegree: inDegree.get(path) ?? 0,
      outDegree: edges[index]?.length ?? 0,
      pageRank: round(ranks[index] ?? 0),
    })),
    edges: edges.flat(),
    ...findCycles(files, runtime),
    external: mostFirst(external).map(([name, count]) => ({ name, files: count })),
  };
}
