import { groupBy, increment, lazy, mostFirst } from '../model/collections.js';
import { shortestLoop } from '../model/graph.js';
import type { Side, Sides } from './side.js';
import type { CycleChange, DnaDiff } from './types.js';

/** A short loop through `start`, along the imports that exist at load time. */
function loopThrough(start: string, group: string[], imports: (path: string) => string[]): string[] {
  const indexOf = new Map(group.map((path, index) => [path, index]));
  const graph = group.map((path) => imports(path).flatMap((target) => indexOf.get(target) ?? []));
  return shortestLoop(graph, indexOf.values(), [indexOf.get(start) ?? 0]).map((index) => group[index] ?? '');
}

/** The cycles of `side` that the other side lacks or holds only a part of. `rename` gives today's paths. */
function cyclesBeyond(side: Side, rename: Sides['renamed'], otherGroups: string[][]): CycleChange[] {
  const { circularDeps, cycleExamples } = side.dna.dependencies;
  const groupOf = new Map(otherGroups.flatMap((group, index) => group.map((path) => [path, String(index)])));
  const loadTime = lazy(() =>
    groupBy(
      side.edges.filter(({ typeOnly, type }) => !typeOnly && type !== 'dynamic'),
      ({ from }) => from,
    ),
  );
  const imports = (path: string) => (loadTime().get(path) ?? []).map(({ to }) => to);
  return circularDeps.flatMap((group, index) => {
    if (!group.every((path) => side.files.has(path)) || !group.some(side.isProduction)) return [];
    const overlaps = new Map<string, number>();
    for (const path of group) {
      const other = groupOf.get(rename(path));
      if (other !== undefined) increment(overlaps, other);
    }
    // One file in common is not the same cycle.
    const [same] = mostFirst(overlaps).find(([, shared]) => shared > 1) ?? [];
    const changed = group.filter((path) => same === undefined || groupOf.get(rename(path)) !== same);
    const [first] = changed;
    if (first === undefined) return [];
    const loop = (same === undefined && cycleExamples[index]) || loopThrough(first, group, imports);
    return [{ files: group.map(rename), changed: changed.map(rename), loop: loop.map(rename) }];
  });
}

export function cycleChanges({ before, after, renamed }: Sides): DnaDiff['cycleChanges'] {
  const oldGroups = before.dna.dependencies.circularDeps.map((group) => group.map(renamed));
  return {
    added: cyclesBeyond(after, (path) => path, oldGroups),
    removed: cyclesBeyond(before, renamed, after.dna.dependencies.circularDeps),
  };
}
