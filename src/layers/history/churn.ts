// How often, how lately and by whom each file was changed.
import { compareText, increment, memoize, sum } from '../../model/collections.js';
import type { FileHistory } from '../../model/dna.js';
import { round } from '../../model/text.js';
import type { Edit } from './edits.js';

/** The last second of the year 9999; a commit can claim any time at all. */
const LATEST_TIME = 253_402_300_799;
/** Where work has gathered, it keeps coming back: this foretold fixes better than 25, 75 or 200 commits did. */
const ATTENTION_HALF_LIFE = 500;

export function isoTime(seconds: number): string {
  return new Date(Math.min(seconds || 0, LATEST_TIME) * 1000).toISOString();
}

/** The author with the largest count, the first by name of several, and their share of the total. */
export function ownership(counts: ReadonlyMap<string, number>): Pick<FileHistory, 'owner' | 'ownerShare'> {
  let owner = '';
  let count = 0;
  for (const [author, own] of counts) {
    if (own < count || (own === count && author > owner)) continue;
    owner = author;
    count = own;
  }
  return { owner, ownerShare: round(count / sum(counts.values(), Number)) };
}

const weightOf = ({ weight }: Edit): number => weight;

function summarise(path: string, edits: readonly Edit[], dateOf: typeof isoTime): FileHistory {
  const commitsBy = new Map<string, number>();
  const heaviestBy = new Map<string, number>();
  let newest = 0;
  for (const { author, weight, time } of edits) {
    increment(commitsBy, author);
    heaviestBy.set(author, Math.max(weight, heaviestBy.get(author) ?? 0));
    newest = Math.max(newest, time);
  }
  const fixes = edits.filter(({ isFix }) => isFix);
  return {
    path,
    commitCount: edits.length,
    fixCount: fixes.length,
    authorCount: commitsBy.size,
    ...ownership(commitsBy),
    lastModified: dateOf(newest),
    recentCommits: round(sum(edits, weightOf)),
    recentFixes: round(sum(fixes, weightOf)),
    recentAuthors: round(sum(heaviestBy.values(), Number)),
  };
}

/** What a commit gives to each of its files. One that changed a single file is about that file. */
function attentionOf(
  editsOf: ReadonlyMap<string, Edit[]>,
  maintained: ReadonlySet<string>,
): (edit: Edit) => number {
  const spread = new Map<Edit, number>();
  for (const path of maintained) for (const edit of editsOf.get(path) ?? []) increment(spread, edit);
  return (edit) => 0.5 ** (edit.age / ATTENTION_HALF_LIFE) / Math.sqrt(spread.get(edit) ?? 1);
}

/** In path order. */
export function measureChurn(
  editsOf: ReadonlyMap<string, Edit[]>,
  maintained: ReadonlySet<string>,
): FileHistory[] {
  // Formatting a date is slow, and a sweep leaves thousands of files with the same one.
  const dateOf = memoize(isoTime);
  const attentionFrom = attentionOf(editsOf, maintained);
  return Array.from(editsOf, ([path, edits]) => {
    const file = summarise(path, edits, dateOf);
    if (maintained.has(path)) file.attention = round(sum(edits, attentionFrom));
    return file;
  }).sort((a, b) => compareText(a.path, b.path));
}
