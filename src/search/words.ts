// Which words of a text count, and in what form.
import { wordSet } from '../model/text.js';

const WORD = /\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|\p{N}+|[\p{Lo}\p{Lm}\p{M}]+/gu;

/** `parseHTTPHeader_v2` gives parse, http, header, v and 2. */
export function splitWords(text: string): string[] {
  return Array.from(text.match(WORD) ?? [], (word) => word.toLowerCase());
}

/** Shorter stems would join words that have nothing in common. */
const SHORTEST_STEM = 3;
/** Taken off in this order, each if enough of the word is left. */
const ENDINGS: [ending: RegExp, shortest: number][] = [
  [/ies$|(?<![su])s$/, SHORTEST_STEM],
  [/(?:ing|ied|(?<!e)ed|ly|ment)$/, SHORTEST_STEM + 1],
  [/(?:(?<=[st])ion|er|(?<=t)or)$/, SHORTEST_STEM + 1],
  [/(?:ie|e|y|(?<=([bdglmnprt]))\1)$/, SHORTEST_STEM + 1],
];

/** Drops English endings, so that `cookies` meets `cookie`, and `parsing` meets `parse` and `parser`. */
export function stem(word: string): string {
  let bare = word;
  for (const [ending, shortest] of ENDINGS) {
    const at = bare.search(ending);
    if (at >= shortest) bare = bare.slice(0, at);
  }
  return bare;
}

/** Grammar and small talk. Code has few of them, so their rarity there would pass for meaning. */
export const FILLER = wordSet(
  `a about actually again ahead also am an and any anyone anything appreciate are aren as at be because been being
  believe but by can could did didn do does doesn doing don etc even for from get gets getting got guess had happen
  happened happens has have having he hello here hi how however i if in into is isn it its just know let like ll
  look looks looked may maybe me might my no of ok okay on or our please probably quite rather re really s
  see seem seemed seems she should shouldn since so some something sorry still such sure t than thank thanks that the
  their them then there these they thing things think this those though to too tried us ve very via want wanted was
  wasn we well were what when where whether which while who why will with won would yeah yes yet you your`,
);
