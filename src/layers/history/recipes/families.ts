// Groups additions by the patterns that they fit. One addition is in several families, of which few will stay.
import { append } from '../../../model/collections.js';
import type { Recipe } from '../../../model/dna.js';
import { ancestorsOf, dirOf } from '../../../model/paths.js';
import type { Bindings } from '../../../model/recipes/pattern.js';
import type { Changeset } from './changesets.js';
import type { Project } from './project.js';
import { acrossFolders, type Shape, shapesOf } from './shapes.js';

/** One time that a member was added or changed. */
export interface Instance {
  /** A folder's ends with `/`. */
  path: string;
  bindings: Bindings;
  changeset: Changeset;
}

export interface Family extends Pick<Recipe, 'action' | 'pattern' | 'basis'> {
  isBold: boolean;
  /** Newest first. */
  instances: Instance[];
}

/** Twice can be chance. */
export const MIN_INSTANCES = 3;
/** More members at once are a split or an import, which shows nothing of how one is added. */
const MAX_AT_ONCE = 4;
/** A word that fewer of a folder's new names have is a part of those names, and not of a pattern. */
const MIN_AFFIX_SHARE = 0.2;

/** Nothing new is put there: what it holds was added elsewhere and moved. */
const RETIRED = /(^|[/_-])(old|archived?|legacy|deprecated|retired)([_-][^/]*)?\//;

/** The member, or for a folder the files that came in it. */
export function filesOf({ path, changeset }: Instance): string[] {
  return path.endsWith('/') ? [...changeset.files.keys()].filter((each) => each.startsWith(path)) : [path];
}

/** A member of a family, in the patterns that it might have. */
export interface Member {
  path: string;
  shapes: Shape[];
}

export function gatherFamilies(
  changesets: Iterable<[Changeset, Member[]]>,
  kind: Pick<Family, 'action' | 'basis'>,
): Family[] {
  const families = new Map<string, Family>();
  for (const [changeset, members] of changesets) {
    const byPattern = new Map<string, (Shape & { path: string })[]>();
    for (const { path, shapes } of members)
      for (const shape of shapes) append(byPattern, shape.pattern, { ...shape, path });
    for (const [pattern, own] of byPattern) {
      if (own.length > MAX_AT_ONCE) continue;
      // Of `pay.go` and `pay_linux.go`, the first has the name.
      const {
        path,
        bindings,
        isBold = false,
      } = own.reduce((a, b) => (b.path.length < a.path.length ? b : a));
      const family = families.get(pattern) ?? { ...kind, pattern, isBold, instances: [] };
      families.set(pattern, family);
      family.instances.push({ path, bindings, changeset });
    }
  }
  return [...families.values()].filter(({ instances }) => instances.length >= MIN_INSTANCES);
}

function additionsIn({ files, newFolders }: Changeset, project: Project): Member[] {
  const members: Member[] = [];
  const folders = new Set<string>();
  for (const [path, { isNew }] of files) {
    if (!isNew || !project.isSelected(path) || project.kindOf(path) === 'changelog' || RETIRED.test(path))
      continue;
    for (const folder of ancestorsOf(path)) if (newFolders.has(folder)) folders.add(folder);
    const shapes = shapesOf(path);
    const mayRecur = !newFolders.has(dirOf(path)) && /code|other/.test(project.kindOf(path));
    const wider = mayRecur ? shapes.slice(0, 2).flatMap((shape) => acrossFolders(shape, path)) : [];
    members.push({ path, shapes: [...shapes, ...wider] });
  }
  return [
    ...members,
    ...Array.from(folders, (folder) => ({ path: `${folder}/`, shapes: shapesOf(folder, '/') })),
  ];
}

/** Whether a bold pattern has the members to be worth the mining, which most have not. */
function isPromising({ pattern, instances }: Family, sizes: ReadonlyMap<string, number>): boolean {
  if (pattern.includes('<folder>'))
    return new Set(instances.map(({ bindings }) => bindings.folder)).size >= MIN_INSTANCES;
  const path = instances[0]?.path ?? '';
  const [plain] = path.endsWith('/') ? shapesOf(path.slice(0, -1), '/') : shapesOf(path);
  return instances.length >= MIN_AFFIX_SHARE * (sizes.get(plain?.pattern ?? '') ?? 0);
}

export function addedFamilies(changesets: readonly Changeset[], project: Project): Family[] {
  const families = gatherFamilies(
    changesets.map((changeset) => [changeset, additionsIn(changeset, project)]),
    { action: 'add', basis: 'history' },
  );
  const sizes = new Map(families.map(({ pattern, instances }) => [pattern, instances.length]));
  return families.filter((family) => !family.isBold || isPromising(family, sizes));
}
