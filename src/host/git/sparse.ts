// The files that a sparse checkout leaves off the disk are still part of the project. Reading them from git keeps
// a brief whole, and keeps a diff from taking them for deleted.
import { groupBy, memoize } from '../../model/collections.js';
import { LIMITS } from '../../model/limits.js';
import { dirOf, extensionOf } from '../../model/paths.js';
import { counted } from '../../model/text.js';
import type { FileTree, ReadResult } from '../file-tree.js';
import { exists } from '../files.js';
import type { Repository } from './repository.js';
import { readBlobNow, runGitNow } from './run.js';
import { isPartialClone } from './state.js';

/** Files are read in path order, so those of one kind that follow are fetched by the same process. */
const READ_AHEAD = 256;
const LINE_FEED = 10;

/** Each comes as a line `<id> blob <size>`, its bytes and a line feed. Large ones are left for when they are wanted. */
function readSmallBlobs(root: string, oids: string[]): Map<string, Buffer> {
  const sizes = runGitNow(root, ['cat-file', '--batch-check'], oids.join('\n'))?.toString() ?? '';
  const small = Array.from(sizes.matchAll(/^(\w+) blob (\d+)$/gm), ([, oid = '', size]) => ({
    oid,
    size: Number(size),
  })).filter(({ size }) => size <= LIMITS.sourceBytes);
  const output = runGitNow(root, ['cat-file', '--batch', '--buffer'], small.map(({ oid }) => oid).join('\n'));
  const blobs = new Map<string, Buffer>();
  if (!output) return blobs;
  let end = -1;
  for (const { oid, size } of small) {
    const start = output.indexOf(LINE_FEED, end + 1) + 1;
    end = start + size;
    blobs.set(oid, output.subarray(start, end));
  }
  return blobs;
}

function blobReader(root: string, oidOf: ReadonlyMap<string, string>): FileTree['read'] {
  const ofKind = groupBy(oidOf.keys(), extensionOf);
  const ahead = new Map<string, Map<string, Buffer>>();
  return (path, maxBytes): ReadResult => {
    const [kind, oid = ''] = [extensionOf(path), oidOf.get(path)];
    if (!ahead.get(kind)?.has(oid)) {
      const paths = ofKind.get(kind) ?? [];
      const from = paths.indexOf(path);
      ahead.set(
        kind,
        readSmallBlobs(
          root,
          paths.slice(from, from + READ_AHEAD).flatMap((each) => oidOf.get(each) ?? []),
        ),
      );
    }
    const bytes = ahead.get(kind)?.get(oid) ?? readBlobNow(root, oid, maxBytes + 1);
    if (!bytes) return { status: 'refused', reason: 'its content is not in this clone' };
    return bytes.length > maxBytes
      ? { status: 'too-large', size: bytes.length, head: bytes.subarray(0, maxBytes) }
      : { status: 'read', bytes };
  };
}

/** `unwatched` also has files that are on disk, with edits that their owner hides from git; the disk wins there. */
export function withSparseFiles(
  tree: FileTree,
  repository: Repository,
  unwatched: ReadonlyMap<string, string>,
): FileTree {
  const { root } = tree;
  const hasFolder = memoize((folder: string) => exists(`${root}/${folder}`));
  const away = new Map(
    [...unwatched].filter(([path]) => !hasFolder(dirOf(path)) || !exists(`${root}/${path}`)),
  );
  if (away.size === 0) return tree;
  const isPartial = isPartialClone(repository);
  const fate = isPartial ? 'not read, since this clone is partial' : 'read from git';
  const message = `${counted(away.size, 'file')} outside the sparse checkout, ${fate}`;
  const noted = { ...tree, diagnostics: [...tree.diagnostics, { kind: 'history' as const, message }] };
  if (isPartial) return noted;
  const readBlob = blobReader(root, away);
  return {
    ...noted,
    read: (path, maxBytes) => (away.has(path) ? readBlob(path, maxBytes) : tree.read(path, maxBytes)),
    stampOf: (path) => away.get(path) ?? tree.stampOf?.(path),
  };
}
