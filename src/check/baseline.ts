// The commit that `--since` compares with.
import { forkPoint, movesSince } from '../host/git/changes.js';
import { resolveRevision } from '../host/git/revision.js';
import { openRun, type RunContext } from '../run/context.js';

export interface Baseline {
  commit: string;
  /** The base's files under today's settings, so that a new rule does not make old breaches new. */
  run: RunContext;
  /** Today's path for one of the base. */
  renamed(path: string): string;
}

/** Starts from where HEAD left `ref`: what was mended there in the meantime is no fault of this branch. */
export async function openBaseline(now: RunContext, ref: string): Promise<Baseline> {
  const { tree, settings, useCache } = now;
  const commit = await forkPoint(tree.root, (await resolveRevision(tree.root, ref)).sha);
  const [run, moves] = await Promise.all([
    openRun(tree.root, { ref: commit, cache: useCache }, settings),
    movesSince(tree.root, commit),
  ]);
  return { commit, run, renamed: (path) => moves.get(path) ?? path };
}
