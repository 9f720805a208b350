// The parts of BM25, for files, symbols and commit subjects alike.

/** The customary values. */
const K1 = 1.2;
const B = 0.75;

/** Inverse document frequency. */
export function rarity(holders: number, total: number): number {
  return Math.log(1 + (total - holders + 0.5) / (holders + 0.5));
}

/** What `count` occurrences are worth in a text of `relativeLength` times the usual length. */
export function saturated(count: number, relativeLength = 1): number {
  return (count * (K1 + 1)) / (count + K1 * (1 - B + B * relativeLength));
}
