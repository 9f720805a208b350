// Reading Lua's names, literals and assignments.
import { partsOf } from '../shared/comments.js';
import type { SyntaxNode } from '../syntax/node.js';

export const FUNCTIONS = ['function_declaration', 'function_definition'];

export const stringOf = (node: SyntaxNode | undefined): string | undefined =>
  node?.type === 'string' ? (node.field('content')?.text ?? '') : undefined;

export const calleeOf = (node: SyntaxNode | undefined): string =>
  (node?.type === 'function_call' && pathOf(node.field('name'))?.join('.')) || '';

export const argumentsOf = (call: SyntaxNode | undefined): SyntaxNode[] => partsOf(call?.field('arguments'));

/** The name after the dot or colon, or the string in the brackets. */
export function keyOf(index: SyntaxNode | undefined): string | undefined {
  if (!index?.type.endsWith('index_expression')) return undefined;
  const key = index.field('field') ?? index.field('method');
  return index.type.startsWith('bracket') ? /^[a-z_]\w*$/i.exec(stringOf(key) ?? '')?.[0] : key?.text;
}

/** `a`, `a.b` and `a.b:c` as their names; nothing for any other expression. */
export function pathOf(node: SyntaxNode | undefined): string[] | undefined {
  const names: string[] = [];
  let at = node;
  for (let key = keyOf(at); key; key = keyOf(at)) {
    names.unshift(key);
    at = at?.field('table');
  }
  return at?.type === 'identifier' ? [at.text, ...names] : undefined;
}

/** The table itself, where it is handed through `setmetatable`. */
export const withoutMetatable = (node: SyntaxNode | undefined): SyntaxNode | undefined =>
  calleeOf(node) === 'setmetatable' ? argumentsOf(node)[0] : node;

export interface Assignment {
  target: SyntaxNode;
  value?: SyntaxNode;
}

/** Of an assignment, or of a `local` with or without values. */
export function assignmentsOf(statement: SyntaxNode): Assignment[] {
  const inner = statement.child('assignment_statement') ?? statement;
  const values = partsOf(inner.child('expression_list'));
  const targets = inner.child('variable_list')?.fields('name') ?? [];
  return targets.map((target, at) => ({ target, value: values[at] }));
}
