// What the arguments of `impact` stand for: source files, symbols, other files that history knows, and files yet to be written.
import type { Analysis } from '../analyze.js';
import { projectPath } from '../host/files.js';
import { languageOfPath } from '../languages/registry.js';
import { recipesAround } from '../layers/history/recipes/index.js';
import { lazy, unique } from '../model/collections.js';
import type { Recipe } from '../model/dna.js';
import { type Definition, splitPlace } from '../model/lookup.js';
import { extensionOf } from '../model/paths.js';
import { existenceAmong, planFor, type RecipePlan } from '../model/recipes/plan.js';
import type { SourceFile } from '../model/source-file.js';
import type { Changed } from './answers.js';
import type { FocusOf } from './impact-subjects.js';
import { definitionsOf, filesAt } from './lookup.js';
import { NoMatchError } from './no-match.js';

export interface Targets {
  sources: SourceFile[];
  /** Files that are not source, of which there is something to tell. */
  others: string[];
  symbols: Definition[];
  plans: RecipePlan[];
  changed?: Changed;
  focusOf?: FocusOf;
}

/** Each costs a search of the project; more declarations of one name need `file:` before it. */
const MOST_NAMESAKES = 5;

/** A file or a folder of that name wins, and what looks like a path is never taken for a symbol. */
async function symbolsAt(analysis: Analysis, text: string): Promise<Definition[] | undefined> {
  const { place } = splitPlace(text.replace(/\.py::/, '.py:'));
  if (analysis.run.tree.has(text) || (place === undefined && (text.includes('/') || languageOfPath(text))))
    return undefined;
  const { matches } = await definitionsOf(analysis, text).catch((error) => {
    const isPlain = error instanceof NoMatchError && place === undefined;
    if (isPlain) return { matches: [] };
    throw error;
  });
  if (matches.length <= MOST_NAMESAKES) return matches.length > 0 ? matches : undefined;
  const choices = matches.slice(0, MOST_NAMESAKES).map(({ file }) => `${file.path}:${text}`);
  throw new NoMatchError(`${matches.length} symbols are called ${text}.`, choices);
}

export async function targetsOf(
  analysis: Analysis,
  names: readonly string[],
  since?: string,
): Promise<Targets> {
  const { dna, run, files } = analysis;
  const exists = lazy(() => existenceAmong(run.tree.paths));
  const planAmong = (path: string, recipes: readonly Recipe[] = dna.recipes ?? []): RecipePlan[] => {
    const spellings = extensionOf(path) === '' ? [`${path}/`, path] : [path];
    const plans = spellings.flatMap((each) => planFor(recipes, each, exists()) ?? []);
    return plans.filter(({ steps }) => steps.length > 0).slice(0, 1);
  };
  const targets: Targets = { sources: [], others: [], symbols: [], plans: [] };
  if (since !== undefined)
    Object.assign(targets, await (await import('./impact-changed.js')).changedTargets(analysis, since));
  for (const name of names) {
    try {
      const found = filesAt(analysis, name);
      targets.sources = targets.sources.concat(found);
      if (found.length === 1) targets.plans.push(...found.flatMap(({ path }) => planAmong(path)));
    } catch (error) {
      const symbols = error instanceof NoMatchError ? await symbolsAt(analysis, name) : undefined;
      targets.symbols.push(...(symbols ?? []));
      if (symbols) continue;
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
  return { ...targets, sources: unique(targets.sources), others: unique(targets.others), plans };
}
