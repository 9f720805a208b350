// Paths and handlers as routes write them.

import {
  argumentsOf,
  dottedName,
  isFunction,
  literalOf,
  methodOf,
  unwrap,
} from '../../languages/javascript/nodes.js';
import { declarationOf, valueOfName } from '../../languages/javascript/scopes.js';
import { partsOf } from '../../languages/shared/comments.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { ANONYMOUS, pathValue } from '../shared/routes.js';

function written(node: SyntaxNode): string {
  if (node.type === 'binary_expression') {
    // Of `setting ?? fallback` only the setting is named.
    return partsOf(node)
      .slice(0, node.child('+') ? 2 : 1)
      .map(written)
      .join('');
  }
  const key = /^get(?:OrThrow)?$/.test(methodOf(node) ?? '') ? literalOf(argumentsOf(node)[0]) : undefined;
  // A setting stands under its key.
  if (key) return `{${key}}`;
  if (node.type !== 'template_string') return pathValue(unwrap(node) ?? node);
  return partsOf(node)
    .map((part) => (part.type === 'template_substitution' ? partsOf(part).map(written).join('') : part.text))
    .join('');
}

/** Without a slash at the end, which these frameworks ignore, so that `/` adds nothing to a prefix. */
export function pathOf(node: SyntaxNode | undefined): string {
  return node ? written(node).replaceAll('\\\\', '\\').replace(/\/$/, '') : '';
}

function isConstant(identifier: SyntaxNode): boolean {
  const declaration = declarationOf(identifier);
  const isLocal = declaration?.closest(
    'statement_block',
    'formal_parameters',
    'arrow_function',
    'for_in_statement',
  );
  return !isLocal || literalOf(valueOfName(declaration)) !== undefined;
}

/** A path of which a function is handed all, or works it all out, belongs to code that registers routes for others. */
export function isFixedPath(node: SyntaxNode): boolean {
  const path = written(node);
  if (/(?:^|\/)\w/.test(path.replace(/\{.*?\}/g, ''))) return true;
  const names = node.type === 'identifier' ? [node] : node.descendants('identifier');
  return path !== '{…}' && names.every(isConstant);
}

/** The name of the function that answers, looking through `wrap(handler)` and `handler.bind(this)`. */
export function handlerOf(node: SyntaxNode | undefined): string {
  const value = unwrap(node);
  if (isFunction(value)) return value?.field('name')?.text ?? ANONYMOUS;
  if (value?.type === 'array') return handlerOf(partsOf(value).at(-1));
  if (value?.type !== 'call_expression') return dottedName(value)?.replace(/^this\./, '') ?? ANONYMOUS;
  const callee = value.field('function');
  if (methodOf(value) === 'bind') return handlerOf(callee?.field('object'));
  const inner = unwrap(argumentsOf(value).at(-1));
  return handlerOf(
    isFunction(inner) || inner?.type === 'call_expression' || dottedName(inner) ? inner : callee,
  );
}
