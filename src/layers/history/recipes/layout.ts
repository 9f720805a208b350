// Recipes where history is too short: each member of a family is taken as if it had been added with the files that
// are named after it, and with an edit to those that list it.
import { append, groupBy, lazy } from '../../../model/collections.js';
import { baseOf, dirOf } from '../../../model/paths.js';
import { flatten, singularOf } from '../../../model/recipes/names.js';
import type { SourceFile } from '../../../model/source-file.js';
import type { Changeset } from './changesets.js';
import { type Family, gatherFamilies, MIN_INSTANCES } from './families.js';
import type { Project } from './project.js';
import { findRegistries, homeOf, type TextReader } from './registries.js';
import { cutsOf, type Shape, shapesOf, splitEnding } from './shapes.js';

/** The largest are looked at; a brief has room for a handful. */
const MAX_GROUPS = 60;
/** Evenly spread over a larger family, they show its customs as well as all would. */
const MAX_MEMBERS = 400;
/** A name that more files have, such as `handler`, is no member's own. A few members share such names by chance. */
const MAX_NAMESAKES = { few: 6, many: 40 };
const FEW_MEMBERS = 6;
/** Every helper may be named after a controller; with more controllers than this to each, they are what comes first. */
const MAX_COMPANION_RATIO = 1.5;
const BUILD_OUTPUT = /(^|\/)(dist|build|out|vendor)\//;

const keyOf = (name: string): string => flatten(singularOf(name));

function indexNames(paths: readonly string[]): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const path of paths.filter((each) => !BUILD_OUTPUT.test(each))) {
    const [stem] = splitEnding(baseOf(path));
    const names = [...cutsOf(stem).map((cut) => stem.slice(...cut)), baseOf(dirOf(path))];
    for (const key of new Set(names.map(keyOf))) append(index, key, path);
  }
  return index;
}

/** Files of one type in one folder, and folders of code in one folder. */
function siblingGroups(files: readonly SourceFile[], { kindOf }: Project): string[][] {
  const code = files.map(({ path }) => path).filter((path) => kindOf(path) === 'code');
  const folders = [...new Set(code.map(dirOf))].filter((folder) => folder.includes('/'));
  return [
    ...groupBy(code, (path) => `${dirOf(path)}/${splitEnding(baseOf(path))[1]}`).values(),
    ...groupBy(
      folders.map((folder) => `${folder}/`),
      (folder) => dirOf(dirOf(folder)),
    ).values(),
  ];
}

export async function familiesInLayout(
  files: readonly SourceFile[],
  project: Project,
  readTexts: TextReader,
  /** Only the families that this new file could join. */
  newcomer?: string,
): Promise<Family[]> {
  const all = siblingGroups(files, project);
  const siblings = new Map(all.flatMap((group) => group.map((path) => [path, group.length])));
  const groups = all
    .filter(
      ({ length, 0: first = '' }) => length >= MIN_INSTANCES && (newcomer?.startsWith(homeOf(first)) ?? true),
    )
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_GROUPS)
    .map((group) => group.filter((_, at) => at % Math.ceil(group.length / MAX_MEMBERS) === 0));
  const registriesOf = await findRegistries(groups, files, project, readTexts);
  const namesakes = lazy(() => indexNames(project.paths));
  const asAdded = (path: string, { bindings }: Shape): Changeset => {
    const size = siblings.get(path) ?? 0;
    const named = namesakes().get(keyOf(bindings.name ?? '')) ?? [];
    const isParticular =
      named.length <= MAX_NAMESAKES[size < FEW_MEMBERS && !path.endsWith('/') ? 'few' : 'many'];
    const mayFollow = (each: string) =>
      each.startsWith(path) || (siblings.get(each) ?? 0) <= MAX_COMPANION_RATIO * size;
    const changes: Changeset['files'] = new Map();
    for (const each of [path, ...(isParticular ? named.filter(mayFollow) : [])])
      changes.set(each, { isNew: true });
    for (const each of registriesOf.get(path) ?? []) changes.set(each, { isNew: false });
    return { files: changes, newFolders: new Set() };
  };
  return groups.flatMap((group) => {
    const members = group.flatMap((path) =>
      (path.endsWith('/') ? shapesOf(path.slice(0, -1), '/') : shapesOf(path)).map((shape) => ({
        path,
        shape,
      })),
    );
    // A word in the names of a few of them makes no family.
    const shared = [...groupBy(members, ({ shape }) => shape.pattern).values()].filter(
      ({ length }) => length >= group.length / 2,
    );
    return gatherFamilies(
      shared.flat().map(({ path, shape }) => [asAdded(path, shape), [{ path, shapes: [shape] }]]),
      { action: 'add', basis: 'layout' },
    );
  });
}
