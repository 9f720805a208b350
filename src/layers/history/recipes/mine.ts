// Works out the recipes. Loaded only when the cache does not have them.
import { compareText, increment } from '../../../model/collections.js';
import type { Recipe } from '../../../model/dna.js';
import { isFolderPattern, matchPattern } from '../../../model/recipes/pattern.js';
import { worthOf } from '../../../model/recipes/worth.js';
import type { SourceFile } from '../../../model/source-file.js';
import { type Past, readChangesets } from './changesets.js';
import { editedFamilies } from './derived.js';
import { addedFamilies } from './families.js';
import { familiesInLayout } from './layout.js';
import { createProject, type Project } from './project.js';
import type { TextReader } from './registries.js';
import { selectRecipes } from './select.js';
import { type Watch, watchOf } from './watch.js';

export interface Material extends Pick<Project, 'paths' | 'isSelected'> {
  files: readonly SourceFile[];
  past?: Past;
  /** Present where the layout is to be asked too. */
  readTexts?: TextReader;
  /** Narrows what the layout is asked to the families that this file could join. */
  newcomer?: string;
}

/** More than any brief shows, and enough for the families of a large monorepo. */
const MAX_RECIPES = 200;

export async function mine(material: Material): Promise<{ recipes: Recipe[]; watch: Watch }> {
  const { paths, files, past, readTexts, newcomer } = material;
  const present = createProject(paths, files, material.isSelected);
  const changesets = past ? readChangesets(past, present) : [];
  const changes = new Map<string, number>();
  for (const changeset of changesets) for (const path of changeset.files.keys()) increment(changes, path);
  const project = { ...present, timesChanged: (path: string) => changes.get(path) ?? 0 };
  const fromHistory = selectRecipes(
    [...addedFamilies(changesets, project), ...editedFamilies(changesets, project)],
    project,
  );
  const fromLayout = selectRecipes(
    readTexts ? await familiesInLayout(files, project, readTexts, newcomer) : [],
    project,
  );
  // The layout speaks once for each family, and only where history does not.
  const found = [...fromHistory.recipes];
  for (const recipe of fromLayout.recipes) {
    const fits = ({ action, pattern }: Recipe) =>
      action === 'add' &&
      isFolderPattern(pattern) === isFolderPattern(recipe.pattern) &&
      recipe.examples.some(({ path }) => matchPattern(pattern, path));
    if (!found.some(fits)) found.push(recipe);
  }
  const recipes = found
    .map((recipe) => ({ recipe, worth: worthOf(recipe) }))
    .sort((a, b) => b.worth - a.worth || compareText(a.recipe.pattern, b.recipe.pattern))
    .slice(0, MAX_RECIPES)
    .map(({ recipe }) => recipe);
  const sources = new Set(files.map(({ path }) => path));
  const others = paths.filter((path) => !sources.has(path));
  return { recipes, watch: watchOf([...fromHistory.watched, ...fromLayout.watched], others) };
}
