// The recipe that fits a task.
import { sum } from '../model/collections.js';
import type { Recipe } from '../model/dna.js';
import { extensionOf } from '../model/paths.js';
import { matchPattern } from '../model/recipes/pattern.js';
import { isTelling } from '../model/recipes/worth.js';
import { readQuestion } from './question.js';
import { scan } from './scan.js';

/** A bug report about one member of a family has no use for the steps that make another. */
const ADDS = /\b(add(ing)?|new|create|implement|support|introduce|another|write)\b/i;
/** A file that is a member tells more than one that a step edits, and the title's own word for the family most. */
const WEIGHT = { member: 1, step: 0.5, familyWord: 1.5, otherWord: 0.3 };
const LEAST_FIT = 0.5;

/** `paths` are the files that were found for `text`, the likeliest first. */
export function recipeFor(
  recipes: readonly Recipe[],
  text: string,
  paths: readonly string[],
): Recipe | undefined {
  const { title, terms } = readQuestion(text);
  const byRank = (weightOf: (path: string) => number) =>
    sum(paths.entries(), ([rank, path]) => weightOf(path) / (1 + rank));
  const fitOf = ({ action, pattern, steps }: Recipe): number => {
    if (action === 'edit')
      return byRank((path) => Number(path === pattern || matchPattern(pattern, path) !== undefined));
    if (!ADDS.test(title)) return 0;
    const fixed = pattern.slice(0, pattern.length - extensionOf(pattern).length).replace(/<[^>]*>/g, '/');
    // The last word says what a member is, as in `src/pay/providers/<name>.ts`.
    const words = scan(fixed).terms.reverse();
    return (
      sum(
        words.entries(),
        ([nth, term]) =>
          Number(terms.get(term)?.inTitle === true) * (nth === 0 ? WEIGHT.familyWord : WEIGHT.otherWord),
      ) +
      byRank((path) =>
        matchPattern(pattern, path)
          ? WEIGHT.member
          : steps.some((step) => step.path === path)
            ? WEIGHT.step
            : 0,
      )
    );
  };
  const [best] = recipes
    .filter(isTelling)
    .map((recipe) => ({ recipe, fit: fitOf(recipe) }))
    .sort((a, b) => b.fit - a.fit);
  return best && best.fit >= LEAST_FIT ? best.recipe : undefined;
}
