// Some file is always first. Whether it is worth opening takes evidence that does not depend on the other files.
import { sum, unique } from '../model/collections.js';
import { wordSet } from '../model/text.js';
import type { Field, Match } from './field.js';
import type { Result, Search } from './index.js';
import { termOf, termsIn } from './scan.js';
import { nameOf } from './subjects.js';

export type Confidence = 'high' | 'medium' | 'low';

/** How work is asked for, in any project. */
const SHOP_TALK = new Set(
  Array.from(
    wordSet(
      `add all approach back better branch broken bug build change check clean code commit continue correct create
      different do done down error everything explain fail feature file find fine finish first fix function go good great
      help idea implement improve instead issue keep last line lint make merge more much need new next nice not now one
      only option other out over part perfect plan pr previous problem proceed project push read refactor remove repo
      rest revert review right run same second show sound start step stop summarize task tell test time try undo up
      update use way work write wrong`,
    ),
    termOf,
  ),
);

/** The least chance for each level. */
const LEAST_CHANCE = { high: 0.15, medium: 0.025 };
const MOST_WORTH_OPENING = { usual: 8, inDoubt: 5 };
/** One passage must have this many of the text's particular words, and this share of the title's. */
const LEAST = { words: 2, titleShare: 0.5 };
/** With this chance, a word of the title in the file's name does for that share: such files are as often right. */
const CLEAR_LEAD = 0.35;
/** This many in one passage do without the title. */
const MANY_WORDS = 5;

function particularWords({ matches }: Field): Map<Match, number> {
  const all = [...matches].filter(
    ([term, { isPair, isVariant }]) => !isPair && !isVariant && !SHOP_TALK.has(term),
  );
  return new Map(all.map(([term, match]) => [match, term]));
}

function isSpecific(field: Field, particular: Map<Match, number>, result: Result): boolean {
  const { signals, named, passages, document, chance } = result;
  const isParticular = (name: string) => termsIn(name).some((term) => !SHOP_TALK.has(term));
  if (signals.named === 1 || signals.namedInTitle >= 0.5 || signals.frame >= 0.5 || signals.translated >= 0.5)
    return true;
  if (signals.exactName > 0 && isParticular(field.question.title)) return true;
  if (named.some(({ symbol, isSure }) => isSure && isParticular(symbol.name))) return true;
  const ofTitle = (some: Iterable<Match>) => sum(some, ({ inTitle, rarity }) => (inTitle ? rarity : 0));
  const inName = termsIn(nameOf(document.path)).flatMap((term) => field.matches.get(term) ?? []);
  const leadsByName = chance >= CLEAR_LEAD && inName.some((match) => match.inTitle && particular.has(match));
  return passages.some(({ lines }) => {
    const own = unique([...inName, ...lines.flatMap(({ matches }) => matches)]).filter((match) =>
      particular.has(match),
    );
    const hasTitle = ofTitle(own) > 0 && ofTitle(own) >= LEAST.titleShare * ofTitle(particular.keys());
    return own.length >= MANY_WORDS || (own.length >= LEAST.words && (hasTitle || leadsByName));
  });
}

/** One for each result. */
export function confidencesOf({ field, results }: Search): Confidence[] {
  const particular = particularWords(field);
  const isHigh = results.map(
    (result) => result.chance >= LEAST_CHANCE.high && isSpecific(field, particular, result),
  );
  const most = isHigh.includes(true) ? MOST_WORTH_OPENING.usual : MOST_WORTH_OPENING.inDoubt;
  return results.map(({ chance }, rank) => {
    if (isHigh[rank]) return 'high';
    return rank === 0 || (rank < most && chance >= LEAST_CHANCE.medium) ? 'medium' : 'low';
  });
}
