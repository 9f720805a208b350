// The view of a syntax tree that extractors work with. Every step, `parent` included, is an array read,
// and a search is one scan over integers. One node is always the same object.
import { AFTER, END, FIELD, type FlatTree, PARENT, ROW, START, TYPE } from './flat-tree.js';

interface Document extends FlatTree {
  text: string;
  /** By row, as they are asked for. */
  nodes: (SyntaxNode | undefined)[];
  lineStarts?: number[];
}

function lineAt(document: Document, offset: number): number {
  if (!document.lineStarts) {
    document.lineStarts = [0];
    for (let at = document.text.indexOf('\n'); at >= 0; at = document.text.indexOf('\n', at + 1)) {
      document.lineStarts.push(at + 1);
    }
  }
  let low = 0;
  for (let high = document.lineStarts.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((document.lineStarts[middle] ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** By type id, the last search that looked for it. One table serves all, so a search has none to set up. */
const wantedBy = new Float64Array(1 << 16);
let searches = 0;

export class SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;

  private constructor(
    private readonly document: Document,
    private readonly row: number,
  ) {
    this.type = document.grammar.types[this.cell(row + TYPE)] ?? '';
    this.start = this.cell(row + START);
    this.end = this.cell(row + END);
  }

  /** `text` is the file as written, whatever the grammar was shown. */
  static root(tree: FlatTree, text: string): SyntaxNode {
    const { grammar, rows, size, faults } = tree;
    const nodes = new Array(size / ROW);
    const root = new SyntaxNode({ grammar, rows, size, faults, text, nodes, lineStarts: undefined }, 0);
    nodes[0] = root;
    return root;
  }

  private cell(index: number): number {
    return this.document.rows[index] as number;
  }

  private at(row: number): SyntaxNode {
    let node = this.document.nodes[row / ROW];
    if (!node) {
      node = new SyntaxNode(this.document, row);
      this.document.nodes[row / ROW] = node;
    }
    return node;
  }

  private isNamedAt(row: number): boolean {
    return this.document.grammar.named[this.cell(row + TYPE)] === true;
  }

  private childrenWhere(accept: (row: number) => boolean): SyntaxNode[] {
    const found: SyntaxNode[] = [];
    for (
      let row = this.row + ROW, end = this.cell(this.row + AFTER);
      row < end;
      row = this.cell(row + AFTER)
    ) {
      if (accept(row)) found.push(this.at(row));
    }
    return found;
  }

  private firstChildWhere(accept: (row: number) => boolean): SyntaxNode | undefined {
    for (
      let row = this.row + ROW, end = this.cell(this.row + AFTER);
      row < end;
      row = this.cell(row + AFTER)
    ) {
      if (accept(row)) return this.at(row);
    }
    return undefined;
  }

  private search(
    ids: Map<string, number[]>,
    types: readonly string[],
    accept?: (row: number) => boolean,
  ): SyntaxNode[] {
    const mark = ++searches;
    for (const type of types) for (const id of ids.get(type) ?? []) wantedBy[id] = mark;
    const { rows } = this.document;
    const found: SyntaxNode[] = [];
    for (let row = this.row + ROW, end = this.cell(this.row + AFTER); row < end; row += ROW) {
      if (wantedBy[rows[row + TYPE] as number] === mark && (!accept || accept(row))) found.push(this.at(row));
    }
    return found;
  }

  get text(): string {
    return this.document.text.slice(this.start, this.end);
  }

  /** The whole file. */
  get source(): string {
    return this.document.text;
  }

  /** Counted from 1. */
  get line(): number {
    return lineAt(this.document, this.start);
  }

  /** The line of its last character. */
  get endLine(): number {
    return lineAt(this.document, Math.max(this.start, this.end - 1));
  }

  /** The line of any position in the file. */
  lineAt(offset: number): number {
    return lineAt(this.document, offset);
  }

  /** A grammar rule rather than a keyword or punctuation. */
  get isNamed(): boolean {
    return this.isNamedAt(this.row);
  }

  /** The field of its parent that it fills. */
  get fieldName(): string | undefined {
    return this.document.grammar.language.fields[this.cell(this.row + FIELD)] ?? undefined;
  }

  get parent(): SyntaxNode | undefined {
    return this.row === 0 ? undefined : this.at(this.cell(this.row + PARENT));
  }

  /** Tokens included. */
  get children(): SyntaxNode[] {
    return this.childrenWhere(() => true);
  }

  /** Comments included. */
  get namedChildren(): SyntaxNode[] {
    return this.childrenWhere((row) => this.isNamedAt(row));
  }

  get firstNamedChild(): SyntaxNode | undefined {
    return this.firstChildWhere((row) => this.isNamedAt(row));
  }

  /** The sibling before it, token or not. */
  get previous(): SyntaxNode | undefined {
    const parent = this.cell(this.row + PARENT);
    let row = this.row - ROW;
    if (row <= parent) return undefined;
    while (this.cell(row + PARENT) !== parent) row = this.cell(row + PARENT);
    return this.at(row);
  }

  /** The sibling after it, token or not. */
  get next(): SyntaxNode | undefined {
    const row = this.cell(this.row + AFTER);
    return this.row > 0 && row < this.cell(this.cell(this.row + PARENT) + AFTER) ? this.at(row) : undefined;
  }

  field(name: string): SyntaxNode | undefined {
    const id = this.document.grammar.fieldIds.get(name);
    const { rows } = this.document;
    // The most called of all, and so written out.
    for (let row = this.row + ROW, end = rows[this.row + AFTER] as number; row < end; ) {
      if (rows[row + FIELD] === id) return this.at(row);
      row = rows[row + AFTER] as number;
    }
    return undefined;
  }

  fields(name: string): SyntaxNode[] {
    const id = this.document.grammar.fieldIds.get(name);
    return this.childrenWhere((row) => this.cell(row + FIELD) === id);
  }

  /** The first child, token or not, of one of these types. */
  child(...types: string[]): SyntaxNode | undefined {
    return this.firstChildWhere((row) =>
      types.includes(this.document.grammar.types[this.cell(row + TYPE)] ?? ''),
    );
  }

  /** The named nodes of these types below it, in source order. */
  descendants(...types: string[]): SyntaxNode[] {
    return this.search(this.document.grammar.namedIds, types);
  }

  /** The descendants of these types whose text is one of `names`. The others cost no object. */
  spelled(names: ReadonlySet<string>, ...types: string[]): SyntaxNode[] {
    const { rows, text, grammar } = this.document;
    // Most candidates are turned away by their first letter and length, before any string is made.
    const lengths = new Int32Array(128);
    for (const name of names) (lengths[name.charCodeAt(0) & 127] as number) |= 1 << name.length;
    return this.search(grammar.namedIds, types, (row) => {
      const start = rows[row + START] as number;
      const end = rows[row + END] as number;
      const isPossible = (lengths[text.charCodeAt(start) & 127] as number) & (1 << (end - start));
      return isPossible !== 0 && names.has(text.slice(start, end));
    });
  }

  /** The keywords and punctuation with these spellings below it, in source order. */
  tokens(...spellings: string[]): SyntaxNode[] {
    return this.search(this.document.grammar.tokenIds, spellings);
  }

  /** The nearest ancestor of one of these types. */
  closest(...types: string[]): SyntaxNode | undefined {
    let node = this.parent;
    while (node && !types.includes(node.type)) node = node.parent;
    return node;
  }

  /** The deepest node, from this one down, that covers a position in the text. */
  nodeAt(offset: number): SyntaxNode {
    let node: SyntaxNode = this;
    const covers = (row: number) => this.cell(row + START) <= offset && offset < this.cell(row + END);
    for (let child = node.firstChildWhere(covers); child; child = node.firstChildWhere(covers)) node = child;
    return node;
  }
}
