// The signals that take a file's text.
import { sum } from '../../model/collections.js';
import { emptySignal, type Field, type Match, raise, scaled } from '../field.js';
import type { MatchingLine, Passage } from '../passages.js';

const rarityOf = ({ rarity }: Match): number => rarity;

/** About what one rare pair of words has. */
const RARE_PAIR = 5;

/** Grows with the length and the rarity of what a line has word for word; 0 for fewer than three words. */
export function phraseIn({ matches }: MatchingLine): number {
  const pairs = matches.filter(({ isPair, isVariant }) => isPair && !isVariant);
  return pairs.length > 1 ? Math.log1p(sum(pairs, rarityOf) / RARE_PAIR) : 0;
}

/** The share of the title that some matches are. What no file has, such as the values in a message, is left out. */
export function titleShareFor({ matches }: Field): (some: readonly Match[]) => number {
  const ofTitle = (some: Iterable<Match>) =>
    sum(some, (match) =>
      match.inTitle && !match.isVariant && match.documents.length > 0 ? match.rarity : 0,
    );
  const whole = ofTitle(matches.values());
  return (some) => ofTitle(some) / (whole || 1);
}

/** Half of the title on a line is common, and says little. */
const TITLE_POWER = 3;

export function closeSignals(field: Field, readings: ReadonlyMap<number, Passage[]>) {
  const empty = () => emptySignal(field);
  const [passage, symbolName, line, phrase, titleLine] = [empty(), empty(), empty(), empty(), empty()];
  const titleShare = titleShareFor(field);
  for (const [at, passages] of readings) {
    for (const { score, nameScore, lines } of passages) {
      raise(passage, at, score);
      raise(symbolName, at, nameScore);
      for (const each of lines) {
        raise(line, at, each.worth);
        raise(phrase, at, phraseIn(each));
        raise(titleLine, at, titleShare(each.matches) ** TITLE_POWER);
      }
    }
  }
  return {
    passage: scaled(field, passage),
    symbolName: scaled(field, symbolName),
    line: scaled(field, line),
    phrase,
    titleLine,
  };
}
