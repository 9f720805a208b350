// Pairs of files that change together.
import { append, compareText, increment } from '../../model/collections.js';
import type { CoChange } from '../../model/dna.js';
import { round } from '../../model/text.js';
import type { Edit } from './edits.js';

/** Twice can be chance. */
const MIN_SHARED_COMMITS = 3;
/** Below this, a change to one file is no reason to open the other. */
const MIN_CONFIDENCE = 0.3;
/** A pair is kept when it is among this many strongest of either file, so the list is linear in the files. */
const PARTNERS_PER_FILE = 5;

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

/** Most shared commits first. One file of each pair is maintained code; the other may be, say, its test. */
export function findCoChanges(
  editsOf: ReadonlyMap<string, Edit[]>,
  since: number,
  maintained: ReadonlySet<string>,
): CoChange[] {
  const index = indexEdits(editsOf, since);
  const partners = new Map<string, number>();
  return [...index.editsOf]
    .flatMap(([path, own]) => pairsOf(path, own, index))
    .filter(({ files }) => files.some((path) => maintained.has(path)))
    .sort(strongestFirst)
    .filter(({ files }) => {
      for (const path of files) increment(partners, path);
      return files.some((path) => (partners.get(path) ?? 0) <= PARTNERS_PER_FILE);
    });
}
