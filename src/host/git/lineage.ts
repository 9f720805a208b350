// Turns a log inside out: for each file, the commits that changed it under any of its names.
import { append } from '../../model/collections.js';
import type { Commit } from './backend.js';

export interface Lineage {
  /** The file's newest name, from the top of the repository. */
  path: string;
  /** Positions in the log. */
  commits: number[];
  /** Those of them that created it. */
  added?: number[];
  /** Where the file went, if these commits are a branch's, made under the old name after the move. */
  movedTo?: string;
}

/** `log` is newest first. */
export function traceLineages(log: readonly Commit[]): Lineage[] {
  const commitsOf = new Map<string, number[]>();
  const additionsOf = new Map<string, number[]>();
  const newestName = new Map<string, string>();
  const created = new Set<string>();
  const outlived = new Map<string, string>();
  for (const [position, { changes }] of log.entries()) {
    const moves: [from: string, to: string][] = [];
    for (const { path, kind, from } of changes) {
      if (kind === 'deleted') continue;
      const name = newestName.get(path) ?? path;
      append(commitsOf, name, position);
      if (kind === 'added') append(additionsOf, name, position);
      if (kind !== 'modified') created.add(path);
      if (from) moves.push([from, name]);
    }
    // Only now, since one commit can move a file away and another into its place.
    for (const [from, to] of moves) {
      newestName.set(from, to);
      if (!created.has(from)) outlived.set(from, to);
    }
  }
  return Array.from(commitsOf, ([path, commits]) => ({
    path,
    commits,
    added: additionsOf.get(path),
    movedTo: outlived.get(path),
  }));
}
