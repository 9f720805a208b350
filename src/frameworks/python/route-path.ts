import { argumentOf, calleeOf } from '../../languages/python/syntax.js';
import { partsOf } from '../../languages/shared/comments.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { pathValue } from '../shared/routes.js';

/** A route's path, also where it is written in pieces or marked for translation. */
export function pathOf(node: SyntaxNode | undefined): string {
  if (!node || node.type === 'none') return '';
  if (/^(concatenated_string|parenthesized_expression)$/.test(node.type))
    return partsOf(node).map(pathOf).join('');
  if (/^(_|gettext(_lazy)?)$/.test(calleeOf(node))) return pathOf(argumentOf(node, 'message', 0));
  const path = pathValue(node);
  return node.type === 'string' && /^r?f/i.test(node.text) ? path.replace(/([{}])\1/g, '$1') : path;
}

const GROUP = /\(\?P<(\w+)>(?:\\.|\[[^\]]*\]|[^()\\[]|\([^()]*\))*\)/g;

/** A regular expression, spelled as near to `path()` as it allows. */
export const fromRegex = (pattern: string): string =>
  pattern
    .replace(GROUP, '<$1>')
    .replace(/^\^|(\$|\\Z)$/g, '')
    .replace(/\\([./-])/g, '$1');
