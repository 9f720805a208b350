// A brief is read as a list of rules, so it asks more of a recipe than `impact` and `diff` do.
import type { Recipe, RecipeStep } from '../../model/dna.js';
import { baseOf, dirOf, isWithin } from '../../model/paths.js';
import { holdsOriginalStrings, isTestPath, isUsualList } from '../../model/recipes/kinds.js';
import { isFolderPattern } from '../../model/recipes/pattern.js';
import { isOfRelease, type View } from './view.js';

/** A step that was taken this often needs no other reason. */
const BEYOND_CHANCE = 10;
/** Fewer changes than this are a handful. */
const SEVERAL = 5;
/** Of a file's changes: with most for a family's sake it is that family's list, and with next to none it is just busy. */
const FOR_FAMILY = { most: 0.65, least: 0.1 };
/** These find their files by themselves, and change when a feature brings a dependency. */
const MANIFEST =
  /(^|\/)(Cargo\.toml|go\.mod|pyproject\.toml|composer\.json|pubspec\.yaml|pom\.xml|build\.gradle(\.kts)?|Gemfile|mix\.exs)$|\.csproj$/;

const EXAMPLE = /^(examples?|samples?|demos?)\//;
const HELPERS = /(^|\/)(utils?|helpers?|common|shared)\/<name>\.\w+$/;
const NOTES = /(^|\/)(todo|notes|roadmap|plan)\.(md|txt)$/i;
const PICTURE = /\.(svg|png|jpe?g|gif|webp|module\.css)$/;
const DESIGN = /\.(afdesign|psd|sketch|xcf|fig|ai)$/;

/** Busy source files are edited beside any new file, so there must be a reason to believe that this one lists the members. */
function isByChance({ path, count }: RecipeStep, { examples }: Recipe, view: View): boolean {
  const { dna, fileAt, historyOf } = view;
  if (!fileAt.has(path) || fileAt.get(path)?.category === 'generated' || count >= BEYOND_CHANCE) return false;
  const share = count / (historyOf.get(path)?.commitCount ?? count);
  if (share >= FOR_FAMILY.most && count >= SEVERAL) return false;
  // A few new files are imported by the same busy one as easily by chance.
  if (share < FOR_FAMILY.least || (count < SEVERAL && share < FOR_FAMILY.most && !isUsualList(path)))
    return true;
  const imported = dna.dependencies.edges.filter(({ from }) => from === path);
  const listed = examples.filter((each) =>
    imported.some(({ to }) => isWithin(to, each.path.replace(/\/$/, ''))),
  );
  return listed.length * 2 <= examples.length;
}

/** Settings at the top of a package, and the insides of some program's document. */
function isNoFamily({ action, pattern, steps }: Recipe, { dna }: View): boolean {
  // An example comes with a feature, and calls for none.
  if (EXAMPLE.test(pattern)) return true;
  // Folders at the top are alike only if they hold the same files.
  if (pattern === '<name>/') return !steps.some(({ path }) => path.startsWith(pattern));
  if (action !== 'add' || isFolderPattern(pattern)) return false;
  // A picture, or the style of one component, is wanted by whatever is being built.
  if (DESIGN.test(pattern) || PICTURE.test(pattern)) return true;
  const isAtTop = dna.architecture.workspaces.some(({ path }) => path === dirOf(pattern));
  return (
    (isAtTop && /\.(ya?ml|json|toml)$/.test(pattern)) ||
    (baseOf(pattern) === '<name>' && /\w\.\w+\//.test(pattern))
  );
}

/** A change of a kind. */
function isCarriedOn({ pattern, count, steps }: Recipe): boolean {
  // British English is one more translation, and a schema in JSON is more often written from the code than the reverse.
  if (/en[-_]gb/i.test(pattern)) return false;
  if (count < SEVERAL && steps.length === 1 && !steps[0]?.generated) return false;
  const isData = /\.(json|ya?ml)$/.test(pattern) && !holdsOriginalStrings(pattern);
  return !isData || steps.some(({ generated }) => generated);
}

/** The recipe with the steps that can be told as rules; none where it is no rule at all. */
export function asRule(recipe: Recipe, view: View): Recipe | undefined {
  const { action, basis, burst, count, pattern, examples } = recipe;
  const isCompiled = (path: string) => /\.(s[ac]ss|less)$/.test(pattern) && path.endsWith('.css');
  const steps = recipe.steps.filter(
    ({ path }) => !NOTES.test(path) && !isOfRelease(path) && !isCompiled(path),
  );
  const told = (kept: RecipeStep[]) => (kept.length > 0 ? { ...recipe, steps: kept } : undefined);
  if (isNoFamily(recipe, view) || isOfRelease(pattern)) return undefined;
  const named = steps.filter(({ path }) => /<[^>]*name/i.test(path));
  // Any new file brings its test, which vouches for the other steps only over time.
  if (named.length > 0)
    return told(!burst || count >= BEYOND_CHANCE || named.some(({ path }) => !isTestPath(path)) ? steps : []);
  // The work on one feature, or on the tests, has much in common.
  if (burst || isTestPath(pattern)) return undefined;
  if (action === 'edit') return told(isCarriedOn(recipe) ? steps : []);
  if (basis === 'layout') return told(steps);
  // "Any file in any folder" is no family.
  if (pattern.includes('<folder>')) return undefined;
  // A helper comes with the code that first needs it.
  if (HELPERS.test(pattern))
    return told(steps.filter(({ path }) => dirOf(path) === dirOf(pattern) || !view.fileAt.has(path)));
  if (count < SEVERAL && steps.some(({ path }) => MANIFEST.test(path))) return undefined;
  // No import leads to a template or a migration.
  const isImportable = (path: string) => view.fileAt.has(path) && view.fileAt.get(path)?.role !== 'migration';
  const canBeListed = isFolderPattern(pattern) || examples.every(({ path }) => isImportable(path));
  if (!canBeListed) return told(steps);
  const sure = steps.filter((step) => !isByChance(step, recipe, view));
  // Of a handful of changes, one such step shows that they were features.
  return told(count < SEVERAL && sure.length < steps.length ? [] : sure);
}
