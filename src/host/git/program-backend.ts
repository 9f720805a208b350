// History through the git program. Every option that the repository's config could set is given here.
import type { BlamedLines, Change, Commit, GitBackend } from './backend.js';
import type { Repository } from './repository.js';
import { askGit, runGit } from './run.js';
import { shallowBoundary } from './state.js';

/** Moves with edits are looked for among this many added and deleted files of a commit; the search is quadratic. */
const RENAME_LIMIT = 1000;
const LOG_OPTIONS = [
  ...['--format=%x00%H %P%x00%an%x00%ae%x00%ct%x00%s', '-z', '--name-status', '--root', '--encoding=UTF-8'],
  ...['--no-color', '--no-notes', '--no-ext-diff', '--no-textconv', '--ignore-submodules=none'],
  ...['-O/dev/null', `-l${RENAME_LIMIT}`],
];
/** Git reads a larger count as a negative one, or refuses it. */
const MAX_COUNT = 2 ** 31 - 1;
const KINDS: Record<string, Change['kind']> = { A: 'added', D: 'deleted' };

/** Fields end in NUL. A commit is an empty field, five of its own, then a status and paths for each change. */
function parseLog(output: string, boundary: ReadonlySet<string>): Commit[] {
  const fields = output.split('\0');
  const commits: Commit[] = [];
  let at = 1;
  const next = () => fields[at++] ?? '';
  while (at < fields.length - 1) {
    const [ids, name, email, time, subject] = [next(), next(), next(), next(), next()];
    const changes: Change[] = [];
    for (let status = next().trim(); status !== ''; status = next()) {
      if (status.startsWith('R')) changes.push({ kind: 'renamed', from: next(), path: next() });
      else changes.push({ kind: KINDS[status] ?? 'modified', path: next() });
    }
    const [sha = '', ...parents] = ids.trim().split(' ');
    const commit = { sha, parents, author: { name, email }, time: Number(time), subject, changes };
    commits.push(boundary.has(sha) ? { ...commit, changes: [], boundary: true } : commit);
  }
  return commits;
}

/** Each run of lines starts with its commit and length; the first run of a commit goes on to describe it. */
function parseBlame(output: string, boundary: ReadonlySet<string>): BlamedLines[] {
  const bySha = new Map<string, BlamedLines>();
  let current: BlamedLines | undefined;
  for (const line of output.split('\n')) {
    const [, sha, length] = /^([0-9a-f]{40,}) \d+ \d+ (\d+)$/.exec(line) ?? [];
    if (sha) {
      current = bySha.get(sha) ?? { author: { name: '', email: '' }, lines: 0 };
      current.lines += Number(length);
      bySha.set(sha, current);
    } else if (current && line.startsWith('author ')) current.author.name = line.slice('author '.length);
    else if (current && line.startsWith('author-mail <'))
      current.author.email = line.slice('author-mail <'.length, -1);
  }
  return [...bySha].filter(([sha]) => !boundary.has(sha)).map(([, blamed]) => blamed);
}

export function programBackend(repository: Repository): GitBackend {
  const { top } = repository;
  return {
    head: () => askGit(top, ['rev-parse', '--verify', '--quiet', 'HEAD']),
    async log(sha, depth, moves) {
      const count = `--max-count=${Math.min(depth, MAX_COUNT)}`;
      const similarity = moves === 'exact' ? '-M100%' : '-M50%';
      const output = await runGit(top, ['log', ...LOG_OPTIONS, count, similarity, sha, '--']);
      return parseLog(output.toString(), shallowBoundary(repository));
    },
    async remotes() {
      const output = await askGit(top, ['config', '--local', '-z', '--get-regexp', '^remote\\..*\\.url$']);
      return Array.from(
        (output ?? '').matchAll(/remote\.(.*)\.url\n([^\0]*)/g),
        ([, name = '', url = '']) => [name, url],
      );
    },
    async blame(sha, path, ignored) {
      const options = ['--incremental', '--no-textconv', '--encoding=UTF-8', '--no-ignore-revs-file'];
      const skipping = ignored.map((commit) => `--ignore-rev=${commit}`);
      const output = await runGit(top, ['blame', ...options, ...skipping, sha, '--', path]);
      return parseBlame(output.toString(), new Set([...shallowBoundary(repository), ...ignored]));
    },
  };
}
