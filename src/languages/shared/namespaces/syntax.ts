// What the extractors of Java, Kotlin and C# share.

import type { Extraction, SymbolFact } from '../../../model/facts.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { partsOf } from '../comments.js';
import { signatureOf } from '../signature.js';

/** An annotation or attribute. An argument without a name is under ''; an array counts as its elements. */
export interface Annotation {
  name: string;
  line: number;
  values(...keys: string[]): SyntaxNode[];
}

/** Longer than any real package path; it keeps a long chain of calls from costing its square. */
const LONGEST_CHAIN = 12;
const STRING = /""".*?("""|$)|"(\\.|[^"\\])*("|$)/g;
const RETURNS_RESULT = /\): (\w+<)?(Result|Either|Try|ErrorOr|OneOf)</;

/** The last name of a type as written, without its arguments: `List` for `java.util.List<String>?`. */
export function simpleName(type: string): string {
  return /([\p{L}\d_$]+)[?\s]*$/u.exec(type.split(/[<([]/)[0] ?? '')?.[1] ?? '';
}

/** The values in a list of Kotlin's or C#'s arguments, without their names. */
export const argumentValues = (list: SyntaxNode | undefined): SyntaxNode[] =>
  partsOf(list).flatMap((argument) => partsOf(argument).slice(-1));

/** The names in `a.b.c`, from its first. `step` gives the access that a node is the left side of, and its name. */
export function chainFrom(
  head: SyntaxNode,
  first: string,
  step: (node: SyntaxNode) => [SyntaxNode, string] | undefined,
): string {
  const names = [first];
  for (let next = step(head); next && names.length < LONGEST_CHAIN; next = step(next[0])) names.push(next[1]);
  return names.join('.');
}

/** The source of a part of a declaration, on one line and with string values masked. */
export const written = (node: SyntaxNode | undefined): string =>
  node ? signatureOf(node, node.start, node.end) : '';

/** Puts a type that is written before the name after the parameters, where the other languages have it. */
export const typed = (parameters: string, type: SyntaxNode | undefined): string =>
  type ? `${parameters}: ${written(type)}` : parameters;

export function countErrors(tryCatch: number, symbols: SymbolFact[]): Extraction['errors'] {
  const resultType = symbols.filter(({ signature = '' }) => RETURNS_RESULT.test(signature)).length;
  return tryCatch + resultType > 0 ? { tryCatch, resultType } : undefined;
}

export const unlessEmpty = <T>(items: T[]): T[] | undefined => (items.length > 0 ? items : undefined);

/** What is hidden from the grammar has no nodes, so a string in it has not been masked with the others. */
export function maskHiddenStrings(symbol: SymbolFact): SymbolFact {
  return symbol.signature?.includes('"')
    ? { ...symbol, signature: symbol.signature.replace(STRING, '"…"') }
    : symbol;
}
