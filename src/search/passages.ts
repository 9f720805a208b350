// A close reading of one leading file: which of its symbols and lines have most of the question.
import { groupBy, increment, sum, unique } from '../model/collections.js';
import type { SymbolFact } from '../model/facts.js';
import { saturated } from './bm25.js';
import type { Field, Match } from './field.js';
import { scan, termsIn } from './scan.js';

/** A line that has something of the question. */
export interface MatchingLine {
  number: number;
  /** Each once. */
  matches: Match[];
  worth: number;
}

/** A symbol with its comment and without its members, or a stretch of lines outside every symbol. */
export interface Passage {
  symbol?: SymbolFact;
  lines: MatchingLine[];
  score: number;
  /** How much of the question is in the symbol's name. */
  nameScore: number;
}

const STRETCH_LINES = 40;
/** In words that count. */
const USUAL_PASSAGE = 200;
const COMMENT_LINE = /^\s*(?:\/[/*]|[*#@[]|--)/;

/** For each line, counted from 1, the innermost symbol that it is in or is the comment of. */
function ownersOf(symbols: readonly SymbolFact[], lines: readonly string[]): (SymbolFact | undefined)[] {
  const owners = new Array<SymbolFact | undefined>(lines.length + 1).fill(undefined);
  for (const symbol of symbols) {
    let { start } = symbol.loc;
    const around = owners[start];
    while (start > 1 && owners[start - 1] === around && COMMENT_LINE.test(lines[start - 2] ?? '')) start--;
    owners.fill(symbol, start, symbol.loc.end + 1);
  }
  return owners;
}

/** For each line, counted from 1: how many words it has, and what it has of the question, with repeats. */
function matchLines({ matches }: Field, text: string, lines: readonly string[]) {
  const { terms, pairs, starts } = scan(text);
  const lengths = new Uint32Array(lines.length + 1);
  const found = new Map<number, Match[]>();
  let [line, lineEnd] = [0, 0];
  for (let at = 0; at < terms.length; at++) {
    while ((starts[at] as number) >= lineEnd) lineEnd += (lines[line++] as string).length + 1;
    (lengths[line] as number)++;
    const word = matches.get(terms[at] as number);
    const pair = matches.get(pairs[at] as number);
    if (!word && !pair) continue;
    const own = found.get(line) ?? [];
    if (word) own.push(word);
    if (pair) own.push(pair);
    found.set(line, own);
  }
  return { lengths, found };
}

/** A name counts for less, the more of it the question lacks. */
function scoreName({ matches }: Field, name: string): number {
  const worth = sum(termsIn(name), (term) => matches.get(term)?.worth ?? 0);
  if (worth === 0) return 0;
  const { terms } = scan(name);
  return (worth * Math.max(1, terms.filter((term) => matches.has(term)).length)) / terms.length;
}

const worthOf = ({ worth }: Match): number => worth;

export function readPassages(field: Field, text: string, symbols: readonly SymbolFact[]): Passage[] {
  const lines = text.split('\n');
  const owners = ownersOf(symbols, lines);
  const partOf = (line: number) => owners[line] ?? Math.floor(line / STRETCH_LINES);
  const { lengths, found } = matchLines(field, text, lines);
  const sizes = new Map<SymbolFact | number, number>();
  lengths.forEach((length, line) => {
    if (length > 0) increment(sizes, partOf(line), length);
  });
  return Array.from(
    groupBy(found, ([line]) => partOf(line)),
    ([part, own]) => {
      const counts = new Map<Match, number>();
      for (const [, matches] of own) for (const match of matches) increment(counts, match);
      const length = (sizes.get(part) ?? 0) / USUAL_PASSAGE;
      const symbol = typeof part === 'number' ? undefined : part;
      return {
        symbol,
        lines: own.map(([number, all]) => {
          const matches = unique(all);
          return { number, matches, worth: sum(matches, worthOf) };
        }),
        score: sum(counts, ([match, count]) => match.worth * saturated(count, length)),
        nameScore: symbol ? scoreName(field, symbol.name) : 0,
      };
    },
  );
}
