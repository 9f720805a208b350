// The files of the working tree that differ from a commit. We compare them ourselves, since git would run the
// repository's filters to do it.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { LIMITS } from '../../model/limits.js';
import type { FileTree } from '../file-tree.js';
import { kindOf } from '../files.js';
import { misnamedInTree } from '../misnamed.js';
import { runGit } from './run.js';

export interface ChangedFiles {
  /** Edited or new, tracked or not. */
  present: string[];
  deleted: string[];
}

const SHA1_DIGITS = 40;
const FILE_RECORD = /(?:^|\0)100\d{3} blob (\w+)\t([^\0]+)/g;

const isBlob = (bytes: Buffer, oid: string): boolean =>
  createHash(oid.length === SHA1_DIGITS ? 'sha1' : 'sha256')
    .update(`blob ${bytes.length}\0`)
    .update(bytes)
    .digest('hex') === oid;

function differs(tree: FileTree, path: string, oid: string | undefined): boolean {
  const result = tree.read(path, LIMITS.sourceBytes);
  if (result.status !== 'read') return false;
  if (oid === undefined) return true;
  if (isBlob(result.bytes, oid)) return false;
  // A checkout may have other line ends than the commit.
  return !isBlob(Buffer.from(result.bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'), oid);
}

/** Links, and files too large to parse, are left out. */
export async function changedSince(tree: FileTree, sha: string): Promise<ChangedFiles> {
  const output = await runGit(tree.root, ['ls-tree', '-r', '-z', sha]);
  const [listing, misnamed] = [output.toString(), misnamedInTree(output)];
  const committed = new Map(Array.from(listing.matchAll(FILE_RECORD), ([, oid, path = '']) => [path, oid]));
  const isGone = (path: string) =>
    kindOf(join(tree.root, path)) === 'absent' && tree.read(path, 1).status === 'absent';
  return {
    present: tree.paths.filter((path) => differs(tree, path, committed.get(path))),
    deleted: [...committed.keys()].filter((path) => !misnamed.has(path) && isGone(path)),
  };
}
