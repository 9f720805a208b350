import { groupBy, sum } from '../../../model/collections.js';
import type { Recipe, RecipeStep } from '../../../model/dna.js';
import { relativeTo } from '../../../model/paths.js';
import { fitsStep, isFolderPattern } from '../../../model/recipes/pattern.js';
import { abbreviate, foldPaths, verbOf } from '../../../model/recipes/wording.js';
import { isTelling } from '../../../model/recipes/worth.js';
import { code } from '../../escape.js';
import { asRule } from '../recipe-doubts.js';
import { type Block, list, more } from '../section.js';
import type { View } from '../view.js';

/** `impact` gives them all. */
const MOST_PATHS = 6;
const MOST_PATTERNS = 3;
/** What a maintainer would think of telling. */
const USEFUL_RECIPES = 5;

function pathList(paths: string[]): string {
  const folded = foldPaths(paths).map(({ pattern, paths: { length } }) =>
    length > 1 ? `${code(pattern)} (${length} files)` : code(pattern),
  );
  const shown = folded.length > MOST_PATHS + 1 ? folded.slice(0, MOST_PATHS) : folded;
  return [...shown, ...more(folded.length - shown.length)].join(', ');
}

/** Of recipes that have the same steps. */
export function recipeLine(alike: Recipe[]): string {
  const {
    action,
    pattern,
    basis,
    steps,
    examples: [example],
  } = alike[0] as Recipe;
  const shown = alike.slice(0, MOST_PATTERNS);
  const count = sum(shown, (recipe) => recipe.count);
  const isInside = ({ path }: RecipeStep) => isFolderPattern(pattern) && path.startsWith(pattern);
  const inside = steps.filter(isInside).map(({ path }) => relativeTo(path, pattern.slice(0, -1)));
  const beside = Array.from(
    groupBy(
      steps.filter((step) => !isInside(step)),
      verbOf,
    ),
    ([verb, own], place) => `${place === 0 ? 'also ' : ''}${verb} ${pathList(own.map(({ path }) => path))}`,
  );
  const parts = [...(inside.length > 0 ? [`holds ${pathList(inside)}`] : []), ...beside];
  if (example)
    parts.push(`example: ${example.commit ? `commit ${abbreviate(example.commit)}` : code(example.path)}`);
  const evidence = basis === 'history' ? `${count} times` : `going by the ${count} there are`;
  return `${action === 'add' ? 'New' : 'Changing'} ${shown.map((recipe) => code(recipe.pattern)).join(' or ')} (${evidence}): ${parts.join('; ')}`;
}

/** A model that brings a controller, told again as a controller that brings a model. */
function retells({ action, examples }: Recipe, earlier: Recipe): boolean {
  if (action !== earlier.action) return false;
  const named = earlier.steps.filter((step) => step.action === action && /name/i.test(step.path));
  return examples.every(({ path }) =>
    named.some((step) => fitsStep(step.path.replace(/<[^>]*>/g, '*'), path)),
  );
}

export function recipes(view: View): Block[] {
  const { dna, focusFirst } = view;
  const rules = (dna.recipes ?? []).flatMap((each) => asRule(each, view) ?? []).filter(isTelling);
  const told: Recipe[] = [];
  for (const recipe of rules) {
    if (!told.some((earlier) => retells(recipe, earlier) && retells(earlier, recipe))) told.push(recipe);
  }
  const ordered = focusFirst(told, ({ examples, steps }) => [...examples, ...steps].map(({ path }) => path));
  const forTask = dna.recipes?.filter(({ pattern }) => pattern === dna.settings.task?.recipe) ?? [];
  const keyOf = ({ action, basis, steps }: Recipe) =>
    [action, basis, ...steps.map(({ path }) => path).sort()].join('\0');
  const others = ordered.filter(({ pattern }) => !forTask.some((each) => each.pattern === pattern));
  const lines = [...groupBy([...forTask, ...others], keyOf).values()];
  const tiers = { essential: forTask.length, useful: USEFUL_RECIPES };
  return [list('', lines, (shown) => shown.map(recipeLine), tiers)];
}
