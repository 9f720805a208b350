// Cycles that a rule's `no_cycles` forbids: the same ones that the brief and `diff` report.
import { loadedBy } from '../../layers/skeleton/dependency-graph.js';
import type { Rule } from '../../model/dna.js';
import { cyclicGroups, shortestLoop } from '../../model/graph.js';
import type { Link, SourceFile } from '../../model/source-file.js';
import type { Breach } from './imports.js';
import { zonesOf } from './zones.js';

/** For each group of files that all reach each other, the imports between them. */
export function cyclicImports(files: readonly SourceFile[]): [SourceFile, Link][][] {
  const indexOf = new Map(files.map(({ path }, index) => [path, index]));
  const graph = files.map((file) => loadedBy(file).map(({ to }) => indexOf.get(to) ?? 0));
  return cyclicGroups(graph).map((group) => {
    const members = group.sort((a, b) => a - b).flatMap((index) => files[index] ?? []);
    const paths = new Set(members.map(({ path }) => path));
    return members.flatMap((file) =>
      loadedBy(file)
        .filter((link) => paths.has(link.to))
        .map((link): [SourceFile, Link] => [file, link]),
    );
  });
}

/** The shortest loop that takes the import from `from` to `to`. */
function loopThrough(imports: [SourceFile, Link][], from: string, to: string): string[] {
  const paths = [...new Set(imports.map(([{ path }]) => path))];
  const indexOf = new Map(paths.map((path, index) => [path, index]));
  const graph = paths.map((): number[] => []);
  for (const [{ path }, link] of imports) {
    if (path !== from || link.to === to) graph[indexOf.get(path) ?? 0]?.push(indexOf.get(link.to) ?? 0);
  }
  return shortestLoop(graph, indexOf.values(), [indexOf.get(from) ?? 0]).map((at) => paths[at] ?? '');
}

/** One breach for each group, at the import that `blame` picks; none where it picks none. */
export function forbiddenCycles(
  groups: [SourceFile, Link][][],
  rule: Rule,
  blame: (imports: [SourceFile, Link][]) => [SourceFile, Link] | undefined,
): Breach[] {
  const from = zonesOf(rule.from);
  return groups.flatMap((imports) => {
    if (!imports.some(([{ path }]) => from.around(path) !== undefined)) return [];
    const [file, link] = blame(imports) ?? [];
    if (!file || !link) return [];
    const loop = loopThrough(imports, file.path, link.to);
    return { kind: 'cycle', rule, file, target: link.to, at: link, loop };
  });
}
