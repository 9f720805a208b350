import type { ParseState } from 'web-tree-sitter';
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

/** Of each span only the line ends stay. So lines keep their numbers, and no search of the text looks into it. */
function without(spans: Span[], text: string): string {
  let kept = '';
  let from = 0;
  for (const { start, end } of spans) {
    let lines = 0;
    for (let at = text.indexOf('\n', start); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) lines++;
    kept += text.slice(from, start) + '\n'.repeat(lines);
    from = end;
  }
  return kept + text.slice(from);
}

function parseText(grammar: Grammar, text: string, budget: Budget): FlatTree {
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
  const tree = grammar.parser.parse(read, null, { progressCallback });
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
    const abridged = parse(without(skipped, prepared));
    if (abridged.faults.length === 0)
      return { root: SyntaxNode.root(abridged, without(skipped, source.text)), isAbridged: true };
  }
  const first = parse(prepared);
  const tree = first.faults.length === 0 ? first : recover(first, prepared, extractor, parse);
  const root = SyntaxNode.root(tree, source.text);
  if (tree.faults.length === 0) return { root };
  const offset = tree.faults.reduce((least, row) => Math.min(least, tree.rows[row + START] ?? 0), Infinity);
  return { root, errorLine: source.text.slice(0, offset).split('\n').length };
}
