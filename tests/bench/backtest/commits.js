// The backtest reads history itself, so that neither its answers nor its baselines move with the product.
import { execFileSync } from 'node:child_process';

const FIX = /\b((bug|hot)?fix(e[sd]|ing)?|bugs?|regressions?|crash(e[sd]|ing)?)\b/i;
/** A larger commit is a sweep, and says nothing of any one file. */
const MAX_FILES = 30;

export function git(root, ...args) {
  return execFileSync('git', args, { cwd: root, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 30 }).trim();
}

function readLog(root, selection) {
  const options = ['--no-merges', '--relative', '--name-status', '-z', '--format=%x01%s', ...selection, '--'];
  try {
    return git(root, 'log', '-M', ...options);
  } catch {
    // Only exact moves can be found where the clone lacks old contents.
    return git(root, 'log', '-M100%', ...options);
  }
}

/** Commits other than merges. A change is `[path before, path after]`, with none where the file did not exist. */
function readCommits(root, ...selection) {
  const records = readLog(root, selection).split('\x01');
  return records.slice(1).map((record) => {
    const [subject, ...fields] = record.split('\0');
    const changes = [];
    while (fields.length > 1) {
      const [status, path] = [fields.shift().trim()[0], fields.shift()];
      const after = status === 'R' ? fields.shift() : path;
      changes.push([status === 'A' ? undefined : path, status === 'D' ? undefined : after]);
    }
    return { isFix: FIX.test(subject), changes };
  });
}

/** Walks away from the cut, and gives each commit the paths that its files had at the cut. */
function withPathsAtCut(commits, paths, sidesOf) {
  const atCut = new Map(paths.map((path) => [path, path]));
  return commits.map((commit) => {
    const known = commit.changes.map(sidesOf).filter(([near]) => atCut.has(near));
    const found = known.map(([near, far]) => [far, atCut.get(near)]);
    for (const [far, path] of found) if (far) atCut.set(far, path);
    return { ...commit, found };
  });
}

/** The `depth` commits up to the cut, newest first, each with those of `paths` that it touched. */
export function commitsBefore(root, cut, paths, depth) {
  const commits = readCommits(root, `--max-count=${depth}`, cut);
  return withPathsAtCut(commits, paths, (change) => change.toReversed()).map(({ isFix, found }) => ({
    isFix,
    paths: found.map(([, path]) => path),
  }));
}

/** One entry for each time that a commit after the cut edited one of `paths`, even under a new name. */
export function editsAfter(root, cut, paths, end = 'HEAD') {
  const commits = readCommits(root, '--reverse', '--topo-order', `${cut}..${end}`);
  return withPathsAtCut(commits, paths, (change) => change)
    .filter(({ changes }) => changes.length <= MAX_FILES)
    .flatMap(({ isFix, found }) => found.filter(([after]) => after).map(([, path]) => ({ path, isFix })));
}
