// Which words of a text count, and in what form.
import { stemmer } from 'stemmer';
import { wordSet } from '../model/text.js';

/** Porter's rules keep this ending on a short word, and code names things with it. */
const DOER = /(?<=.{4})(?:er|(?<=t)or)$/;

/** Drops English endings, so that `copied` meets `copy`, and `parsing` meets `parse` and `parser`. */
export function stem(word: string): string {
  return stemmer(word).replace(DOER, '');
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
