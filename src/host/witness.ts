// What a run has looked at outside the process. While all of that is as it was, the same question has the same
// answer. Every read of the host comes by here, so no layer has to say what it depends on.
import { createHash } from 'node:crypto';
import { lstatSync, type Stats, statSync } from 'node:fs';
import { codeOf } from '../model/errors.js';

export interface GitCall {
  cwd: string;
  args: string[];
  /** Of its output, or of the way in which it failed. */
  digest: string;
}

export interface Witness {
  /** Absolute paths, each with its signature. One that ends in a slash is a folder whose entries were read. */
  files: [path: string, signature: string][];
  calls: GitCall[];
}

/** A second edit within the tick of a coarse clock (two seconds, on FAT) would leave the times as they are. */
const SETTLED_MILLISECONDS = 2500;
/** Given an object's id, these tell only of what cannot change. */
const ABOUT_OBJECTS = /^(log|blame|cat-file|ls-tree)$/;
const OBJECT_ID = /^[0-9a-f]{40}/;

/** None outside a recording, and once it is spoiled. */
let record: { files: Map<string, string>; calls: GitCall[] } | undefined;

/** No program can set `ctime`, so even an edit that restores the size and `mtime` changes this. */
export function stampOf({ dev, ino, size, mtimeMs, ctimeMs }: Stats): string | undefined {
  const isSettled = Date.now() - Math.max(ctimeMs, mtimeMs) > SETTLED_MILLISECONDS;
  return isSettled ? `${dev}:${ino}:${size}:${mtimeMs}:${ctimeMs}` : undefined;
}

/** None for a file that has only just changed. */
export function signatureOf(path: string, stat = lstatSync): string | undefined {
  try {
    const stats = stat(path, { throwIfNoEntry: false });
    if (!stats) return 'absent';
    // Its times change with every file that comes or goes, which matters only to whoever lists it.
    if (stats.isDirectory() && !path.endsWith('/')) return `${stats.dev}:${stats.ino}:${stats.mode}`;
    const stamp = stampOf(stats);
    if (!stamp || !stats.isSymbolicLink()) return stamp;
    const target = signatureOf(path, statSync);
    return target && `${stamp} ${target}`;
  } catch (error) {
    return codeOf(error);
  }
}

export function startWitness(): void {
  record = { files: new Map(), calls: [] };
}

/** For a run that leans on what cannot be checked again, such as stdin or the memory that was free. */
export function spoilWitness(): void {
  record = undefined;
}

export function takeWitness(): Witness | undefined {
  const witness = record && { files: [...record.files], calls: record.calls };
  record = undefined;
  return witness;
}

/** Call it before the read, so that an edit in between leaves a signature that never comes again. */
export function witnessFile(path: string, known?: string): void {
  if (!record || record.files.has(path)) return;
  const signature = known ?? signatureOf(path);
  if (signature) record.files.set(path, signature);
  else spoilWitness();
}

/** `running` is git's output. */
export const digestOfCall = (running: Promise<Buffer>): Promise<string> =>
  running.then((output) => createHash('sha1').update(output).digest('hex'), String);

export function witnessGit(cwd: string, args: string[], running: Promise<Buffer>): void {
  if (!record || (ABOUT_OBJECTS.test(args[0] ?? '') && args.some((each) => OBJECT_ID.test(each)))) return;
  // Until it is filled in, it matches nothing.
  const call = { cwd, args, digest: '' };
  record.calls.push(call);
  void digestOfCall(running).then((digest) => Object.assign(call, { digest }));
}
