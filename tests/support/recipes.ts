// A project with a family, and short views of recipes.
import { touch } from './history.js';
import { repository } from './project.js';

/** Each of the names was added as `files(name)`, after a first commit with `start`. */
export function grown(start: string[], names: string[], files: (name: string) => string[]) {
  const root = repository(
    Object.fromEntries(['src/main.ts', ...start].map((path) => [path, `// ${path}\n`])),
  );
  const commits = names.map((name) => touch(root, files(name)));
  return { root, commits };
}

export const CARRIERS = ['air_mail', 'courier', 'parcel_post', 'pickup'];

/** A carrier is a module, a page and a line in a list. */
export const shipping = () =>
  grown(['carriers.txt'], CARRIERS, (name) => [
    `src/ship/${name}.ts`,
    `guide/${name.replace('_', '-')}.md`,
    'carriers.txt',
  ]);

export const stepsOf = ({ steps }) => steps.map(({ action, path }) => `${action} ${path}`);

/** Pattern → its steps. */
export const recipesOf = (dna) =>
  Object.fromEntries(dna.recipes.map((recipe) => [recipe.pattern, stepsOf(recipe)]));
