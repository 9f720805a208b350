// How much a recipe tells that a newcomer would not have done anyway.
import { sum } from '../collections.js';
import type { Recipe, RecipeStep } from '../dna.js';
import { baseOf, dirOf, extensionOf } from '../paths.js';
import { isChangelog, isProse, isTestPath } from './kinds.js';
import { isFolderPattern } from './pattern.js';

/** How likely each kind of step is to be forgotten. Judged, not fitted: history shows only what was remembered. */
const FORGOTTEN = { obvious: 0.1, changelog: 0.4, inside: 0.3, elsewhere: 1 };
/** The compiler asks for these, or the first import does. */
const MODULE_LIST = /^(mod\.rs|lib\.rs|__init__\.py|index\.[jt]sx?)$/;
/** Each further step adds less, so that forty translations do not outweigh all else. */
const FURTHER_STEP = 0.7;
/** Few tasks start with a new test or page. */
const SIDE_FAMILY = 0.3;
const FROM_LAYOUT = 0.5;

function chanceToForget({ pattern }: Recipe, { path }: RecipeStep): number {
  const isFolder = isFolderPattern(pattern);
  const isTestCode = isTestPath(path) && (isFolder || extensionOf(path) === extensionOf(pattern));
  if (isTestCode && path.includes('<') && !isFolderPattern(path)) return FORGOTTEN.obvious;
  if (isChangelog(path)) return FORGOTTEN.changelog;
  if (isFolder && path.startsWith(pattern))
    return MODULE_LIST.test(baseOf(path)) ? FORGOTTEN.obvious : FORGOTTEN.inside;
  if (path.includes('*') && !path.includes('name>')) return isTestCode ? FORGOTTEN.obvious : FORGOTTEN.inside;
  const isOwnHeader = /\.h(pp|h)?$/.test(path) && dirOf(path) === dirOf(pattern) && path.includes('<');
  if (isOwnHeader || baseOf(path) === 'mod.rs') return FORGOTTEN.obvious;
  return MODULE_LIST.test(baseOf(path)) ? FORGOTTEN.changelog : FORGOTTEN.elsewhere;
}

/** False where it only says to add a test or a line in the changelog, or names a file or two of a new folder. */
export function isTelling(recipe: Recipe): boolean {
  const chances = recipe.steps
    .map((step) => chanceToForget(recipe, step))
    .filter((chance) => chance > FORGOTTEN.obvious);
  const isListed = recipe.steps.some(
    ({ action, path }) => action === 'edit' && MODULE_LIST.test(baseOf(path)) && !/\.rs$/.test(path),
  );
  const isAnnounced = recipe.steps.length > 1 && recipe.steps.some(({ path }) => isChangelog(path));
  return isListed || isAnnounced || sum(chances, Number) > FORGOTTEN.inside * 2;
}

export function worthOf(recipe: Recipe): number {
  const { pattern, steps, count, basis } = recipe;
  const told = steps
    .map((step) => (chanceToForget(recipe, step) * step.count) / step.outOf)
    .sort((a, b) => b - a)
    .reduce((total, value, place) => total + value * FURTHER_STEP ** place, 0);
  const weight =
    (isTestPath(pattern) || isProse(pattern) ? SIDE_FAMILY : 1) * (basis === 'layout' ? FROM_LAYOUT : 1);
  return told * Math.log(count) * weight;
}
