// A short list of keys in the cache folder that several processes may add to at once. Each line is appended in
// one write, so the order of the lines settles who was first, and no lock can be left behind.
import { createHash } from 'node:crypto';
import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, cacheFolder } from './cache.js';

export interface Journal {
  keys(): string[];
  /** `first` for exactly one caller; `unknown` where nothing can be remembered. */
  add(key: string): 'first' | 'known' | 'unknown';
  clear(): void;
}

/** Some thousands of keys, which is more than one context window has seen. Past it a journal starts over. */
const MOST_CHARACTERS = 256 * 1024;
const MOST_JOURNALS = 100;

export const NO_JOURNAL: Journal = { keys: () => [], add: () => 'unknown', clear: () => {} };

function keepNewest(folder: string): void {
  const names = readdirSync(folder);
  if (names.length <= MOST_JOURNALS) return;
  const files = names
    .map((name) => join(folder, name))
    .map((path) => ({ path, time: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((a, b) => b.time - a.time);
  for (const { path } of files.slice(MOST_JOURNALS)) rmSync(path, { force: true });
}

export function openJournal(identity: string): Journal {
  const folder = join(cacheFolder(), 'journals');
  const file = join(folder, createHash('sha256').update(identity).digest('hex').slice(0, 32));
  const read = () => attempt(() => readFileSync(file, 'utf8')) ?? '';
  const clear = () => attempt(() => rmSync(file, { force: true }));

  // A line is the key as a JSON string, a tab and its writer. The line end goes first, so a torn line spoils no other.
  function add(key: string): ReturnType<Journal['add']> {
    const start = `\n${JSON.stringify(key)}\t`;
    const before = read();
    if (before.includes(start)) return 'known';
    if (before.length > MOST_CHARACTERS) clear();
    const line = `${start}${process.pid};`;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    appendFileSync(file, line);
    if (before === '') attempt(() => keepNewest(folder));
    const after = read();
    if (!after.includes(line)) return 'unknown';
    return after.startsWith(line, after.indexOf(start)) ? 'first' : 'known';
  }

  return {
    keys: () =>
      read()
        .split('\n')
        .flatMap(
          (line) =>
            (line.startsWith('"') && attempt((): string => JSON.parse(line.split('\t')[0] ?? ''))) || [],
        ),
    add: (key) => attempt(() => add(key)) ?? 'unknown',
    clear,
  };
}
