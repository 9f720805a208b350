// What the signals share: the documents, the question, and where its terms occur.
import { sum } from '../model/collections.js';
import { rarity } from './bm25.js';
import type { Document } from './documents.js';
import type { Question, Term } from './question.js';
import type { Postings, TermIndex } from './term-index.js';

/** A term of the question, and the documents that hold it. */
export interface Match extends Term, Postings {
  rarity: number;
  /** Its rarity, times how much the question stresses it. */
  worth: number;
}

export interface Field {
  question: Question;
  /** Everything else knows a document by its place in this list. */
  documents: Document[];
  matches: Map<number, Match>;
  /** Each document's length as a multiple of the usual one. */
  lengths: number[];
}

/** One value for each document, mostly from 0 to 1. */
export type Signal = Float64Array;

export function openField(question: Question, documents: Document[], index: TermIndex): Field {
  // Code sets the standard: thousands of translations or fixtures would make its own words seem rare.
  const isCode = documents.map(({ kind }) => kind === 'code');
  const code = index.lengths.filter((_, at) => isCode[at]);
  const standard = code.length > 0 ? code : index.lengths;
  const usualLength = sum(standard, Number) / standard.length || 1;
  const matches = new Map<number, Match>();
  for (const [term, postings] of index.lookUp(question.terms.keys())) {
    const asked = question.terms.get(term) as Term;
    const holders =
      postings.documents.filter((at) => isCode[at]).length || Math.min(postings.documents.length, 2);
    const own = rarity(holders, code.length + 2);
    matches.set(term, { ...asked, ...postings, rarity: own, worth: own * asked.stress });
  }
  return { question, documents, matches, lengths: index.lengths.map((length) => length / usualLength) };
}

export const emptySignal = ({ documents }: Field): Signal => new Float64Array(documents.length);

export function addTo(signal: Signal, at: number, value: number): void {
  signal[at] = (signal[at] ?? 0) + value;
}

export function raise(signal: Signal, at: number, value: number): void {
  signal[at] = Math.max(signal[at] ?? 0, value);
}

/** A file that is not code can have up to this many times what the best code has. */
const MOST_OVER_CODE = 2;

/** Scales a signal so that the best code has 1, which makes one weight fit texts and projects of any size. */
export function scaled({ documents }: Field, signal: Signal): Signal {
  let best = 0;
  signal.forEach((value, at) => {
    best = Math.max(best, documents[at]?.kind === 'code' ? value : value / MOST_OVER_CODE);
  });
  return best > 0 ? signal.map((value) => value / best) : signal;
}

/** The documents with the highest values, of those that are accepted; by default, of those above 0. */
export function leading(
  { documents }: Field,
  signal: Signal,
  count: number,
  accept = (_document: Document, at: number): boolean => (signal[at] ?? 0) > 0,
): { at: number; document: Document }[] {
  return documents
    .map((document, at) => ({ at, document }))
    .filter(({ at, document }) => accept(document, at))
    .sort((a, b) => (signal[b.at] ?? 0) - (signal[a.at] ?? 0))
    .slice(0, count);
}
