// The files of a commit, read from git's objects. The checkout and the index are never touched.
import { unique } from '../../model/collections.js';
import { DnaError, messageOf } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import type { BuiltInIgnores } from '../built-in-ignores.js';
import { createFileTree, type FileTree } from '../file-tree.js';
import { misnamedInTree, withoutMisnamed } from '../misnamed.js';
import { SUBMODULE_MODE, skippedRepository } from './list-files.js';
import { findRepository } from './repository.js';
import { readBlobNow, runGit } from './run.js';
import { isPartialClone } from './state.js';

const LINE_FEED = 10;
const LINK_MODE = '120000';

/** Manifests and tool configs: files that other layers are likely to ask for. */
const SIDE_FILE =
  /\.(jsonc?|toml|ya?ml|xml|mod|work|gradle|cfg|ini|\w+proj|sln|props|gemspec)$|(^|\/)(\.[^/]+|\w+file|(CMakeLists|requirements[^/]*)\.txt)$/;
/** A larger one is data, and is read only if asked for. */
const SIDE_FILE_BYTES = 64 * 1024;

type PathTest = (path: string) => boolean;

interface Entry {
  path: string;
  mode: string;
  oid: string;
  /** NaN for a blob that the clone lacks. */
  size: number;
}

function entriesIn(output: Buffer, ignores: BuiltInIgnores): Entry[] {
  const records = output.toString().split('\0');
  return records.slice(0, -1).flatMap((record) => {
    const tab = record.indexOf('\t');
    const [mode = '', , oid = '', size] = record.slice(0, tab).split(/ +/);
    const path = record.slice(tab + 1);
    return ignores.isInstalled(path) ? [] : [{ path, mode, oid, size: Number(size) }];
  });
}

/** One process for all of them: each is a line `<id> blob <size>`, its bytes and a line feed. */
async function readBlobs(root: string, oids: string[]): Promise<Map<string, Buffer>> {
  const input = oids.map((oid) => `${oid}\n`).join('');
  const output = await runGit(root, ['cat-file', '--batch', '--buffer'], input);
  const blobs = new Map<string, Buffer>();
  for (let at = 0; at < output.length; ) {
    const start = output.indexOf(LINE_FEED, at) + 1;
    const [oid = '', type, size] = output.toString('latin1', at, start - 1).split(' ');
    if (type !== 'blob') throw new Error(`the object ${oid} is missing`);
    blobs.set(oid, output.subarray(start, start + Number(size)));
    at = start + Number(size) + 1;
  }
  return blobs;
}

async function readTree(
  root: string,
  sha: string,
  ignores: BuiltInIgnores,
  isSource: PathTest,
  isPartial: boolean,
): Promise<FileTree> {
  const output = await runGit(root, ['ls-tree', '-r', '-z', '--long', sha]);
  const entries = entriesIn(output, ignores);
  const files = new Map(
    entries.filter(({ mode }) => mode !== SUBMODULE_MODE).map((file) => [file.path, file]),
  );
  const wanted = [...files.values()].filter(({ path, size }) =>
    isSource(path) ? size <= LIMITS.sourceBytes : size <= SIDE_FILE_BYTES && SIDE_FILE.test(path),
  );
  if (isPartial && [...files.values()].some(({ path, size }) => isSource(path) && Number.isNaN(size))) {
    throw new Error('a source file is missing');
  }
  const blobs = await readBlobs(root, unique(wanted.map(({ oid }) => oid)));
  const diagnostics = entries
    .filter(({ path }) => !files.has(path))
    .map(({ path }) => skippedRepository(path));
  const misnamed = misnamedInTree(output);
  const listing = withoutMisnamed({ paths: [...files.keys()], diagnostics }, (path) => misnamed.has(path));
  const tree = createFileTree(root, listing, (path, maxBytes) => {
    const { mode, oid, size } = files.get(path) as Entry;
    if (mode === LINK_MODE) return { status: 'refused', reason: 'it is a symbolic link' };
    const bytes = blobs.get(oid) ?? readBlobNow(root, oid, maxBytes);
    if (!bytes) return { status: 'refused', reason: 'its content is not in this clone' };
    return size > maxBytes
      ? { status: 'too-large', size, head: bytes.subarray(0, maxBytes) }
      : { status: 'read', bytes };
  });
  const preload = async (paths: readonly string[]): Promise<void> => {
    const oids = paths
      .flatMap((path) => files.get(path) ?? [])
      .filter(({ oid, size }) => size <= LIMITS.sourceBytes && !blobs.has(oid))
      .map(({ oid }) => oid);
    if (oids.length > 0)
      for (const [oid, bytes] of await readBlobs(root, unique(oids))) blobs.set(oid, bytes);
  };
  return { ...tree, preload };
}

/** The files under `root` at a commit. Source files and manifests are read at once, others on demand. */
export function openRevisionTree(
  root: string,
  sha: string,
  ignores: BuiltInIgnores,
  isSource: PathTest,
): Promise<FileTree> {
  const repository = findRepository(root);
  const isPartial = repository !== undefined && isPartialClone(repository);
  return readTree(root, sha, ignores, isSource, isPartial).catch((error) => {
    const cause = isPartial
      ? 'this partial clone lacks some of them, and code-dna downloads nothing. Clone without --filter, or check the revision out once'
      : messageOf(error);
    throw new DnaError(`Cannot read the files of the commit ${sha.slice(0, 12)}: ${cause}.`);
  });
}
