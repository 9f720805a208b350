// Sorts the arguments of a line into those that belong in a command, those that only serve CI, and the unknown.
import type { Phrase } from '../../../ecosystems/shared/vocabulary.js';
import { memoize } from '../../../model/collections.js';

/** These change what any tool prints or fetches, and never what it does to the code. */
const NOISE =
  '-v -vv -vvv -vvvv --verbose -q --quiet --color= --no-color --ansi --no-ansi --no-progress --no-interaction --locked --frozen';
/** Names, numbers and paths, and so no address, variable or text. */
const PLAIN = /^[\w./,+=-]{1,60}$/;

const listOf = memoize((text: string) => text.split(' ').filter(Boolean));

/** How many words the argument at `at` takes up, if it is one of those listed. */
function lengthIn(listed: string, words: string[], at: number): number | undefined {
  const word = words[at] ?? '';
  for (const entry of listOf(listed)) {
    if (entry === word) return 1;
    if (entry === `${word}=`) return words[at + 1]?.startsWith('-') === false ? 2 : 1;
    if (entry.endsWith('=') && word.startsWith(entry)) return 1;
    if (entry.endsWith('*') && word.startsWith(entry.slice(0, -1))) return 1;
    if (entry.startsWith('*') && word.endsWith(entry.slice(1))) return 1;
  }
  return undefined;
}

export interface SortedArguments {
  kept: string[];
  /** From the first that is neither kept nor dropped. */
  rest: string[];
}

/** `isKept` may take a word that the phrase does not list, such as a path. */
export function sortArguments(
  words: string[],
  { keeps = '', drops = '' }: Phrase,
  isKept: (word: string) => boolean = () => false,
): SortedArguments {
  const kept: string[] = [];
  let at = 0;
  while (at < words.length) {
    const dropped = lengthIn(drops, words, at) ?? lengthIn(NOISE, words, at);
    const length = dropped ?? lengthIn(keeps, words, at) ?? (isKept(words[at] ?? '') ? 1 : 0);
    const own = dropped ? [] : words.slice(at, at + length);
    if (length === 0 || !own.every((word) => PLAIN.test(word))) break;
    kept.push(...own);
    at += length;
  }
  return { kept, rest: words.slice(at) };
}
