// The recipe that fits a task.
import { sum } from '../model/collections.js';
import type { Recipe } from '../model/dna.js';
import { extensionOf } from '../model/paths.js';
import { matchPattern } from '../model/recipes/pattern.js';
import { isTelling } from '../model/recipes/worth.js';
import type { Search } from './index.js';
import { scan } from './scan.js';

/** A bug report about one member of a family has no use for the steps that make another. */
const ADDS = /\b(add(ing)?|new|create|implement|support|introduce|another|write)\b/i;
/** A file that is a member tells more than one that a step edits, and the title's own word for the family most. */
const WEIGHT = { member: 1, step: 0.5, familyWord: 1.5, otherWord: 0.3 };
const LEAST_FIT = 0.5;

/** Most that ask to add something add an option or a test. Of so many like commits, this share added a member. */
const PRECEDENT = { commits: 10, share: 0.15 };

/** Tells whether tasks like this one have added to a family. With too few of them to ask, any may have. */
function precedentIn({ past, likeness }: Search): (recipe: Recipe) => boolean {
  const alike = past
    .map(({ added = [] }, at) => ({ added, weight: (likeness[at] ?? 0) ** 2 }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, PRECEDENT.commits);
  const weightOf = (commits: typeof alike) => sum(commits, ({ weight }) => weight);
  return ({ pattern, basis }) => {
    if (basis === 'layout' || alike.length < PRECEDENT.commits) return true;
    const adding = alike.filter(({ added }) => added.some((path) => matchPattern(pattern, path)));
    return weightOf(adding) >= PRECEDENT.share * weightOf(alike);
  };
}

/** `paths` are those of the found files that are to be trusted, the likeliest first. */
export function recipeFor(
  recipes: readonly Recipe[],
  found: Search,
  paths: readonly string[],
): Recipe | undefined {
  const { title, terms } = found.field.question;
  const hasPrecedent = precedentIn(found);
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
    .filter((recipe) => isTelling(recipe) && (recipe.action === 'edit' || hasPrecedent(recipe)))
    .map((recipe) => ({ recipe, fit: fitOf(recipe) }))
    .sort((a, b) => b.fit - a.fit);
  return best && best.fit >= LEAST_FIT ? best.recipe : undefined;
}
