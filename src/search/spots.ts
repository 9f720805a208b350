// Where in a file to look.
import { groupBy } from '../model/collections.js';
import type { SymbolFact } from '../model/facts.js';
import { qualifiedName } from '../model/module-tree.js';
import type { Result } from './index.js';
import type { Passage } from './passages.js';
import { phraseIn } from './signals/close-reading.js';

export interface Spot {
  /** None for lines outside every symbol. */
  symbol?: SymbolFact;
  /** The line that has most of the text, or that the text points at. */
  line: number;
  /** As a share of the best spot's in the file. */
  strength: number;
}

/** Beside 1 for the best passage by BM25. A line that the text points at goes before all else. */
const WEIGHT = { name: 0.5, spelledOut: 0.7, phrase: 0.5, pointedAt: 3, exported: 0.05 };

const most = <T>(items: readonly T[], measure: (item: T) => number): number =>
  items.reduce((best, item) => Math.max(best, measure(item)), 0);

/** The best first. */
export function spotsIn({ document, passages, named, pointedAt, keyUse }: Result): Spot[] {
  const [bestScore, bestName] = [
    most(passages, ({ score }) => score),
    most(passages, ({ nameScore }) => nameScore),
  ];
  const spots = new Map<SymbolFact | Passage | number, Spot>();
  for (const passage of passages) {
    const { symbol, score, nameScore, lines } = passage;
    const { number } = lines.reduce((best, line) => (line.worth > best.worth ? line : best));
    const strength =
      score / (bestScore || 1) +
      WEIGHT.name * (nameScore / (bestName || 1)) +
      WEIGHT.phrase * most(lines, phraseIn) +
      WEIGHT.exported * Number(symbol?.exported === true);
    spots.set(symbol ?? passage, { symbol, line: number, strength });
  }
  const add = (symbol: SymbolFact | undefined, line: number, strength: number): Spot => {
    const spot = spots.get(symbol ?? line) ?? { symbol, line, strength: 0 };
    spot.strength += strength;
    spots.set(symbol ?? line, spot);
    return spot;
  };
  const bestNamed = most(named, ({ worth }) => worth);
  for (const { symbol, worth, isSure } of named)
    if (isSure || passages.length === 0)
      add(symbol, symbol.loc.start, (WEIGHT.spelledOut * worth) / (bestNamed || 1));
  const lines = new Set([...(keyUse ? [keyUse.line] : []), ...pointedAt]);
  for (const [nth, line] of [...lines].slice(0, 2).entries()) {
    const symbol = document.source?.facts.symbols.findLast(({ loc }) => loc.start <= line && line <= loc.end);
    add(symbol, line, WEIGHT.pointedAt / (1 + nth)).line = line;
  }
  const sorted = [...spots.values()].sort((a, b) => b.strength - a.strength || a.line - b.line);
  // Overloads are one symbol.
  return Array.from(
    groupBy(sorted, ({ symbol, line }) => (symbol ? qualifiedName(symbol) : line)).values(),
    ([spot]) => spot as Spot,
  ).map((spot) => ({ ...spot, strength: spot.strength / (sorted[0]?.strength || 1) }));
}

const MOST_SPOTS = 3;
const LEAST_STRENGTH = 0.65;

/** Those that are worth naming. Beside a better symbol, lines outside every symbol are mostly imports. */
export function bestSpots(spots: readonly Spot[]): Spot[] {
  return spots
    .filter(({ symbol }) => symbol || !spots[0]?.symbol)
    .slice(0, MOST_SPOTS)
    .filter(({ strength }) => strength >= LEAST_STRENGTH);
}
