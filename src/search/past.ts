// The log, turned towards the documents: which of them each commit changed.

import { readLogs } from '../host/git/joined-log.js';
import { type GitLog, readLog } from '../host/git/log.js';
import type { RunContext } from '../run/context.js';
import type { Document } from './documents.js';

export interface PastCommit {
  subject: string;
  /** How many files it changed, documents or not. */
  size: number;
  documents: number[];
  /** The paths of the files that it created. */
  added?: string[];
}

const HISTORY_LAYER = 2;
/** A commit over more files, such as a reformatting, says little of any one of them. */
const MOST_FOCUSED_FILES = 30;

export const isSweep = ({ size }: PastCommit): boolean => size > MOST_FOCUSED_FILES;

/** Sets git to work. A search does without history that is switched off or cannot be read. */
export async function startLog({
  tree,
  repository,
  revision,
  settings,
  useCache,
}: RunContext): Promise<GitLog | undefined> {
  if (!settings.layers.includes(HISTORY_LAYER)) return undefined;
  const request = { depth: settings.gitDepth, revision, useCache };
  if (tree.repositories) return readLogs(tree.root, tree.repositories, request);
  return repository && readLog(repository, request).catch(() => undefined);
}

/** Newest first, without merges. */
export function pastOf(
  log: GitLog | undefined,
  run: RunContext,
  documents: readonly Document[],
): PastCommit[] {
  const folder = run.repository?.prefix ? `${run.repository.prefix}/` : '';
  const placeOf = new Map(documents.map(({ path }, at) => [folder + path, at]));
  const commits = (log?.commits ?? []).map(
    ({ subject, size }): PastCommit => ({ subject, size, documents: [], added: [] }),
  );
  for (const { path, movedTo, commits: positions, added = [] } of log?.lineages ?? []) {
    if (path.startsWith(folder))
      for (const position of added) commits[position]?.added?.push(path.slice(folder.length));
    const at = placeOf.get(path) ?? placeOf.get(movedTo ?? path);
    if (at !== undefined) for (const position of positions) commits[position]?.documents.push(at);
  }
  return commits.filter(({ size }) => size > 0);
}
