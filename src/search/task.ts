// What a snapshot keeps of a task: the files and symbols that were found, and nothing of its text.
import { focusOn, type Target } from '../layers/skeleton/focus.js';
import type { Origins } from '../layers/skeleton/index.js';
import type { DnaOutput, RunSettings } from '../model/dna.js';
import { confidencesOf } from './confidence.js';
import { type Result, type Searched, search } from './index.js';
import { recipeFor } from './recipe.js';
import { bestSpots, spotsIn } from './spots.js';

function targetsIn(result: Result): Target[] {
  const file = result.document.source;
  if (!file) return [];
  const symbols = bestSpots(spotsIn(result)).flatMap(({ symbol }) => symbol ?? []);
  return symbols.length > 0 ? symbols.map((symbol) => ({ file, symbol })) : [{ file }];
}

/** The snapshot's settings, with what was found added to any focus that was asked for. */
export async function settingsForTask(
  project: Searched & { dna: DnaOutput; origins: Origins },
  text: string,
): Promise<RunSettings> {
  const { settings, recipes = [] } = project.dna;
  const found = await search(project, text);
  const confidences = confidencesOf(found);
  const results = found.results.filter((_, rank) => confidences[rank] !== 'low');
  const files = results.map(({ document }) => document.path);
  const sources = focusOn(results.flatMap(targetsIn), project.files, project.origins);
  const forTask = results.flatMap(({ document: { path, source } }) =>
    source ? sources.filter((target) => target.path === path) : [{ path, users: [] }],
  );
  const recipe = recipeFor(recipes, found, files);
  const focus = [...(settings.focus ?? []), ...forTask];
  return {
    ...settings,
    ...(focus.length > 0 && { focus }),
    task: { files, ...(recipe && { recipe: recipe.pattern }) },
  };
}
