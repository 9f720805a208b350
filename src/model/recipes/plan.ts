// The recipe that fits a path, with that path's name written into its steps.
import type { Recipe } from '../dna.js';
import { dirOf } from '../paths.js';
import { isTestPath } from './kinds.js';
import { fillPattern, fixedLength, isFolderPattern, matchPattern } from './pattern.js';

export interface RecipePlan extends Recipe {
  /** The file or folder that the steps are for. */
  path: string;
}

/** Whether a file, or a folder with its final `/`, is there. */
export type Exists = (path: string) => boolean;

export function existenceAmong(paths: Iterable<string>): Exists {
  const known = new Set<string>();
  for (const path of paths) {
    known.add(path);
    for (let folder = dirOf(path); folder !== '' && !known.has(`${folder}/`); folder = dirOf(folder)) {
      known.add(`${folder}/`);
    }
  }
  return (path) => known.has(path);
}

function apply(recipe: Recipe, path: string, exists: Exists): RecipePlan[] {
  const bindings = matchPattern(recipe.pattern, path);
  if (!bindings) return [];
  const member = fillPattern(recipe.pattern, bindings);
  // A file that is there need not be added, and one that is not cannot be edited.
  const applies = (action: Recipe['action'], target: string) => exists(target) === (action === 'edit');
  if (!applies(recipe.action, member)) return [];
  const steps = recipe.steps
    .map((step) => ({ ...step, path: fillPattern(step.path, bindings) }))
    .filter((step) => step.path !== path && applies(step.action, step.path));
  return [{ ...recipe, path: member, steps }];
}

/** Two files of one name that always come together in one folder, as the halves of a migration do: either may be first. */
function turnedRound(recipe: Recipe): Recipe[] {
  const { pattern, steps } = recipe;
  if (recipe.action !== 'add' || isFolderPattern(pattern)) return [];
  const stemOf = (text: string) => text.slice(0, text.lastIndexOf('>') + 1);
  return steps
    .filter(
      ({ action, path, generated, count, outOf }) =>
        action === 'add' && !generated && count === outOf && !isTestPath(path),
    )
    .filter(
      ({ path }) => stemOf(path) === stemOf(pattern) && dirOf(path) === dirOf(pattern) && !path.includes('*'),
    )
    .map((twin) => ({
      ...recipe,
      pattern: twin.path,
      steps: steps.map((step) => (step === twin ? { ...step, path: pattern } : step)),
    }));
}

/**
 * What comes with `path`: with its addition if it does not exist, otherwise with a change to it. Of several
 * families, that of a new folder goes first, then the one whose pattern says most.
 */
export function planFor(recipes: readonly Recipe[], path: string, exists: Exists): RecipePlan | undefined {
  const among = (all: readonly Recipe[]) => all.flatMap((recipe) => apply(recipe, path, exists));
  const direct = among(recipes);
  const [best] = (direct.length > 0 || exists(path) ? direct : among(recipes.flatMap(turnedRound))).sort(
    (a, b) =>
      Number(isFolderPattern(b.pattern)) - Number(isFolderPattern(a.pattern)) ||
      fixedLength(b.pattern) - fixedLength(a.pattern),
  );
  return best;
}
