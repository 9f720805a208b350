// Changes of a kind: files whose edits are carried into others, as strings are into their translations and a
// schema is into its generated code.
import { holdsOriginalStrings, isSchema, isTranslationOf } from '../../../model/recipes/kinds.js';
import { isFixed } from '../../../model/recipes/pattern.js';
import type { Changeset } from './changesets.js';
import { type Family, gatherFamilies, type Member, MIN_INSTANCES } from './families.js';
import type { Project } from './project.js';
import { shapesOf } from './shapes.js';

/** Any other pair of files that change together is a co-change, and no recipe. */
export function isDerived(origin: string, path: string, { kindOf }: Project): boolean {
  if (holdsOriginalStrings(origin) && isTranslationOf(origin, path)) return true;
  return kindOf(path) === 'generated' || (isSchema(origin) && /code|other/.test(kindOf(path)));
}

export function editedFamilies(changesets: readonly Changeset[], project: Project): Family[] {
  const isOriginal = (path: string) => holdsOriginalStrings(path) || isSchema(path);
  const origins = new Set<string>();
  for (const { files } of changesets) {
    const paths = [...files.keys()];
    const regenerates = paths.some((path) => project.kindOf(path) === 'generated');
    for (const path of paths) {
      if ((regenerates || isOriginal(path)) && /code|other/.test(project.kindOf(path))) origins.add(path);
    }
  }
  const editsIn = ({ files }: Changeset): Member[] =>
    [...files]
      .filter(([path, { isNew }]) => !isNew && origins.has(path) && project.isSelected(path))
      .map(([path]) => ({
        path,
        shapes: [
          { pattern: path, bindings: {}, isBold: true },
          ...shapesOf(path)
            .slice(0, 1)
            .filter((shape) => !holdsOriginalStrings(path) || holdsOriginalStrings(shape.pattern)),
        ],
      }));
  const families = gatherFamilies(
    changesets.map((changeset) => [changeset, editsIn(changeset)]),
    { action: 'edit', basis: 'history' },
  );
  // A pattern must have been seen to hold for several files.
  return families.filter(
    ({ pattern, instances }) =>
      isFixed(pattern) || new Set(instances.map(({ path }) => path)).size >= MIN_INSTANCES,
  );
}
