// The outline that goes with a long file. It has names and line ranges only: its use is to pick the next read.
import type { SymbolFact } from '../model/facts.js';

/** About 1,000 tokens, a small part of what reading a long file takes. */
const MOST_CHARACTERS = 3000;
const UNMARKED_KINDS = new Set(['function', 'method', 'variable']);

function lineOf({ name, kind, parent, loc }: SymbolFact, hasParentAbove: boolean): string {
  const range = loc.start === loc.end ? loc.start : `${loc.start}-${loc.end}`;
  const label = parent && !hasParentAbove ? `${parent}.${name}` : name;
  return `${hasParentAbove ? ' ' : ''}${range} ${UNMARKED_KINDS.has(kind) ? '' : `${kind} `}${label}`;
}

/** Where not all fit, the longest declarations stay, since they account for most of the file. */
export function outlineOf(symbols: readonly SymbolFact[]): string {
  const lengthOf = ({ loc }: SymbolFact) => loc.end - loc.start;
  const kept = new Set<SymbolFact>();
  let size = 0;
  for (const symbol of symbols.toSorted((a, b) => lengthOf(b) - lengthOf(a))) {
    size += lineOf(symbol, true).length + 1;
    if (size > MOST_CHARACTERS) break;
    kept.add(symbol);
  }
  let owner: string | undefined;
  const lines = symbols
    .filter((symbol) => kept.has(symbol))
    .map((symbol) => {
      if (!symbol.parent) owner = symbol.name;
      return lineOf(symbol, symbol.parent !== undefined && symbol.parent.split('.')[0] === owner);
    });
  const omitted = symbols.length - kept.size;
  return [...lines, ...(omitted > 0 ? [`(${omitted} more, none longer than these)`] : [])].join('\n');
}
