// What the index says of all that a file holds: identifiers, comments and strings.
import { saturated } from '../bm25.js';
import { addTo, emptySignal, type Field, type Signal, scaled } from '../field.js';

/** BM25 of the whole text. */
export function contentSignal(field: Field): Signal {
  const signal = emptySignal(field);
  for (const { documents, counts, worth } of field.matches.values()) {
    documents.forEach((at, nth) => {
      addTo(signal, at, worth * saturated(counts[nth] ?? 0, field.lengths[at]));
    });
  }
  return scaled(field, signal);
}

/** Only parts files that have the same words. */
const PER_LENGTH = 0.01;

/** How much of the title a file may have word for word. BM25 would pass over one line in a long file. */
export function quoteSignal(field: Field): Signal {
  const signal = emptySignal(field);
  for (const { documents, rarity, inTitle, isPair, isVariant } of field.matches.values()) {
    if (inTitle && isPair && !isVariant) for (const at of documents) addTo(signal, at, rarity);
  }
  return signal.map((value, at) => value / (1 + (field.lengths[at] ?? 0)) ** PER_LENGTH);
}
