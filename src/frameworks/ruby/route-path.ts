import { wordOf } from '../../languages/ruby/syntax.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { pathValue } from '../shared/routes.js';

/** A route's path, from a symbol or a string. What is interpolated stands as `{name}`. */
export function pathOf(node: SyntaxNode | undefined): string {
  if (!node || node.type === 'nil') return '';
  if (node.type !== 'string') return wordOf(node) ?? pathValue(node);
  return node.namedChildren
    .map((part) => (part.type === 'interpolation' ? pathValue(part.firstNamedChild ?? part) : part.text))
    .join('');
}
