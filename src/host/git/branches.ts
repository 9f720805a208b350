// Tells which commits of a log were made on the same branch.
import type { Commit } from './backend.js';

/** Commit → the number of its branch, 0 for the main line. `log` starts with the newest commit. */
export function traceBranches(log: readonly Commit[]): Map<string, number> {
  const parentsOf = new Map(log.map(({ sha, parents }) => [sha, parents]));
  const branchOf = new Map<string, number>();
  const tips = log.slice(0, 1).map(({ sha }) => sha);
  for (const [branch, tip] of tips.entries()) {
    const merged: string[] = [];
    for (let sha = tip; parentsOf.has(sha) && !branchOf.has(sha); ) {
      branchOf.set(sha, branch);
      const [first = '', ...others] = parentsOf.get(sha) ?? [];
      merged.push(...others);
      sha = first;
    }
    // Oldest first, so that a branch that grew out of an earlier one does not claim that one's commits.
    for (const sha of merged.reverse()) tips.push(sha);
  }
  return branchOf;
}
