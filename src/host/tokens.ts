// Counts o200k tokens exactly. A budget that must never be exceeded cannot rest on an estimate, and tokenizer
// libraries take half a second to load their vocabulary; this one is a hash table written at build time.
import { lazy } from '../model/collections.js';
import { readAsset } from './package.js';

/** Must match the writer in scripts/assets.js. */
const SLOTS = 1 << 19;
const NO_TOKEN = 0x7fffffff;
/** Merging is quadratic, so an absurdly long word is charged one token a byte, which is its upper bound. */
const LONGEST_MERGED = 2000;

/** The encoding's rule for cutting text into pieces that no token crosses, over the given character classes. */
function piecePattern(letter: string, digit: string, upper: string, lower: string, space: string): RegExp {
  const lead = `[^\\r\\n${letter}${digit}]?`;
  const contraction = "(?:'(?:[sSſdDmMtT]|[lL][lL]|[vVrR][eE]))?";
  const alternatives = [
    `${lead}[${upper}]*[${lower}]+${contraction}`,
    `${lead}[${upper}]+[${lower}]*${contraction}`,
    `[${digit}]{1,3}`,
    ` ?[^${space}${letter}${digit}]+[\\r\\n/]*`,
    `[${space}]*[\\r\\n]+`,
    `[${space}]+(?![^${space}])`,
    `[${space}]+`,
  ];
  return new RegExp(alternatives.join('|'), 'gu');
}

// Unicode classes are slow to compile, and text whose only other characters are our own punctuation needs none.
const NEEDS_UNICODE = /[^\t-~…→←↔·×–—]/;
const simplePieces = piecePattern('A-Za-z', '0-9', 'A-Z', 'a-z', '\\s');
const unicodePieces = lazy(() => {
  const caseless = '\\p{Lm}\\p{Lo}\\p{M}';
  return piecePattern(
    '\\p{L}',
    '\\p{N}',
    `\\p{Lu}\\p{Lt}${caseless}`,
    `\\p{Ll}${caseless}`,
    '\\p{White_Space}',
  );
});

export const loadVocabulary = lazy(() => {
  const file = readAsset('o200k.bin');
  const count = file.readUInt32LE(0);
  const words = new Uint32Array(file.buffer, file.byteOffset + 4, SLOTS + count + 1);
  return { slots: words, offsets: words.subarray(SLOTS), bytes: file.subarray(4 + words.byteLength) };
});

/** Shared by every call, since allocating costs more than merging. A character is at most three bytes. */
const piece = Buffer.allocUnsafeSlow(LONGEST_MERGED * 3);
/** By the offset at which a part starts: where the next one does, and the rank of the two joined. */
const nexts = new Int32Array(piece.length + 1);
const ranks = new Int32Array(piece.length + 1);

function rankOf(start: number, end: number): number {
  const { slots, offsets, bytes } = loadVocabulary();
  let hash = 2166136261;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ (piece[at] ?? 0), 16777619);
  for (let slot = hash & (SLOTS - 1); ; slot = (slot + 1) & (SLOTS - 1)) {
    const entry = slots[slot];
    if (!entry) return NO_TOKEN;
    const from = offsets[entry - 1] ?? 0;
    if (offsets[entry] !== from + end - start) continue;
    let at = start;
    while (at < end && piece[at] === bytes[from + at - start]) at++;
    if (at === end) return entry - 1;
  }
}

/** Byte-pair merging: joins the neighbours that form the lowest-ranked token until no pair forms one. */
function countPiece(text: string): number {
  if (text.length > LONGEST_MERGED) return Buffer.byteLength(text);
  const length = piece.write(text);
  if (rankOf(0, length) !== NO_TOKEN) return 1;
  const nextOf = (at: number) => nexts[at] ?? length;
  const rate = (at: number): void => {
    ranks[at] = nextOf(at) < length ? rankOf(at, nextOf(nextOf(at))) : NO_TOKEN;
  };
  for (let at = 0; at < length; at++) nexts[at] = at + 1;
  for (let at = 0; at < length; at++) rate(at);
  for (let parts = length; ; parts--) {
    let best = 0;
    let beforeBest = -1;
    for (let before = 0, at = nextOf(0); at < length; before = at, at = nextOf(at)) {
      if ((ranks[at] ?? 0) >= (ranks[best] ?? 0)) continue;
      best = at;
      beforeBest = before;
    }
    if (ranks[best] === NO_TOKEN) return parts;
    nexts[best] = nextOf(nextOf(best));
    rate(best);
    if (beforeBest >= 0) rate(beforeBest);
  }
}

const MEMO_LIMIT = 50_000;

function remembering(count: (text: string) => number): (text: string) => number {
  const memo = new Map<string, number>();
  return (text) => {
    let known = memo.get(text);
    if (known === undefined) {
      if (memo.size >= MEMO_LIMIT) memo.clear();
      known = count(text);
      memo.set(text, known);
    }
    return known;
  };
}

const tokensInPiece = remembering(countPiece);

const tokensInLine = remembering((text) => {
  let total = 0;
  for (const piece of text.match(NEEDS_UNICODE.test(text) ? unicodePieces() : simplePieces) ?? [])
    total += tokensInPiece(piece);
  return total;
});

/** No piece goes on past these line ends. One can take in a blank line, or slashes at the start of the next. */
const LINE_END = /\n(?=[!-.0-~]|[ \t]+[!-~])/g;

/** Line by line, since fitting a budget counts much the same text over and over. */
export function countTokens(text: string): number {
  let total = 0;
  for (let start = 0; start < text.length; ) {
    LINE_END.lastIndex = start;
    const end = LINE_END.test(text) ? LINE_END.lastIndex : text.length;
    total += tokensInLine(text.slice(start, end));
    start = end;
  }
  return total;
}
