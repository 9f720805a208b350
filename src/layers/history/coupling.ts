// Pairs of files that change together.
import { append, compareText, increment } from '../../model/collections.js';
import type { CoChange } from '../../model/dna.js';
import { baseOf } from '../../model/paths.js';
import { holdsOriginalStrings, isChangelog, isLockFile, isTestPath } from '../../model/recipes/kinds.js';
import { round } from '../../model/text.js';
import type { Edit } from './edits.js';

/** Twice can be chance. */
export const MIN_SHARED_COMMITS = 3;
/** Below this, a change to one file is no reason to open the other. */
const MIN_CONFIDENCE = 0.3;
/** A pair is kept when it is among this many strongest of either file, so the list is linear in the files. */
const PARTNERS_PER_FILE = 5;
/** A file that is not source must change this many times more often with its partner than at large… */
const MIN_LIFT = 3;
/** …or have this share of its own commits with it. Otherwise it changes with everything. */
const MIN_OWN_SHARE = 0.5;
const TRANSLATIONS =
  /(^|\/)(langs?|locales?|i18n|l10n|translations|messages)\/|\.(po|xlf|xliff|arb|resx|strings)$/;

/** Both ways round, the edits that count and the files that have enough of them to be in a pair. */
interface Index {
  editsOf: Map<string, Edit[]>;
  filesOf: Map<Edit, string[]>;
}

function pairsOf(path: string, own: readonly Edit[], { editsOf, filesOf }: Index): CoChange[] {
  const shared = new Map<string, number>();
  for (const edit of own)
    for (const other of filesOf.get(edit) ?? []) if (other > path) increment(shared, other);
  const pairs: CoChange[] = [];
  for (const [other, count] of shared) {
    const commits: [number, number] = [own.length, editsOf.get(other)?.length ?? count];
    const confidence = count / Math.min(...commits);
    if (count < MIN_SHARED_COMMITS || confidence < MIN_CONFIDENCE) continue;
    pairs.push({ files: [path, other], count, confidence: round(confidence), commits });
  }
  return pairs;
}

function indexEdits(all: ReadonlyMap<string, Edit[]>, since: number): Index {
  const index: Index = { editsOf: new Map(), filesOf: new Map() };
  for (const [path, edits] of all) {
    const own = edits.filter(({ isSweep, time }) => !isSweep && time >= since);
    if (own.length < MIN_SHARED_COMMITS) continue;
    index.editsOf.set(path, own);
    for (const edit of own) append(index.filesOf, edit, path);
  }
  return index;
}

function strongestFirst(a: CoChange, b: CoChange): number {
  return (
    b.count - a.count ||
    b.confidence - a.confidence ||
    compareText(a.files[0], b.files[0]) ||
    compareText(a.files[1], b.files[1])
  );
}

/** Whether a file that is not source can be in a pair. That a lock file or a changelog changes tells nothing. */
export const mayBePartner = (path: string): boolean => !isLockFile(path) && !isChangelog(path);

export interface Candidates {
  /** The code that the team writes. */
  maintained: ReadonlySet<string>;
  /** The files that are not source. */
  others: ReadonlySet<string>;
}

function isTelling(
  { files, count, commits = [0, 0] }: CoChange,
  { maintained, others }: Candidates,
  total: number,
): boolean {
  const [first, second] = commits;
  const isParticular = (own: number) =>
    count >= MIN_OWN_SHARE * own || count * total >= MIN_LIFT * first * second;
  if (!files.every((path, side) => !others.has(path) || isParticular(commits[side] ?? 0))) return false;
  if (files.some((path) => maintained.has(path))) return true;
  // Translations, and the manifests of a release, move in flocks that would fill the list.
  const isFlock =
    baseOf(files[0]) === baseOf(files[1]) ||
    files.every((path) => TRANSLATIONS.test(path) && !holdsOriginalStrings(path));
  return (
    files.every((path) => others.has(path) && !isTestPath(path)) &&
    !isFlock &&
    count >= MIN_OWN_SHARE * Math.max(first, second)
  );
}

/** Most shared commits first. A pair has a file of maintained code, or two that are not source and seldom apart. */
export function findCoChanges(
  editsOf: ReadonlyMap<string, Edit[]>,
  since: number,
  candidates: Candidates,
): CoChange[] {
  const index = indexEdits(editsOf, since);
  const partners = new Map<string, number>();
  return [...index.editsOf]
    .flatMap(([path, own]) => pairsOf(path, own, index))
    .filter((pair) => isTelling(pair, candidates, index.filesOf.size))
    .sort(strongestFirst)
    .filter(({ files }) => {
      // Counted apart, so that other files take no place from source.
      const kind = files.filter((path) => candidates.others.has(path)).length;
      const places = files.map((path) => `${kind} ${path}`);
      for (const place of places) increment(partners, place);
      const hasRoom = (place: string) => (partners.get(place) ?? 0) <= PARTNERS_PER_FILE;
      return kind === 0 ? places.some(hasRoom) : places.every(hasRoom);
    });
}
