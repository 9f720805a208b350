// What was merged after a cut, read from git and not through the product.
import { git } from '../backtest/commits.js';

/** One for each commit of the main line, oldest first. A merge stands for its whole branch. */
export function changesBetween(root, from, to) {
  const options = [
    '--first-parent',
    '--diff-merges=first-parent',
    '--reverse',
    '--relative',
    '--name-status',
  ];
  const read = (moves) => git(root, 'log', ...options, moves, '-z', '--format=%x01', `${from}..${to}`, '--');
  let log;
  try {
    log = read('-M');
  } catch {
    // Only exact moves can be found where the clone lacks old contents.
    log = read('-M100%');
  }
  return log
    .split('\x01')
    .slice(1)
    .map((record) => {
      const fields = record.split('\0').slice(1);
      const change = { added: [], edited: [], removed: [], arrived: [] };
      while (fields.length > 1) {
        const [status, path] = [fields.shift().trim()[0], fields.shift()];
        change[{ A: 'added', D: 'removed', R: 'removed' }[status] ?? 'edited'].push(path);
        if (status === 'R') change.arrived.push(fields.shift());
      }
      return change;
    });
}

/** The files of a commit, kept up to date by `apply`. A folder is asked for with its final `/`. */
export function treeAt(paths) {
  const counts = new Map();
  const count = (path, by) => {
    const folders = Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1));
    for (const each of [path, ...folders]) counts.set(each, (counts.get(each) ?? 0) + by);
  };
  for (const path of paths) count(path, 1);
  return {
    exists: (path) => counts.get(path) > 0,
    apply({ added, arrived, removed }) {
      for (const path of [...added, ...arrived]) count(path, 1);
      for (const path of removed) count(path, -1);
    },
  };
}
