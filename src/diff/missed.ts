// Holds a change against the recipes and co-changes of the snapshot before it. Nothing is called missed unless both
// snapshots would have shown it done.
import type { DnaOutput, RecipeStep } from '../model/dna.js';
import { baseOf, dirOf } from '../model/paths.js';
import { isListed } from '../model/recipes/listing.js';
import { missedBy } from '../model/recipes/missed.js';
import { fitsStep } from '../model/recipes/pattern.js';
import { existenceAmong } from '../model/recipes/plan.js';
import type { Side, Sides } from './side.js';
import type { DnaDiff } from './types.js';

const SKELETON_LAYER = 1;

/** Path → hash, of source and other files alike. */
function recordOf({ dna, files }: Side): Map<string, string | undefined> {
  return new Map(
    [...files.values(), ...(dna.companionFiles?.files ?? [])].map(({ path, hash }) => [path, hash]),
  );
}

const keepsRecord = ({ companionFiles, settings }: DnaOutput): boolean =>
  companionFiles !== undefined && settings.layers.includes(SKELETON_LAYER);

export function missedChanges(
  { before, after }: Sides,
  source: DnaDiff['fileChanges'],
): Pick<DnaDiff, 'missedSteps' | 'missedCompanions'> {
  if (!keepsRecord(before.dna) || !keepsRecord(after.dna)) return {};
  const [old, now] = [recordOf(before), recordOf(after)];
  const listedBefore = new Set(before.dna.companionFiles?.listed);
  const listedAfter = new Set(after.dna.companionFiles?.listed);
  const isKnown = (path: string) => old.get(path) !== undefined && now.get(path) !== undefined;

  const arrived = [...now.keys()].filter((path) => !old.has(path));
  // Without its content, a file that came as another went, with the same name or in the same folder, may have moved.
  const gone = [...old.keys()].filter(
    (path) => !now.has(path) && !before.files.has(path) && isListed(listedAfter, path),
  );
  const [leftNames, leftFolders] = [new Set(gone.map(baseOf)), new Set(gone.map(dirOf))];
  const isNew = (path: string) =>
    !after.files.has(path) &&
    isListed(listedBefore, path) &&
    !leftNames.has(baseOf(path)) &&
    !leftFolders.has(dirOf(path));

  const { steps, companions } = missedBy(before.dna, {
    added: [...source.added, ...arrived.filter(isNew)],
    edited: [...now.keys()].filter((path) => isKnown(path) && old.get(path) !== now.get(path)),
    existed: existenceAmong(old.keys()),
  });
  const isSurelyMissed = ({ action, path }: RecipeStep) =>
    action === 'edit'
      ? isKnown(path)
      : isListed(listedAfter, path) && !arrived.some((each) => fitsStep(path, each));
  return {
    missedSteps: steps.filter(isSurelyMissed),
    missedCompanions: companions.filter(({ path }) => isKnown(path)),
  };
}
