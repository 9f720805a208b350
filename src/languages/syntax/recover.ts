// One syntax error can swallow the rest of a file, and the grammars lag their languages. So the broken
// stretches of a file are parsed again, one top-level declaration at a time, and the pieces joined into one tree.
import type { Extractor } from '../language.js';
import { ParseTimeout } from './failures.js';
import { AFTER, END, ERROR_TYPE, type FlatTree, PARENT, ROW, START, TYPE } from './flat-tree.js';
import { blank, declarationsAt, type Span, unclosedMember } from './layout.js';
import { SyntaxNode } from './node.js';

type Parse = (text: string) => FlatTree;

/** The top-level nodes of `tree` that start within `span` once they are moved by `shift`. */
interface Piece {
  tree: FlatTree;
  span: Span;
  shift: number;
}

const cell = (tree: FlatTree, index: number): number => tree.rows[index] ?? 0;

function topLevelRows(tree: FlatTree): number[] {
  const rows: number[] = [];
  for (let row = ROW; row < tree.size; row = cell(tree, row + AFTER)) rows.push(row);
  return rows;
}

/** Where the faulty top-level nodes lie, each widened to the declarations that it touches. */
function brokenSpans(tree: FlatTree, text: string, keepWhole: readonly string[]): Span[][] {
  const whole = { start: 0, end: text.length };
  const starts = [
    0,
    ...declarationsAt(SyntaxNode.root(tree, text), whole, 0)
      .slice(1)
      .map((span) => span.start),
  ];
  const declarations = starts.map((start, index) => ({ start, end: starts[index + 1] ?? text.length }));
  if (tree.faults.includes(0)) return [declarations];
  // A run is a stretch of declarations that no top-level node crosses the ends of.
  const runs: { spans: Span[]; broken: boolean; kept: boolean }[] = [];
  const faults = tree.faults.toSorted((a, b) => b - a);
  let next = 0;
  for (const row of topLevelRows(tree)) {
    const start = cell(tree, row + START);
    const end = start + text.slice(start, cell(tree, row + END)).trimEnd().length;
    for (
      let span = declarations[next];
      span && span.start < Math.max(end, start + 1);
      span = declarations[++next]
    ) {
      if (span.start <= start || runs.length === 0) runs.push({ spans: [], broken: false, kept: false });
      runs.at(-1)?.spans.push(span);
    }
    const run = runs.at(-1);
    if (!run) continue;
    run.kept ||= keepWhole.includes(tree.grammar.types[cell(tree, row + TYPE)] ?? '');
    for (; (faults.at(-1) ?? Infinity) < cell(tree, row + AFTER); faults.pop()) run.broken = true;
  }
  return runs.filter((run) => run.broken && !run.kept).map((run) => run.spans);
}

function parsePiece(text: string, span: Span, preamble: string, parse: Parse): Piece {
  const own = (span.start === 0 ? '' : preamble) + text.slice(span.start, span.end);
  const shift = span.end - own.length;
  const tree = parse(own);
  if (tree.faults.length === 0) return { tree, span, shift };
  // A half-written method would take the methods after it for its own body.
  const member = unclosedMember(SyntaxNode.root(tree, own), { start: 0, end: own.length });
  if (!member) return { tree, span, shift };
  const without = parse(
    own.slice(0, member.start) + blank(own.slice(member.start, member.end)) + own.slice(member.end),
  );
  const faulty = topLevelRows(without).findLast((row) => cell(without, row + START) <= member.start);
  if (faulty) without.faults.push(faulty);
  return { tree: without, span, shift };
}

function join(original: FlatTree, pieces: Piece[], length: number): FlatTree {
  const capacity = [...new Set(pieces.map((piece) => piece.tree))].reduce(
    (total, tree) => total + tree.size,
    ROW,
  );
  const rows = new Int32Array(capacity);
  const faults: number[] = [];
  let size = ROW;
  for (const { tree, span, shift } of pieces) {
    const inSpan = (row: number) =>
      cell(tree, row + START) + shift >= span.start && cell(tree, row + START) + shift < span.end;
    // A piece that failed as a whole has an ERROR node for a root, which is kept as one.
    const tops =
      cell(tree, TYPE) === ERROR_TYPE && tree !== original ? [0] : topLevelRows(tree).filter(inSpan);
    const [from] = tops;
    if (from === undefined) continue;
    const to = cell(tree, (tops.at(-1) ?? from) + AFTER);
    const move = size - from;
    for (let row = from; row < to; row += ROW, size += ROW) {
      rows.set(tree.rows.subarray(row, row + ROW), size);
      rows[size + START] = Math.max(span.start, cell(tree, row + START) + shift);
      rows[size + END] = Math.max(span.start, cell(tree, row + END) + shift);
      rows[size + PARENT] = cell(tree, row + PARENT) < from ? 0 : cell(tree, row + PARENT) + move;
      rows[size + AFTER] = cell(tree, row + AFTER) + move;
    }
    for (const row of tree.faults) if (row >= from && row < to) faults.push(row + move);
  }
  const rootType =
    pieces.map(({ tree }) => cell(tree, TYPE)).find((type) => type !== ERROR_TYPE) ?? ERROR_TYPE;
  rows.set([rootType, 0, 0, length, -1, size]);
  return { grammar: original.grammar, rows, size, faults };
}

function parseByPieces(tree: FlatTree, text: string, extractor: Extractor, parse: Parse): FlatTree {
  const pieces: Piece[] = [];
  let done = 0;
  for (const span of brokenSpans(tree, text, extractor.keepWhole ?? []).flat()) {
    if (span.start > done) pieces.push({ tree, span: { start: done, end: span.start }, shift: 0 });
    pieces.push(parsePiece(text, span, extractor.preamble ?? '', parse));
    done = span.end;
  }
  if (pieces.length === 0) return tree;
  return join(tree, [...pieces, { tree, span: { start: done, end: text.length }, shift: 0 }], text.length);
}

/** What was blanked is still a fault, at the last node to start before it. */
function withFaultAtLoss(tree: FlatTree, text: string, salvaged: string): FlatTree {
  let offset = 0;
  while (text[offset] === salvaged[offset]) offset++;
  let row = 0;
  while (row + ROW < tree.size && cell(tree, row + ROW + START) <= offset) row += ROW;
  return { ...tree, faults: [...tree.faults, row] };
}

/** The best tree to be had for `text`, whose first parse had faults. */
export function recover(first: FlatTree, text: string, extractor: Extractor, parse: Parse): FlatTree {
  let tree = first;
  try {
    const repaired = extractor.repair?.(text) ?? text;
    if (repaired !== text) tree = parse(repaired);
    if (tree.faults.length === 0) return tree;
    const salvaged = extractor.salvage?.(repaired, (part) => parse(part).faults.length === 0) ?? repaired;
    if (salvaged === repaired) return parseByPieces(tree, repaired, extractor, parse);
    tree = parse(salvaged);
    if (tree.faults.length > 0) tree = parseByPieces(tree, salvaged, extractor, parse);
    return withFaultAtLoss(tree, repaired, salvaged);
  } catch (error) {
    if (error instanceof ParseTimeout) return tree;
    throw error;
  }
}
