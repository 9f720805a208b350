// A file that matches may only point at the one to change: a test or a page at its subject, code at what it imports.
import { groupBy, unique } from '../../model/collections.js';
import { emptySignal, type Field, leading, raise, type Signal, scaled } from '../field.js';
import { subjectOf } from '../subjects.js';

/** Further down, a match is too weak to pass anything on. */
const MOST_POINTERS = 100;

export function pointerSignals(field: Field, words: Signal): { pointers: Signal; imported: Signal } {
  const [pointers, imported] = [emptySignal(field), emptySignal(field)];
  const code = field.documents.flatMap(({ path, kind }, at) => (kind === 'code' ? [{ path, at }] : []));
  const placeOf = new Map(code.map(({ path, at }) => [path, at]));
  const bySubject = groupBy(code, ({ path }) => subjectOf(path));
  for (const { at, document } of leading(field, words, MOST_POINTERS)) {
    const isCode = document.kind === 'code';
    const targets = isCode
      ? unique(document.source?.links.flatMap(({ to }) => placeOf.get(to) ?? []) ?? [])
      : (bySubject.get(subjectOf(document.path)) ?? []).map((each) => each.at);
    for (const target of targets)
      raise(isCode ? imported : pointers, target, (words[at] ?? 0) ** 2 / Math.sqrt(targets.length));
  }
  return { pointers: scaled(field, pointers), imported };
}
