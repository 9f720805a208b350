import type { ParseState, Range } from 'web-tree-sitter';
import { LIMITS } from '../../model/limits.js';
import type { Extractor, Source, Span } from '../language.js';
import { ParseTimeout } from './failures.js';
import { type FlatTree, START } from './flat-tree.js';
import type { Grammar } from './grammar.js';
import { SyntaxNode } from './node.js';
import { readTree } from './read-tree.js';
import { recover } from './recover.js';

export interface Parsed {
  root: SyntaxNode;
  /** The first line that could not be read even piece by piece. */
  errorLine?: number;
  isAbridged?: boolean;
}

/** The binding copies what the callback returns one character at a time, and the lexer asks again whenever it steps back. */
const CHUNK = 1024;

/** A step of error recovery takes about this many times as long as one through valid code. */
const RECOVERY_STEPS = 20;

/**
 * The work that a file may still cost. A step is a chunk that the lexer reads or a hundred operations of the
 * parser. Unlike time, their number is the same on every machine and under any load.
 */
interface Budget {
  steps: number;
}

/** What lies between the spans. Nothing here reads rows and columns, so they only have to ascend. */
function rangesBetween(spans: Span[], length: number): Range[] {
  return [{ end: 0 }, ...spans].map(({ end: startIndex }, at) => {
    const endIndex = spans[at]?.start ?? length;
    return {
      startIndex,
      endIndex,
      startPosition: { row: startIndex, column: 0 },
      endPosition: { row: endIndex, column: 0 },
    };
  });
}

function parseText(grammar: Grammar, text: string, budget: Budget, includedRanges?: Range[]): FlatTree {
  // A parse that was given up would otherwise be resumed.
  grammar.parser.reset();
  const read = (index: number): string => {
    budget.steps--;
    return text.slice(index, index + CHUNK);
  };
  const progressCallback = ({ hasError }: ParseState): boolean => {
    budget.steps -= hasError ? RECOVERY_STEPS : 1;
    return budget.steps < 0;
  };
  const tree = grammar.parser.parse(read, null, { includedRanges, progressCallback });
  if (!tree) throw new ParseTimeout();
  try {
    return readTree(grammar, tree);
  } finally {
    tree.delete();
  }
}

/** Parses a file, recovering what it can from syntax errors. Throws ParseTimeout past the limit. */
export function parseSource(grammar: Grammar, extractor: Extractor, source: Source): Parsed {
  const budget = { steps: LIMITS.parseSteps };
  const parse = (text: string) => parseText(grammar, text, budget);
  const prepared = extractor.prepare?.(source) ?? source.text;
  const skipped = source.withBodies ? [] : (extractor.skips?.(prepared) ?? []);
  if (skipped.length > 0) {
    const abridged = parseText(grammar, prepared, budget, rangesBetween(skipped, prepared.length));
    if (abridged.faults.length === 0)
      return { root: SyntaxNode.root(abridged, source.text), isAbridged: true };
  }
  const first = parse(prepared);
  const tree = first.faults.length === 0 ? first : recover(first, prepared, extractor, parse);
  const root = SyntaxNode.root(tree, source.text);
  if (tree.faults.length === 0) return { root };
  const offset = tree.faults.reduce((least, row) => Math.min(least, tree.rows[row + START] ?? 0), Infinity);
  return { root, errorLine: source.text.slice(0, offset).split('\n').length };
}
