// What the commits say: where changes like this one were made, and where any change is likely.
import { increment, sum, unique } from '../../model/collections.js';
import { rarity, saturated } from '../bm25.js';
import { addTo, emptySignal, type Field, raise, type Signal } from '../field.js';
import { isSweep, type PastCommit } from '../past.js';
import { scan } from '../scan.js';

/** In words that count. */
const USUAL_SUBJECT = 6;
const HALF_LIFE_COMMITS = 200;

/** BM25 of the text against each subject, with 1 for the best. */
export function likenesses({ matches }: Field, past: readonly PastCommit[]): number[] {
  const holders = new Map<number, number>();
  const subjects = past.map(({ subject }) => {
    const { terms, pairs } = scan(subject);
    const shared = unique([...terms, ...pairs].filter((term) => matches.has(term)));
    for (const term of shared) increment(holders, term);
    return { shared, length: terms.length };
  });
  const worthOf = (term: number) =>
    (matches.get(term)?.stress ?? 0) * rarity(holders.get(term) ?? 0, past.length);
  const scores = subjects.map(
    ({ shared, length }) => sum(shared, worthOf) * saturated(1, length / USUAL_SUBJECT),
  );
  const best = scores.reduce((a, b) => Math.max(a, b), 0);
  return scores.map((score) => score / (best || 1));
}

export function historySignals(
  field: Field,
  past: readonly PastCommit[],
  likeness: readonly number[],
): { commits: Signal; edits: Signal } {
  const [commits, edits] = [emptySignal(field), emptySignal(field)];
  past.forEach((commit, age) => {
    const changed = commit.documents.filter((at) => field.documents[at]?.kind === 'code').length || 1;
    for (const at of commit.documents) {
      if (!isSweep(commit)) raise(commits, at, (likeness[age] ?? 0) / Math.sqrt(changed));
      addTo(edits, at, 0.5 ** (age / HALF_LIFE_COMMITS) / changed);
    }
  });
  return { commits, edits: edits.map(Math.log1p) };
}
