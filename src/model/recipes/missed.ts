// What a change has left out, of what such changes usually bring along.
import type { CoChange, Recipe, RecipeStep } from '../dna.js';
import { fitsStep, isFixed } from './pattern.js';
import { type Exists, planFor } from './plan.js';

export interface FileChanges {
  added: readonly string[];
  edited: readonly string[];
  /** As it was before the change. */
  existed: Exists;
}

export interface MissedStep extends RecipeStep {
  /** The file or folder whose addition or change calls for it. */
  cause: string;
  /** Of the recipe. */
  pattern: string;
  basis: Recipe['basis'];
  example?: Recipe['examples'][number];
}

export interface MissedCompanion {
  path: string;
  /** The changed file that it goes with. */
  changesWith: string;
  /** It was in `count` of the `outOf` commits that changed that file. */
  count: number;
  outOf: number;
}

/** With one more commit counted against it, so that three of three is enough and three of four is not. */
const USUAL_SHARE = 2 / 3;

function missedSteps(recipes: readonly Recipe[], { added, edited, existed }: FileChanges): MissedStep[] {
  const changed = new Set([...added, ...edited]);
  const isTaken = ({ action, path }: RecipeStep) =>
    changed.has(path) || ((action === 'add' || !isFixed(path)) && added.some((each) => fitsStep(path, each)));
  const seen = new Set<string>();
  return [...changed].flatMap((path) => {
    const plan = planFor(recipes, path, existed);
    if (!plan) return [];
    const { path: cause, pattern, basis, examples } = plan;
    return plan.steps
      .filter((step) => !seen.has(step.path) && seen.add(step.path) && !isTaken(step))
      .map((step) => ({ ...step, cause, pattern, basis, example: examples[0] }));
  });
}

function missedCompanions(pairs: readonly CoChange[], { added, edited, existed }: FileChanges) {
  const changed = new Set([...added, ...edited]);
  return pairs.flatMap(({ files, count, commits = [] }) =>
    commits.flatMap((outOf, side): MissedCompanion[] => {
      const [changesWith = '', path = ''] = side === 0 ? files : files.toReversed();
      const isUsual = count / (outOf + 1) >= USUAL_SHARE;
      return isUsual && changed.has(changesWith) && !changed.has(path) && existed(path)
        ? [{ path, changesWith, count, outOf }]
        : [];
    }),
  );
}

/** Each path is named once, as a step rather than as a companion. */
export function missedBy(
  { recipes = [], history }: { recipes?: Recipe[]; history: { coChanges: CoChange[] } },
  changes: FileChanges,
): { steps: MissedStep[]; companions: MissedCompanion[] } {
  const steps = missedSteps(recipes, changes);
  const named = new Set(steps.map(({ path }) => path));
  const companions = missedCompanions(history.coChanges, changes);
  return { steps, companions: companions.filter(({ path }) => !named.has(path) && named.add(path)) };
}
