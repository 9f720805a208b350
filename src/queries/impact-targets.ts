// What the arguments of `impact` stand for: source files, other files that history knows, and files yet to be written.
import type { Analysis } from '../analyze.js';
import { projectPath } from '../host/files.js';
import { recipesAround } from '../layers/history/recipes/index.js';
import { lazy, unique } from '../model/collections.js';
import type { Recipe } from '../model/dna.js';
import { extensionOf } from '../model/paths.js';
import { existenceAmong, planFor, type RecipePlan } from '../model/recipes/plan.js';
import type { SourceFile } from '../model/source-file.js';
import { filesAt } from './lookup.js';
import { NoMatchError } from './no-match.js';

export interface Targets {
  sources: SourceFile[];
  /** Files that are not source, of which there is something to tell. */
  others: string[];
  plans: RecipePlan[];
}

export async function targetsOf(analysis: Analysis, names: readonly string[]): Promise<Targets> {
  const { dna, run, files } = analysis;
  const exists = lazy(() => existenceAmong(run.tree.paths));
  const planAmong = (path: string, recipes: readonly Recipe[] = dna.recipes ?? []): RecipePlan[] => {
    const spellings = extensionOf(path) === '' ? [`${path}/`, path] : [path];
    const plans = spellings.flatMap((each) => planFor(recipes, each, exists()) ?? []);
    return plans.filter(({ steps }) => steps.length > 0).slice(0, 1);
  };
  const targets: Targets = { sources: [], others: [], plans: [] };
  for (const name of names) {
    try {
      const found = filesAt(analysis, name);
      targets.sources = targets.sources.concat(found);
      if (found.length === 1) targets.plans.push(...found.flatMap(({ path }) => planAmong(path)));
    } catch (error) {
      const path =
        error instanceof NoMatchError ? projectPath(run.tree.root, name.replaceAll('\\', '/')) : undefined;
      if (path === undefined || exists()(`${path}/`)) throw error;
      const isNew = !run.tree.has(path);
      let plans = planAmong(path);
      if (isNew && plans.length === 0) plans = planAmong(path, await recipesAround(run, files, path));
      if (plans.length === 0 && !dna.history.coChanges.some((pair) => pair.files.includes(path))) throw error;
      if (!isNew) targets.others.push(path);
      targets.plans.push(...plans);
    }
  }
  const plans = [...new Map(targets.plans.map((plan) => [plan.path, plan])).values()];
  return { sources: unique(targets.sources), others: unique(targets.others), plans };
}
