// Turns a text into terms. A term is the hash of a word's stem, so an index is small and holds no text.
// Every byte of a project passes through here, hence character codes in place of regular expressions.
import { unique } from '../model/collections.js';
import { FILLER, stem } from './words.js';

/** Three lists with one entry for each word that counts. */
export interface Words {
  terms: number[];
  /** The term for this word together with the one before; 0 where they do not stand side by side. */
  pairs: number[];
  /** Offsets in the text. */
  starts: number[];
}

export const TERM_BITS = 28;

const [UNKNOWN, OTHER, LOWER, UPPER, DIGIT, IDEOGRAPH] = [0, 1, 2, 3, 4, 5];
const [LINE_FEED, SMALL_S] = [10, 115];
/** As in `a::b` and `a, b`. Words that are further apart are no pair. */
const WIDEST_GAP = 2;
/** Anything longer is a key or a digest. */
const LONGEST_WORD = 40;
/** A shorter number counts only as the end of a name, as in `utf8`. */
const SHORTEST_NUMBER = 3;

const classes = new Uint8Array(0x10000);

function classify(code: number): number {
  const character = String.fromCharCode(code);
  if (/\p{Lu}/u.test(character)) return UPPER;
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u.test(character)) return IDEOGRAPH;
  if (/[\p{L}\p{M}]/u.test(character)) return LOWER;
  return /\d/.test(character) ? DIGIT : OTHER;
}

function classAt(text: string, at: number): number {
  if (at >= text.length) return OTHER;
  const code = text.charCodeAt(at);
  if (classes[code] === UNKNOWN) classes[code] = classify(code);
  return classes[code] as number;
}

const FNV = { start: 0x811c9dc5 | 0, prime: 0x01000193 };

function hashOf(text: string, start: number, end: number): number {
  let hash = FNV.start;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV.prime);
  return hash;
}

/** Never 0. */
function toTerm(hash: number): number {
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> (32 - TERM_BITS) || 1;
}

/** The term of a word in lower case; 0 for filler. */
export function termOf(word: string): number {
  if (FILLER.has(word)) return 0;
  const bare = stem(word);
  return toTerm(hashOf(bare, 0, bare.length));
}

export function pairOf(first: number, second: number): number {
  return toTerm(Math.imul(first, 0x9e3779b1) + second);
}

/** The spellings met last, by hash, which spares nearly every word the stemmer. */
const SLOTS = 1 << 16;
const spellings = new Int32Array(SLOTS);
const termsOfSpellings = new Int32Array(SLOTS);

function termAt(text: string, start: number, end: number): number {
  const hash = hashOf(text, start, end);
  const slot = (hash ^ (hash >>> 16)) & (SLOTS - 1);
  if (spellings[slot] !== hash) {
    spellings[slot] = hash;
    termsOfSpellings[slot] = termOf(text.slice(start, end).toLowerCase());
  }
  return termsOfSpellings[slot] as number;
}

function endOfRun(text: string, from: number, kind: number): number {
  let end = from;
  while (classAt(text, end) === kind) end++;
  return end;
}

/** Splits as `splitWords` does, except that in scripts without spaces each character is a word. */
export function endOfWord(text: string, start: number): number {
  const kind = classAt(text, start);
  if (kind === IDEOGRAPH) return start + 1;
  const end = endOfRun(text, start + 1, kind);
  if (kind !== UPPER || classAt(text, end) !== LOWER) return end;
  if (end === start + 1) return endOfRun(text, end, LOWER);
  // The last capital of `HTTPHeader` starts the next word, and that of `URLs` does not.
  return text.charCodeAt(end) === SMALL_S && classAt(text, end + 1) !== LOWER ? end + 1 : end - 1;
}

export function scan(text: string): Words {
  const words: Words = { terms: [], pairs: [], starts: [] };
  let previous = 0;
  let gap = 1;
  for (let at = 0; at < text.length; ) {
    const kind = classAt(text, at);
    if (kind === OTHER) {
      if (++gap > WIDEST_GAP || text.charCodeAt(at) === LINE_FEED) previous = 0;
      at++;
      continue;
    }
    const end = endOfWord(text, at);
    const counts = end - at <= LONGEST_WORD && (kind !== DIGIT || gap === 0 || end - at >= SHORTEST_NUMBER);
    const term = counts ? termAt(text, at, end) : 0;
    if (term !== 0) {
      words.terms.push(term);
      words.pairs.push(previous === 0 ? 0 : pairOf(previous, term));
      words.starts.push(at);
      previous = term;
    }
    gap = 0;
    at = end;
  }
  return words;
}

/** The different words and pairs of a short text, such as a name. */
export function termsIn(text: string): number[] {
  const { terms, pairs } = scan(text);
  return unique([...terms, ...pairs.filter(Boolean)]);
}
