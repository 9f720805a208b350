// Single files on disk, outside any tree: reading within a size limit, and writing without loss.
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { codeOf, DnaError, messageOf } from '../model/errors.js';
import { megabytes } from '../model/limits.js';
import type { ReadResult } from './file-tree.js';
import { spoilWitness, stampOf, witnessFile } from './witness.js';

/** Not following a link keeps reads inside the tree; not blocking keeps a named pipe from hanging the run. */
const READ_FLAGS = fs.constants.O_RDONLY | (fs.constants.O_NOFOLLOW ?? 0) | (fs.constants.O_NONBLOCK ?? 0);

const LINK_REASON = 'it is a symbolic link';
const REASONS: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ELOOP: LINK_REASON,
  ENOENT: 'no such file',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

export function reasonOf(error: unknown): string {
  return REASONS[codeOf(error) ?? ''] ?? codeOf(error) ?? messageOf(error);
}

export function readRegularFile(path: string, maxBytes: number): ReadResult {
  witnessFile(path);
  // Windows has no such flag, so there the link is looked for first.
  if (!fs.constants.O_NOFOLLOW && isLink(path)) return { status: 'refused', reason: LINK_REASON };
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(path, READ_FLAGS);
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile()) return { status: 'refused', reason: 'it is not a regular file' };
    const buffer = Buffer.allocUnsafe(Math.min(stats.size, maxBytes));
    const bytes = buffer.subarray(0, fs.readSync(descriptor, buffer));
    return stats.size > maxBytes
      ? { status: 'too-large', size: stats.size, head: bytes }
      : { status: 'read', bytes };
  } catch (error) {
    const gone = codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';
    // A lack of handles or memory, for one, will pass.
    if (!REASONS[codeOf(error) ?? '']) spoilWitness();
    return gone ? { status: 'absent' } : { status: 'refused', reason: reasonOf(error) };
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** Reads a file that the user named, which may be a link or a pipe. `what` is for messages: "snapshot". */
export function readNamedFile(path: string, what: string, maxBytes: number): Buffer {
  spoilWitness();
  try {
    const bytes = fs.statSync(path).size > maxBytes ? undefined : fs.readFileSync(path);
    if (bytes && bytes.length <= maxBytes) return bytes;
  } catch (error) {
    throw new DnaError(`Cannot read the ${what} ${path}: ${reasonOf(error)}.`);
  }
  throw new DnaError(`The ${what} ${path} is over the limit of ${megabytes(maxBytes)}.`);
}

export function kindOf(path: string): 'file' | 'directory' | 'other' | 'absent' {
  witnessFile(path);
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (!stats) return 'absent';
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : 'other';
  } catch {
    return 'absent';
  }
}

/** Of a link itself, and not of its target. */
function statsOf(path: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The same again only while the file's content is. */
export function stampOfFile(path: string): string | undefined {
  const stats = statsOf(path);
  const stamp = stats?.isFile() ? stampOf(stats) : undefined;
  witnessFile(path, stamp);
  return stamp;
}

export function readFolder(path: string): fs.Dirent[] {
  witnessFile(`${path}/`);
  return fs.readdirSync(path, { withFileTypes: true });
}

export const exists = (path: string): boolean => kindOf(path) !== 'absent';

export function isLink(path: string): boolean {
  const found = statsOf(path)?.isSymbolicLink() ?? false;
  // What becomes a link later shows in the listing, or when it is read.
  if (found) witnessFile(path);
  return found;
}

function resolveLinks(path: string, linksLeft = 40): string {
  const absolute = resolve(path);
  try {
    return fs.realpathSync.native(absolute);
  } catch {
    if (dirname(absolute) === absolute) return absolute;
    const folder = resolveLinks(dirname(absolute), linksLeft);
    const own = join(folder, basename(absolute));
    const dangling = linksLeft > 0 && statsOf(own)?.isSymbolicLink();
    return dangling ? resolveLinks(resolve(folder, fs.readlinkSync(own)), linksLeft - 1) : own;
  }
}

/** The absolute path with every link resolved, also where its last parts do not exist yet. */
export function realPath(path: string): string {
  witnessFile(resolve(path));
  return resolveLinks(path);
}

/** `path` as a project path under `root`, or undefined if it, or a link on the way, leads out of `root`. */
export function projectPath(root: string, path: string): string | undefined {
  const inside = relative(realPath(root), realPath(resolve(root, path)));
  const leaves = inside === '..' || inside.startsWith(`..${sep}`) || isAbsolute(inside);
  return leaves ? undefined : inside.split(sep).join('/');
}

/** The real path of a folder that the user named. */
export function requireDirectory(path: string): string {
  const kind = kindOf(path);
  if (kind === 'directory') return realPath(path);
  throw new DnaError(
    kind === 'absent'
      ? `The path ${path} does not exist. Give the folder of a project.`
      : `The path ${path} is not a folder. Give the folder that holds it.`,
  );
}

type Content = string | Uint8Array | Uint8Array[];

/** A list is joined so many parts at a time, since the whole may be large and each part small. */
const PARTS_PER_WRITE = 2000;

function writeContent(path: string, flags: string, content: Content): void {
  const descriptor = fs.openSync(path, flags);
  try {
    if (!Array.isArray(content)) fs.writeFileSync(descriptor, content);
    else
      for (let at = 0; at < content.length; at += PARTS_PER_WRITE)
        fs.writeFileSync(descriptor, Buffer.concat(content.slice(at, at + PARTS_PER_WRITE)));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Readers see the old content or the new, never a part. A link stays a link, and permissions are kept. */
export function writeAtomically(path: string, content: Content): void {
  let temporary: string | undefined;
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    // Renaming over a device or a pipe, such as /dev/null, would replace it.
    if (existing && !existing.isFile()) {
      writeContent(path, 'w', content);
      return;
    }
    const target = resolveLinks(path);
    fs.mkdirSync(dirname(target), { recursive: true });
    temporary = join(dirname(target), `.${basename(target)}.${randomBytes(6).toString('hex')}.tmp`);
    writeContent(temporary, 'wx', content);
    if (existing) fs.chmodSync(temporary, existing.mode);
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary) fs.rmSync(temporary, { force: true });
    throw new DnaError(`Cannot write ${path}: ${reasonOf(error)}.`);
  }
}
