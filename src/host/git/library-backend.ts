// History through isomorphic-git, for machines without the git program. Loaded only there.
import fs from 'node:fs';
import { listRemotes } from 'isomorphic-git';
import { increment } from '../../model/collections.js';
import { spoilWitness } from '../witness.js';
import type { BlamedLines, Commit, GitBackend, Moves } from './backend.js';
import { type Objects, openObjects } from './objects.js';
import type { Repository } from './repository.js';
import { readHead, shallowBoundary } from './state.js';

type Boundary = ReadonlySet<string>;

/** In the order of `git log`: of the commits reached so far, the newest comes next. */
async function walkLog(
  objects: Objects,
  boundary: Boundary,
  sha: string,
  depth: number,
  moves: Moves,
): Promise<Commit[]> {
  const commits: Commit[] = [];
  const seen = new Set([sha]);
  const queue = [{ oid: sha, ...(await objects.commit(sha)) }];
  for (let next = queue.shift(); next && commits.length < depth; next = queue.shift()) {
    const isCut = boundary.has(next.oid);
    const parents = await Promise.all(
      (isCut ? [] : next.parent).map(async (oid) => ({ oid, ...(await objects.commit(oid)) })),
    );
    const [paragraph = ''] = next.message.trim().split(/\n\s*\n/);
    commits.push({
      sha: next.oid,
      parents: parents.map(({ oid }) => oid),
      author: { name: next.author.name, email: next.author.email },
      time: next.committer.timestamp,
      subject: paragraph.replaceAll('\n', ' '),
      changes: isCut || parents.length > 1 ? [] : await objects.changes(parents[0]?.tree, next.tree, moves),
      ...(isCut && { boundary: true }),
    });
    for (const parent of parents) if (!seen.has(parent.oid)) queue.push(parent);
    for (const parent of parents) seen.add(parent.oid);
    queue.sort((a, b) => b.committer.timestamp - a.committer.timestamp);
  }
  return commits;
}

/** The lines that are also in `earlier`, each as often as it is there. */
function survivors(lines: readonly string[], earlier: readonly string[]): string[] {
  const left = new Map<string, number>();
  for (const line of earlier) increment(left, line);
  return lines.filter((line) => {
    increment(left, line, -1);
    return (left.get(line) ?? 0) >= 0;
  });
}

/** Lines are matched by text and not by position, and a merge that changed the file follows its first parent. */
async function walkBlame(
  objects: Objects,
  boundary: Boundary,
  sha: string,
  file: string,
  ignored: readonly string[],
) {
  const blamed: BlamedLines[] = [];
  const blobAt = async (oid: string, path: string) => objects.find((await objects.commit(oid)).tree, path);
  let path = file;
  let blob = await blobAt(sha, path);
  let lines = blob ? await objects.linesOf(blob) : [];
  for (let oid: string | undefined = sha; oid && lines.length > 0 && !boundary.has(oid); ) {
    const { parent, author, tree }: Awaited<ReturnType<Objects['commit']>> = await objects.commit(oid);
    const isIgnored = ignored.includes(oid);
    const earlier = await Promise.all(parent.map((each) => blobAt(each, path)));
    oid = parent[Math.max(0, earlier.indexOf(blob))];
    if (earlier.includes(blob)) continue;
    if (oid && !earlier[0]) {
      const changes = await objects.changes((await objects.commit(oid)).tree, tree, 'similar');
      path = changes.find((change) => change.path === path)?.from ?? path;
    }
    blob = oid && (await blobAt(oid, path));
    const before = blob ? await objects.linesOf(blob) : [];
    // Matching by text cannot follow a line through a reformatting, so the lines before it stand in.
    const kept = isIgnored ? before.slice(0, lines.length) : survivors(lines, before);
    if (kept.length < lines.length && !isIgnored) blamed.push({ author, lines: lines.length - kept.length });
    lines = kept;
  }
  return blamed;
}

export function libraryBackend(repository: Repository): GitBackend {
  // It reads files by itself.
  spoilWitness();
  const gitdir = repository.commonDir;
  const objects = openObjects(gitdir);
  const boundary = shallowBoundary(repository);
  return {
    head: async () => readHead(repository).sha,
    log: (sha, depth, moves) => walkLog(objects, boundary, sha, depth, moves),
    remotes: async () => (await listRemotes({ fs, gitdir })).map(({ remote, url }) => [remote, url]),
    blame: (sha, path, ignored) => walkBlame(objects, boundary, sha, path, ignored),
  };
}
