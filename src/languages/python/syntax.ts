// Reading Python's calls, names and literals.

import { partsOf } from '../shared/comments.js';
import { stringValue } from '../shared/literals.js';
import type { SyntaxNode } from '../syntax/node.js';

/** `a` or `a.b.c`; undefined for any other expression. */
export function dottedName(node: SyntaxNode | undefined): string | undefined {
  const isName = node?.type === 'identifier' || node?.type === 'attribute';
  return isName && /^[\p{ID_Continue}.]+$/u.test(node.text) ? node.text : undefined;
}

/** The last part of what is called: `get` in `app.get(…)`. */
export function calleeOf(node: SyntaxNode | undefined): string {
  const callee = node?.type === 'call' ? node.field('function') : undefined;
  return (callee?.type === 'identifier' ? callee : callee?.field('attribute'))?.text ?? '';
}

/** What a method is called on: `app` in `app.get(…)`. */
export const receiverOf = (call: SyntaxNode | undefined): string | undefined =>
  dottedName(call?.field('function')?.field('object'));

/** An argument given by its keyword or, where it has one, at its position. */
export function argumentOf(call: SyntaxNode, keyword: string, position = -1): SyntaxNode | undefined {
  const all = partsOf(call.field('arguments'));
  const named = all.find((each) => each.type === 'keyword_argument' && each.field('name')?.text === keyword);
  return named?.field('value') ?? all.filter((each) => each.type !== 'keyword_argument')[position];
}

/** The value of a string with nothing interpolated. */
export function plainString(node: SyntaxNode | undefined): string | undefined {
  return node?.type === 'string' && !node.child('interpolation') ? stringValue(node) : undefined;
}

export const stringsIn = (list: SyntaxNode | undefined): string[] =>
  partsOf(list).flatMap((item) => plainString(item) ?? []);

/** Whether it is the `if __name__ == '__main__'` block. */
export function isMainGuard(node: SyntaxNode): boolean {
  const condition = node.type === 'if_statement' ? (node.field('condition')?.text ?? '') : '';
  return /__name__\s*==\s*["']__main__["']|["']__main__["']\s*==\s*__name__/.test(condition);
}
