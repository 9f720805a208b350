// Someone who types a few words may leave one unfinished: `auth` for `authenticate`.
import { increment, mostFirst } from '../model/collections.js';
import { splitWords } from '../model/words.js';
import type { Document } from './documents.js';
import type { Question } from './question.js';
import { termOf } from './scan.js';

/** A longer text is prose, whose words are whole. */
const LONGEST_QUESTION = 5;
/** In a sentence, three letters are a word. */
const SHORTEST_PREFIX = { alone: 3, inSentence: 4 };
const MOST_COMPLETIONS = 8;
/** Of the stress of the word as typed. */
const COMPLETION_SHARE = 0.4;

/** Adds to a short question the words of the project's names and paths that start with one of its own. */
export function withCompletions(question: Question, documents: readonly Document[]): Question {
  if (question.length > LONGEST_QUESTION) return question;
  const shortest = question.length > 2 ? SHORTEST_PREFIX.inSentence : SHORTEST_PREFIX.alone;
  const terms = new Map(question.terms);
  const names = documents
    .map(({ path, source }) => [path, ...(source?.facts.symbols ?? []).map(({ name }) => name)].join(' '))
    .join(' ');
  for (const typed of question.terms.values()) {
    if (typed.isPair || typed.isVariant || typed.spelling.length < shortest) continue;
    const counts = new Map<string, number>();
    // A spelling is letters or digits only.
    for (const name of names.match(new RegExp(`${typed.spelling}[a-z]{1,20}`, 'gi')) ?? []) {
      const [word = ''] = splitWords(name);
      if (word.startsWith(typed.spelling)) increment(counts, word);
    }
    for (const [spelling] of mostFirst(counts).slice(0, MOST_COMPLETIONS)) {
      const completion = { ...typed, spelling, isVariant: true, stress: typed.stress * COMPLETION_SHARE };
      if (!terms.has(termOf(spelling))) terms.set(termOf(spelling), completion);
    }
  }
  return { ...question, terms };
}
