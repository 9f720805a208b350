// Holds the recipes of one snapshot against the changes that followed it.
import { recipeFor } from 'code-dna';
import { treeAt } from './changes.js';

/** Larger changes are sweeps, and more members at once are an import. */
const MAX_FILES = 100;
const MAX_MEMBERS = 4;
const LOCK_FILE = /[-.]lock(\.\w+)?$|(^|\/)go\.sum$/;

/** Stricter than the product, which takes any spelling of the name. */
function matcher(step) {
  const source = step.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replaceAll('*', '[^/]*');
  const expression = new RegExp(`^${source}${step.endsWith('/') ? '' : '$'}`);
  return (path) => expression.test(path);
}

export const emptyTally = () => ({
  additions: 0,
  steps: 0,
  taken: 0,
  companions: 0,
  foretold: 0,
  /** Of the additions that had a companion: their number, and the sum of their shares foretold. */
  accompanied: 0,
  shares: 0,
  editSteps: 0,
  editsTaken: 0,
});

function plansFor(recipes, paths, exists) {
  const plans = paths.map((path) => recipeFor(recipes, path, exists)).filter((plan) => plan?.steps.length);
  return [...new Map(plans.map((plan) => [plan.path, plan])).values()];
}

const stepsOf = (plans) =>
  [...new Set(plans.flatMap(({ steps }) => steps.map(({ path }) => path)))].map(matcher);

export function score(recipes, paths, changes, tally = emptyTally()) {
  const tree = treeAt(paths);
  for (const change of changes) {
    const changed = [...change.added, ...change.edited].filter((path) => !LOCK_FILE.test(path));
    const plans = changed.length > MAX_FILES ? [] : plansFor(recipes, change.added, tree.exists);
    if (plans.length > 0 && plans.length <= MAX_MEMBERS) {
      const steps = stepsOf(plans);
      const isMember = (path) => plans.some((plan) => matcher(plan.path)(path));
      const isForetold = (path) => steps.some((fits) => fits(path));
      // What lies in a new folder is the member itself, and neither helps nor hurts.
      const companions = changed.filter((path) => !isMember(path));
      tally.additions++;
      tally.steps += steps.length;
      tally.taken += steps.filter((fits) => changed.some(fits)).length;
      tally.companions += companions.length;
      const foretold = companions.filter(isForetold).length;
      tally.foretold += foretold;
      tally.accompanied += Math.sign(companions.length);
      tally.shares += foretold / (companions.length || 1);
    }
    const edits = stepsOf(changed.length > MAX_FILES ? [] : plansFor(recipes, change.edited, tree.exists));
    tally.editSteps += edits.length;
    tally.editsTaken += edits.filter((fits) => changed.some(fits)).length;
    tree.apply(change);
  }
  return tally;
}
