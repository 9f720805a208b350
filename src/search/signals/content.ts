// BM25 over all that a file holds: identifiers, comments and strings.
import { saturated } from '../bm25.js';
import { addTo, emptySignal, type Field, type Match, type Signal, scaled } from '../field.js';

export function contentSignal(field: Field, counts: (match: Match) => boolean = () => true): Signal {
  const signal = emptySignal(field);
  for (const match of field.matches.values()) {
    if (!counts(match)) continue;
    match.documents.forEach((at, nth) => {
      addTo(signal, at, match.worth * saturated(match.counts[nth] ?? 0, field.lengths[at]));
    });
  }
  return scaled(field, signal);
}
