// Gets the facts of each source file: from the cache where its content is known, else from the pool.
import { setImmediate } from 'node:timers/promises';
import type { Cache } from '../host/cache.js';
import { decode, isCleanUtf8 } from '../host/decode.js';
import type { FileTree } from '../host/file-tree.js';
import { spoilWitness } from '../host/witness.js';
import type { Language } from '../languages/language.js';
import { pathAsRead, readerOfPath } from '../languages/registry.js';
import { mayPass } from '../languages/syntax/failures.js';
import type { Diagnostic } from '../model/dna.js';
import type { FileFacts } from '../model/facts.js';
import { LIMITS, megabytes } from '../model/limits.js';
import type { ParsedFile } from '../model/source-file.js';
import { factKey, hashOf } from './fact-cache.js';
import { createPool } from './pool/pool.js';
import { unparsedFacts } from './text-facts.js';
import { VENDORED_REASON, vendorFolderOf } from './vendored-modules.js';

export interface ReadContext {
  tree: FileTree;
  cache: Cache;
  report(diagnostic: Diagnostic): void;
  onProgress?(done: number, total: number): void;
  beforeParse?(text: string): void;
  /** Files whose facts lack this word may be left out, which spares decoding them. */
  onlyWith?: string;
}

/** Reading pauses this often, so that results from workers and from git are taken in. */
const FILES_PER_TURN = 128;
/** How far reading may run ahead of parsing. */
const CHARACTERS_AHEAD = 32_000_000;
/** Past the parse limit a file is still read, up to this, to be counted and hashed. */
const LARGEST_READ = LIMITS.sourceBytes * 16;

function diagnose({ path, facts }: ParsedFile, tree: FileTree): Diagnostic | undefined {
  // The same for all of its files, and so kept once.
  if (facts.notParsed === VENDORED_REASON)
    return { kind: 'skipped', path: vendorFolderOf(path, tree), message: VENDORED_REASON };
  if (facts.notParsed) return { kind: 'not-parsed', path, message: facts.notParsed };
  if (facts.errorLine === undefined) return undefined;
  const message = 'syntax that the grammar cannot read; the declarations around it were kept';
  return { kind: 'partly-parsed', path, line: facts.errorLine, message };
}

/** Files come back in the order of `paths`, without those that are gone or cannot be read. */
export async function readSources(
  paths: readonly string[],
  context: ReadContext,
  languageAt: (path: string) => Language | undefined = readerOfPath,
): Promise<ParsedFile[]> {
  const { tree, cache, report, onlyWith } = context;
  const files: (ParsedFile | undefined)[] = new Array(paths.length);
  const pool = createPool();
  let done = 0;

  const read = (path: string, index: number): void => {
    const language = languageAt(path);
    const readAs = language ? pathAsRead(path, language) : path;
    const isVendored = vendorFolderOf(path, tree) !== undefined;
    // The same content elsewhere is parsed in any case.
    const keyOf = (hash: string): string => factKey(hash, readAs) + (isVendored ? ' listed' : '');
    const finish = (hash: string, found?: FileFacts): void => {
      const facts = found && (language?.withPath?.(found, path) ?? found);
      if (facts) files[index] = { path, language: facts.language ?? language?.id ?? '', hash, facts };
      context.onProgress?.(++done, paths.length);
    };
    const fromCache = (hash: string | undefined): boolean => {
      const json = hash && cache.get(keyOf(hash));
      // A language that adds to the facts may add the word.
      const isWanted = !onlyWith || language?.withPath || json?.includes(onlyWith);
      if (json) finish(hash, isWanted ? JSON.parse(json) : undefined);
      return Boolean(json);
    };
    // Taken before the read, so that an edit in between leaves a stamp that never comes again.
    const stamp = tree.stampOf?.(path);
    const stampKey = stamp && `${stamp} ${path}`;
    if (stampKey && fromCache(cache.get(stampKey))) return;

    const result = tree.read(path, LARGEST_READ);
    if (result.status === 'absent' || result.status === 'refused') {
      if (result.status === 'refused') report({ kind: 'skipped', path, message: result.reason });
      finish('');
      return;
    }
    const bytes = result.status === 'read' ? result.bytes : result.head;
    const decoded = isCleanUtf8(bytes) ? undefined : decode(bytes);
    const hash = hashOf(decoded?.text ?? bytes);
    if (decoded?.guessed)
      report({ kind: 'encoding', path, message: `not UTF-8; read as ${decoded.guessed}` });
    else if (stampKey && cache.get(stampKey) !== hash) cache.set(stampKey, hash);
    const oversized = bytes.length > LIMITS.sourceBytes;
    if (!oversized && fromCache(hash)) return;
    const text = decoded?.text ?? bytes.toString();
    const parsed = (json: string): void => {
      const facts: FileFacts = JSON.parse(json);
      if (mayPass(facts.notParsed)) spoilWitness();
      else cache.set(keyOf(hash), json);
      finish(hash, facts);
    };
    const failed = (reason: string) => parsed(JSON.stringify(unparsedFacts(text, reason)));
    if (oversized) finish(hash, unparsedFacts(text, `it is over ${megabytes(LIMITS.sourceBytes)}`));
    else if (isVendored) failed(VENDORED_REASON);
    else {
      context.beforeParse?.(text);
      pool.add({ path: readAs, text, done: parsed, failed });
    }
  };

  try {
    for (const [index, path] of paths.entries()) {
      read(path, index);
      if (index % FILES_PER_TURN === FILES_PER_TURN - 1) await setImmediate(pool.drain(CHARACTERS_AHEAD));
    }
    await pool.drain();
  } finally {
    pool.close();
  }
  cache.save();
  const found = files.filter((file) => file !== undefined);
  for (const diagnostic of found.map((file) => diagnose(file, tree))) if (diagnostic) report(diagnostic);
  return found;
}
