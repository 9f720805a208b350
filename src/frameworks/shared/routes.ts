// What the HTTP frameworks of all languages have in common.
import { stringValue } from '../../languages/shared/literals.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { clip } from '../../model/text.js';

/** Stands for a handler that has no name. */
export const ANONYMOUS = '(anonymous)';
/** A handler can be any expression; this much of it is enough to find it by. */
export const LONGEST_HANDLER = 80;
/** Enough for a constant's name with its class. */
const LONGEST_PLACEHOLDER = 60;

export const HTTP_METHODS = new Set(['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS']);

/** The method that a name such as `get`, `Post` or `any` stands for. */
export function httpMethodOf(name: string): string | undefined {
  const method = name.toUpperCase();
  return HTTP_METHODS.has(method) ? method : method === 'ALL' || method === 'ANY' ? 'ALL' : undefined;
}

/** A route's path. A constant's value is never looked up, since it may be a secret: it stands as `{NAME}`. */
export function pathValue(node: SyntaxNode): string {
  const literal = stringValue(node);
  if (literal !== undefined) return literal;
  const [left, operator, right] = node.children;
  if (left && right && node.type.includes('binary') && /^[+.]$/.test(operator?.text ?? '')) {
    return pathValue(left) + pathValue(right);
  }
  return /^[\w$.:]+$/.test(node.text) ? `{${clip(node.text, LONGEST_PLACEHOLDER)}}` : '{…}';
}

/** Joins a prefix and a path with one slash between them. */
export function joinRoute(prefix: string, path: string): string {
  if (prefix === '' || path === '') return prefix + path;
  return `${prefix.replace(/\/$/, '')}/${path.replace(/^\//, '')}`;
}
