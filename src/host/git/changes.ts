// What differs between commits, or between a commit and the index. Never the working tree: git would run the
// repository's filters to compare that. Paths are from `root`.
import { runGit } from './run.js';

const MOVES = ['-r', '-z', '-M', '--name-status', '--diff-filter=R', '--relative', '--no-textconv'];

/** Old path → new path. A clone that lacks the old contents gives none. */
async function listMoves(root: string, command: string, ...sides: string[]): Promise<Map<string, string>> {
  const output = await runGit(root, [command, ...MOVES, ...sides, '--']).catch(() => '');
  const records = output.toString().matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g);
  return new Map(Array.from(records, ([, from = '', to = '']) => [from, to]));
}

/** Committed and staged moves. */
export function movesSince(root: string, sha: string): Promise<Map<string, string>> {
  return listMoves(root, 'diff-index', '--cached', sha);
}

export function movesIn(root: string, sha: string): Promise<Map<string, string>> {
  return listMoves(root, 'diff-tree', `${sha}^`, sha);
}

/** The newest commit that HEAD and `sha` share; `sha` itself where the clone shows none. */
export function forkPoint(root: string, sha: string): Promise<string> {
  return runGit(root, ['merge-base', sha, 'HEAD']).then(
    (output) => output.toString().trim(),
    () => sha,
  );
}
