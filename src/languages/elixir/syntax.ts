// To the grammar nearly everything is a call, `def` and `alias` too.
import { partsOf } from '../shared/comments.js';
import type { SyntaxNode } from '../syntax/node.js';

export const DEFINES_FUNCTION = /^def(p|macrop?|guardp?|delegate|np?)?$/;

/** The name of a call that has no module before it. */
export function calleeOf(node: SyntaxNode | undefined): string {
  const target = node?.type === 'call' ? node.field('target') : undefined;
  return target?.type === 'identifier' ? target.text : '';
}

export const argumentsOf = (call: SyntaxNode | undefined): SyntaxNode[] => partsOf(call?.child('arguments'));

export const keyOf = (pair: SyntaxNode): string => pair.field('key')?.text.replace(/:\s*$/, '') ?? '';

/** The value of a keyword argument, with or without brackets around the list. */
export function optionOf(call: SyntaxNode, key: string): SyntaxNode | undefined {
  const last = argumentsOf(call).at(-1);
  const options = last?.type === 'keywords' ? last : last?.child('keywords');
  return partsOf(options)
    .find((pair) => keyOf(pair) === key)
    ?.field('value');
}

/** The `doc "…"` of `@doc "…"`. */
export const attributeAt = (node: SyntaxNode | undefined): SyntaxNode | undefined =>
  node?.type === 'unary_operator' && node.child('@') ? node.field('operand') : undefined;

/** What stands left of the operator, if the node has that one. */
export const leftOf = (node: SyntaxNode | undefined, operator: string): SyntaxNode | undefined =>
  node?.type === 'binary_operator' && node.child(operator) ? node.field('left') : node;

/** The name and parameters of a definition, without its guard or its result. */
export const headOf = (call: SyntaxNode): SyntaxNode | undefined =>
  leftOf(leftOf(argumentsOf(call)[0], 'when'), '::');

export function nameOfHead(head: SyntaxNode | undefined): SyntaxNode | undefined {
  const name = head?.type === 'call' ? head.field('target') : head;
  return name?.type === 'identifier' && name.text !== 'unquote' ? name : undefined;
}

export function isQuoted(node: SyntaxNode): boolean {
  for (let call = node.closest('call'); call; call = call.closest('call')) {
    if (calleeOf(call) === 'quote') return true;
  }
  return false;
}
