// A brief is read as a list of rules, so it asks more of a recipe than `impact` and `diff` do.
import type { Recipe, RecipeStep } from '../../model/dna.js';
import { baseOf, dirOf, isWithin } from '../../model/paths.js';
import { isTestPath } from '../../model/recipes/kinds.js';
import { isFolderPattern } from '../../model/recipes/pattern.js';
import type { View } from './view.js';

/** A step that was taken this often needs no other reason. */
const BEYOND_CHANCE = 10;
/** Fewer changes than this are a handful. */
const SEVERAL = 5;
/** Of a file's changes: with most for a family's sake it is that family's list, and with next to none it is just busy. */
const FOR_FAMILY = { most: 0.65, least: 0.1 };
/** These find their files by themselves, and change when a feature brings a dependency. */
const MANIFEST = /(^|\/)(Cargo\.toml|go\.mod|pyproject\.toml|composer\.json|pubspec\.yaml)$|\.csproj$/;

const DESIGN = /\.(afdesign|psd|sketch|xcf|fig|ai)$/;

/** Busy source files are edited beside any new file, so there must be a reason to believe that this one lists the members. */
function isByChance({ path, count }: RecipeStep, { examples }: Recipe, view: View): boolean {
  const { dna, fileAt, historyOf } = view;
  if (!fileAt.has(path) || fileAt.get(path)?.category === 'generated' || count >= BEYOND_CHANCE) return false;
  const share = count / (historyOf.get(path)?.commitCount ?? count);
  if (share >= FOR_FAMILY.most) return false;
  if (share < FOR_FAMILY.least) return true;
  const imported = dna.dependencies.edges.filter(({ from }) => from === path);
  const listed = examples.filter((each) =>
    imported.some(({ to }) => isWithin(to, each.path.replace(/\/$/, ''))),
  );
  return listed.length * 2 <= examples.length;
}

/** Settings at the top of a package, and the insides of some program's document. */
function isNoFamily({ action, pattern }: Recipe, { dna }: View): boolean {
  if (action !== 'add' || isFolderPattern(pattern)) return false;
  if (DESIGN.test(pattern)) return true;
  const isAtTop = dna.architecture.workspaces.some(({ path }) => path === dirOf(pattern));
  return (
    (isAtTop && /\.(ya?ml|json|toml)$/.test(pattern)) ||
    (baseOf(pattern) === '<name>' && /\w\.\w+\//.test(pattern))
  );
}

export function isRule(recipe: Recipe, view: View): boolean {
  const { action, basis, burst, count, pattern, steps, examples } = recipe;
  if (isNoFamily(recipe, view)) return false;
  const named = steps.filter(({ path }) => /<[^>]*name/i.test(path));
  // Any new file brings its test, which vouches for the other steps only over time.
  if (named.length > 0)
    return !burst || count >= BEYOND_CHANCE || named.some(({ path }) => !isTestPath(path));
  // The work on one feature, or on the tests, has much in common.
  if (burst || isTestPath(pattern)) return false;
  if (action === 'edit' || basis === 'layout') return true;
  if (count < SEVERAL && steps.some(({ path }) => MANIFEST.test(path))) return false;
  // No import leads to a template or a migration.
  const isImportable = (path: string) => view.fileAt.has(path) && view.fileAt.get(path)?.role !== 'migration';
  const canBeListed = isFolderPattern(pattern) || examples.every(({ path }) => isImportable(path));
  const doubted = steps.filter((step) => isByChance(step, recipe, view));
  // Of a handful of changes, one such step shows that they were features.
  return !(canBeListed && doubted.length >= (count < SEVERAL ? 1 : steps.length));
}
