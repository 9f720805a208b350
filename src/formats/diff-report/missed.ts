// What a change has left out, by the file that calls for it.
import type { DnaDiff } from '../../diff/types.js';
import { groupBy } from '../../model/collections.js';
import { abbreviate, evidenceOf, foldPaths, verbOf } from '../../model/recipes/wording.js';
import { type Block, named, openList } from './blocks.js';

/** Past this many, the translations that were missed are counted and not named. */
const MOST_NAMED = 12;

function stepRows(steps: NonNullable<DnaDiff['missedSteps']>): string[] {
  return [...groupBy(steps, ({ cause }) => cause).values()].flatMap((own) => {
    const paths = own.map(({ path }) => path);
    const groups =
      paths.length > MOST_NAMED ? foldPaths(paths) : paths.map((path) => ({ pattern: path, paths: [path] }));
    return groups.flatMap(({ pattern, paths: folded }) => {
      const step = own.find(({ path }) => path === folded[0]);
      if (!step) return [];
      const { cause, count, outOf, basis, example } = step;
      const files = folded.length > 1 ? ` (${folded.length} files)` : '';
      const like = example?.commit ? `, as in ${abbreviate(example.commit)}` : '';
      return `${verbOf(step)} ${named(pattern)}${files} for ${named(cause)}: ${evidenceOf(count, outOf, basis)}${like}`;
    });
  });
}

export function missedBlocks({ missedSteps = [], missedCompanions = [] }: DnaDiff): Block[] {
  return [
    openList('Missed recipe steps', stepRows(missedSteps)),
    openList(
      'Usual companions that did not change',
      missedCompanions.map(
        ({ path, changesWith, count, outOf }) =>
          `${named(path)} changed with ${named(changesWith)} ${evidenceOf(count, outOf)}`,
      ),
    ),
  ];
}
