// Reading Ruby's calls, names and literals.
import { isComment } from '../shared/comments.js';
import type { SyntaxNode } from '../syntax/node.js';

export const calleeOf = (node: SyntaxNode | undefined): string =>
  (node?.type === 'call' && node.field('method')?.text) || '';

/** The method of a call that has no receiver, as macros and the words of a DSL have none. */
export const macroOf = (node: SyntaxNode): string => (node.field('receiver') ? '' : calleeOf(node));

export const blockOf = (call: SyntaxNode): SyntaxNode | undefined => call.field('block')?.field('body');

const allArguments = (call: SyntaxNode): SyntaxNode[] =>
  (call.field('arguments')?.namedChildren ?? [])
    .flatMap((argument) => (argument.type === 'hash' ? argument.namedChildren : argument))
    .filter((argument) => !isComment(argument));

export const argumentsOf = (call: SyntaxNode): SyntaxNode[] =>
  allArguments(call).filter((argument) => argument.type !== 'pair');

export const pairsOf = (call: SyntaxNode): SyntaxNode[] =>
  allArguments(call).filter((argument) => argument.type === 'pair');

export function optionOf(call: SyntaxNode, key: string): SyntaxNode | undefined {
  const isWanted = (pair: SyntaxNode) => pair.field('key')?.text.replace(/^:/, '') === key;
  return pairsOf(call).find(isWanted)?.field('value');
}

/** The value of a symbol, or of a string with nothing interpolated. */
export function wordOf(node: SyntaxNode | undefined): string | undefined {
  if (node?.type === 'simple_symbol') return node.text.slice(1);
  if (!node || !/^(string|bare_string|bare_symbol|delimited_symbol)$/.test(node.type)) return undefined;
  return node.child('interpolation') ? undefined : node.namedChildren.map((part) => part.text).join('');
}

/** The words of a list, or the one word that stands in place of a list. */
export function wordsOf(node: SyntaxNode | undefined): string[] {
  return (node?.type.endsWith('array') ? node.namedChildren : [node]).flatMap((item) => wordOf(item) ?? []);
}

/** `A`, `A::B` or `::A`; undefined for any other expression. */
export function constantPath(node: SyntaxNode | undefined): string | undefined {
  const isConstant = node?.type === 'constant' || node?.type === 'scope_resolution';
  return isConstant && /^(::)?\p{Lu}[\p{ID_Continue}:]*$/u.test(node.text) ? node.text : undefined;
}

/** More than any factory's name. A receiver can be a whole chain of calls, too long to copy. */
const LONGEST_FACTORY = 10;

/** Whether it is a call that makes a class, as in `Point = Struct.new(:x) do … end`. */
export function isClassFactory(node: SyntaxNode | undefined): node is SyntaxNode {
  const callee = `${node?.field('receiver')?.text.slice(0, LONGEST_FACTORY)}.${calleeOf(node)}`;
  return /^(::)?((Struct|Class|Module)\.new|Data\.define)$/.test(callee);
}
