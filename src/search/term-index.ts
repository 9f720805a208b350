// The index: for each file, its terms and how often each occurs. An entry lies in the cache under the file's
// content or stamp, so only what changed is read again.
import { NO_CACHE, openCache } from '../host/cache.js';
import { decode, utf16Of } from '../host/decode.js';
import type { FileTree } from '../host/file-tree.js';
import { VERSION } from '../host/package.js';
import { LIMITS } from '../model/limits.js';
import type { RunContext } from '../run/context.js';
import type { Document } from './documents.js';
import { scan, TERM_BITS } from './scan.js';

/** Raise it when the scanner, the stemmer or the layout of an entry changes. */
const FORMAT = 2;
/** An entry is 32-bit numbers: the count of words, then each term with the logarithm of its count below it. */
const COUNT_BITS = 32 - TERM_BITS;
const COUNT_MASK = (1 << COUNT_BITS) - 1;
const COUNTS = Array.from({ length: COUNT_MASK + 1 }, (_, code) => 2 ** (code / 2));

/** A larger text file is data; among fixtures and samples, most that are a tenth of that size are. */
const LARGEST_TEXT = { usual: 1024 * 1024, aside: 100 * 1024 };
const SNIFFED_BYTES = 4096;
const PRIVATE_KEY = /-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:\s|\\n)+[\w+/:-]{10}/;

/** Empty for a file that is binary, too large or gone, and for a key that goes by an innocent name. */
export function readDocument(tree: FileTree, { path, kind, source }: Document): string {
  const limit = kind === 'aside' ? LARGEST_TEXT.aside : source ? LIMITS.sourceBytes : LARGEST_TEXT.usual;
  const result = tree.read(path, limit);
  const bytes =
    result.status === 'read' ? result.bytes : source && result.status === 'too-large' && result.head;
  if (!bytes || (!source && bytes.subarray(0, SNIFFED_BYTES).includes(0) && !utf16Of(bytes))) return '';
  const { text } = decode(bytes);
  return !source && PRIVATE_KEY.test(text) ? '' : text;
}

function entryOf(text: string): Buffer {
  const { terms, pairs } = scan(text);
  // Open addressing: a Map would take longer than the scan.
  const size = 2 ** Math.ceil(Math.log2(3 * terms.length + 1));
  const [keys, counts] = [new Int32Array(size), new Int32Array(size)];
  const slots: number[] = [];
  for (let at = 0; at < 2 * terms.length; at++) {
    const term = (at & 1 ? pairs : terms)[at >> 1] as number;
    if (term === 0) continue;
    let slot = term & (size - 1);
    while (keys[slot] !== 0 && keys[slot] !== term) slot = (slot + 1) & (size - 1);
    if (keys[slot] === 0) slots.push(slot);
    keys[slot] = term;
    (counts[slot] as number)++;
  }
  const entry = new Uint32Array(slots.length + 1);
  entry[0] = terms.length;
  for (let at = 0; at < slots.length; at++) {
    const slot = slots[at] as number;
    const code = Math.min(COUNT_MASK, 31 - Math.clz32(Math.min(counts[slot] as number, 1000) ** 2));
    entry[at + 1] = ((keys[slot] as number) << COUNT_BITS) | code;
  }
  return Buffer.from(entry.buffer);
}

/** The files that hold a term, by their place in the list of documents, and how often they do. */
export interface Postings {
  documents: number[];
  counts: number[];
}

export interface TermIndex {
  /** In words. */
  lengths: number[];
  /** One pass over the whole index, so ask for all terms at once. */
  lookUp(terms: Iterable<number>): Map<number, Postings>;
}

/** The low bits of the wanted terms turn nearly all others away before the Map is asked. */
const SIEVE_MASK = 0xffff;

function lookUp(entries: readonly DataView[], terms: Iterable<number>): Map<number, Postings> {
  const postings = new Map<number, Postings>();
  const sieve = new Uint8Array(SIEVE_MASK + 1);
  for (const term of terms) {
    postings.set(term, { documents: [], counts: [] });
    sieve[term & SIEVE_MASK] = 1;
  }
  entries.forEach((entry, document) => {
    for (let at = 4, end = entry.byteLength; at < end; at += 4) {
      const packed = entry.getInt32(at, true);
      if (sieve[(packed >>> COUNT_BITS) & SIEVE_MASK] === 0) continue;
      const found = postings.get(packed >>> COUNT_BITS);
      found?.documents.push(document);
      found?.counts.push(COUNTS[packed & COUNT_MASK] as number);
    }
  });
  return postings;
}

export function openTermIndex(run: RunContext, documents: readonly Document[]): TermIndex {
  const { tree, repository, useCache } = run;
  const cache = useCache
    ? openCache(`${repository?.commonDir ?? tree.root}\0terms`, `${VERSION} ${FORMAT}`)
    : NO_CACHE;
  const entries = documents.map((document) => {
    const identity = document.source?.hash ?? tree.stampOf?.(document.path);
    // How much of a file is read depends on its kind.
    const key = identity && `${identity}${document.kind === 'aside' ? '-' : ''}`;
    const known = key ? cache.getBytes(key) : undefined;
    const bytes = known ?? entryOf(readDocument(tree, document));
    if (key && !known) cache.setBytes(key, bytes);
    return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  });
  cache.save();
  return {
    lengths: entries.map((entry) => entry.getUint32(0, true)),
    lookUp: (terms) => lookUp(entries, terms),
  };
}
