// What the diagrams draw between the parts into which they sort the files.
import { compareText, groupBy, lazy, memoize } from '../../model/collections.js';
import type { DnaOutput, HttpCall } from '../../model/dna.js';
import { filesOf } from '../../model/module-tree.js';
import { ancestorsOf, isWithin } from '../../model/paths.js';

export interface PartLink {
  from: string;
  to: string;
  kind: 'import' | 'http';
  /** Pairs of files that import each other, or requests. */
  count: number;
}

/** A generated client is in no part, so its requests count as those of the code around it. */
function requestsOf(dna: DnaOutput, partOf: ReadonlyMap<string, string>): Pick<HttpCall, 'from' | 'to'>[] {
  const generated = lazy(
    () => new Set(filesOf(dna).flatMap(({ path, category }) => (category === 'generated' ? path : []))),
  );
  const hostOf = memoize((client: string) => {
    const near = ancestorsOf(client).map((folder) =>
      [...partOf.keys()].filter((path) => isWithin(path, folder)),
    );
    const depthOf = (path: string) => path.split('/').length;
    return near.find((paths) => paths.length > 0)?.sort((a, b) => depthOf(a) - depthOf(b))[0] ?? client;
  });
  return (dna.httpCalls ?? []).map(({ from, to, declaredIn = to }) => ({
    from: generated().has(from) ? hostOf(from) : from,
    to: declaredIn,
  }));
}

/** `partOf` maps a file to its part. The strongest links come first. */
export function linksBetween(dna: DnaOutput, partOf: ReadonlyMap<string, string>): PartLink[] {
  const lift = (pairs: readonly { from: string; to: string }[], kind: PartLink['kind']): PartLink[] => {
    const links = pairs.flatMap((pair) => {
      const [from, to] = [partOf.get(pair.from), partOf.get(pair.to)];
      return from === undefined || to === undefined || from === to ? [] : { from, to };
    });
    return [...groupBy(links, ({ from, to }) => `${from}\0${to}`).values()].flatMap((same) =>
      same.slice(0, 1).map((link) => ({ ...link, kind, count: same.length })),
    );
  };
  return [...lift(dna.dependencies.edges, 'import'), ...lift(requestsOf(dna, partOf), 'http')].sort(
    (a, b) => b.count - a.count || compareText(a.from, b.from) || compareText(a.to, b.to),
  );
}

/** The requests, each part's strongest link in and out, and then the strongest of the others up to `most` in all. */
export function mainLinks(links: PartLink[], most: number): PartLink[] {
  const strongest = (end: 'from' | 'to') =>
    [...groupBy(links, (link) => link[end]).values()].flatMap((own) => own.slice(0, 1));
  const kept = new Set([
    ...links.filter(({ kind }) => kind === 'http'),
    ...strongest('from'),
    ...strongest('to'),
  ]);
  for (const link of links) if (kept.size < most) kept.add(link);
  return links.filter((link) => kept.has(link));
}
