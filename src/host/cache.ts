// A store of values by key, one file for each repository, in the user's cache folder. The file is replaced
// whole and carries a checksum, so that a killed or concurrent writer can cost time and never a wrong answer.
import { createHash } from 'node:crypto';
import { closeSync, openSync, readdirSync, readFileSync, readSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { writeAtomically } from './files.js';

export interface Cache {
  get(key: string): string | undefined;
  set(key: string, value: string): void;
  getBytes(key: string): Buffer | undefined;
  setBytes(key: string, value: Buffer): void;
  save(): void;
}

const FOLDER_LIMIT_BYTES = 512 * 1024 * 1024;
/** Entries that this run did not use serve other branches, worktrees and scopes; the newest are kept up to this. */
const SPARE_BYTES = 16 * 1024 * 1024;
/** A larger store is let go of once it is saved, and read again in the rare run that goes on to need it. */
const MOST_HELD = 20_000;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;
const OWN_FILE = /^\.?[0-9a-f]{32}\.cache(\.[0-9a-f]+\.tmp)?$/;
const HEADER_BYTES = 41;
/** Holds the keys of about 3,000 files. */
const USUAL_INDEX_BYTES = 512 * 1024;

const nothing = (): undefined => undefined;
export const NO_CACHE: Cache = {
  get: nothing,
  set: nothing,
  getBytes: nothing,
  setBytes: nothing,
  save: nothing,
};

export function cacheFolder(): string {
  const { CODE_DNA_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (CODE_DNA_CACHE_DIR) return CODE_DNA_CACHE_DIR;
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, 'code-dna');
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'code-dna', 'Cache');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'code-dna');
}

function header(version: string, parts: Uint8Array[]): string {
  const hash = createHash('sha1').update(version);
  for (const part of parts) hash.update(part);
  return `${hash.digest('hex')}\n`;
}

/** Where a value lies. A stored one is not decoded, or even sliced out, until it is asked for. */
interface Entry {
  bytes: Buffer;
  start: number;
  end: number;
}

/** After the checksum comes a line of JSON with each key and the length of its value, then the values. */
function readEntries(file: string, version: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const bytes = readFileSync(file);
  if (bytes.toString('latin1', 0, HEADER_BYTES) !== header(version, [bytes.subarray(HEADER_BYTES)]))
    return entries;
  let start = bytes.indexOf('\n', HEADER_BYTES) + 1;
  const [keys, lengths]: [string[], number[]] = JSON.parse(bytes.toString('utf8', HEADER_BYTES, start));
  keys.forEach((key, index) => {
    const end = start + (lengths[index] ?? 0);
    entries.set(key, { bytes, start, end });
    start = end;
  });
  return entries;
}

function serialise(entries: Map<string, Entry>, version: string): Buffer[] {
  const index = [[...entries.keys()], Array.from(entries.values(), ({ start, end }) => end - start)];
  // Values that lie side by side, as most do from one run to the next, are copied as one.
  const runs: Entry[] = [];
  for (const entry of entries.values()) {
    const last = runs.at(-1);
    if (last?.bytes === entry.bytes && last.end === entry.start) last.end = entry.end;
    else runs.push({ ...entry });
  }
  const parts = [
    Buffer.from(`${JSON.stringify(index)}\n`),
    ...runs.map(({ bytes, start, end }) => bytes.subarray(start, end)),
  ];
  return [Buffer.from(header(version, parts)), ...parts];
}

/** Drops the least recently written files past the folder's limit, and what killed writers left behind. */
function prune(folder: string): void {
  const files = readdirSync(folder)
    .filter((name) => OWN_FILE.test(name))
    .map((name) => ({ path: join(folder, name), stats: statSync(join(folder, name)) }))
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
  let total = 0;
  for (const { path, stats } of files) {
    total += stats.size;
    const abandoned = path.endsWith('.tmp') && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS;
    if (abandoned || total > FOLDER_LIMIT_BYTES) rmSync(path, { force: true });
  }
}

/** The cache only ever saves time, so none of its failures is the user's concern. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const nameOf = (identity: string): string =>
  `${createHash('sha256').update(identity).digest('hex').slice(0, 32)}.cache`;

function readValue(descriptor: number, key: string): string | undefined {
  const read = (position: number, length: number): Buffer => {
    const buffer = Buffer.allocUnsafe(length);
    return buffer.subarray(0, readSync(descriptor, buffer, 0, length, position));
  };
  let head = read(HEADER_BYTES, USUAL_INDEX_BYTES);
  for (let size = head.length; head.length === size && size > 0 && !head.includes('\n'); ) {
    size *= 2;
    head = read(HEADER_BYTES, size);
  }
  const indexBytes = head.indexOf('\n') + 1;
  const [keys, lengths]: [string[], number[]] = JSON.parse(head.toString('utf8', 0, indexBytes));
  const at = keys.indexOf(key);
  if (at < 0) return undefined;
  const start = lengths.slice(0, at).reduce((total, length) => total + length, HEADER_BYTES + indexBytes);
  return read(start, lengths[at] ?? 0).toString();
}

/**
 * One JSON value, without reading the whole store. That leaves the checksum and the version unchecked, so it is
 * only for a hint that an earlier release's value serves as well.
 */
export function peekCache(identity: string, key: string): unknown {
  return attempt(() => {
    const descriptor = openSync(join(cacheFolder(), nameOf(identity)), 'r');
    try {
      return JSON.parse(readValue(descriptor, key) ?? 'null') ?? undefined;
    } finally {
      closeSync(descriptor);
    }
  });
}

/** Opens the store called `identity`. What another `version` wrote reads as empty. */
export function openCache(identity: string, version: string): Cache {
  const name = nameOf(identity);
  const read = () =>
    attempt(() => readEntries(join(cacheFolder(), name), version)) ?? new Map<string, Entry>();
  let stored: Map<string, Entry> | undefined = read();
  let used = new Map<string, Entry>();
  let changed = false;
  // What a store held when it was let go had been used, or kept, already.
  const entries = (): Map<string, Entry> => {
    if (!stored) stored = used = new Map([...read(), ...used]);
    return stored;
  };
  const use = (key: string): Entry | undefined => {
    const entry = used.get(key) ?? entries().get(key);
    if (entry) used.set(key, entry);
    return entry;
  };
  const write = (): void => {
    let spare = 0;
    for (const [key, entry] of entries()) {
      if (used.has(key)) continue;
      spare += key.length + entry.end - entry.start;
      if (spare > SPARE_BYTES) break;
      used.set(key, entry);
    }
    writeAtomically(join(cacheFolder(), name), serialise(used, version));
    prune(cacheFolder());
  };
  const setBytes = (key: string, bytes: Buffer): void => {
    used.set(key, { bytes, start: 0, end: bytes.length });
    changed = true;
  };
  return {
    get(key) {
      const entry = use(key);
      return entry?.bytes.toString('utf8', entry.start, entry.end);
    },
    set: (key, value) => setBytes(key, Buffer.from(value)),
    getBytes(key) {
      const entry = use(key);
      return entry?.bytes.subarray(entry.start, entry.end);
    },
    setBytes,
    save() {
      if (changed) attempt(write);
      changed = false;
      if (used.size > MOST_HELD) [stored, used] = [undefined, new Map()];
    },
  };
}
