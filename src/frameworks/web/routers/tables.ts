// Routes and mounts that are listed in an array and registered in a loop.

import {
  argumentsOf,
  FUNCTIONS,
  keyOf,
  methodOf,
  propertyOf,
  unwrap,
} from '../../../languages/javascript/nodes.js';
import { declarationOf, valueBehind } from '../../../languages/javascript/scopes.js';
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { receiverOf } from './track.js';

export type Reading = (node: SyntaxNode | undefined) => SyntaxNode | undefined;

/** The innermost loop around a call, when it runs over an array that the file spells out. */
function loopAround(call: SyntaxNode): { head: SyntaxNode; rows: SyntaxNode[] } | undefined {
  const loop = call.closest('for_in_statement', ...FUNCTIONS);
  const each = loop?.parent?.parent;
  const isCallback = each && /^(?:forEach|map)$/.test(methodOf(each) ?? '') && argumentsOf(each)[0] === loop;
  const table = valueBehind(isCallback ? receiverOf(each) : loop?.field('right'));
  const head = loop?.field('left') ?? loop?.field('parameter') ?? partsOf(loop?.field('parameters'))[0];
  return head && table?.type === 'array' ? { head, rows: partsOf(table) } : undefined;
}

function cellOf(row: SyntaxNode, head: SyntaxNode, node: SyntaxNode): SyntaxNode | undefined {
  const variable = node.type === 'member_expression' ? node.field('object') : node;
  const declaration = variable?.type.endsWith('identifier') ? declarationOf(variable) : undefined;
  if (!declaration || declaration.start < head.start || declaration.end > head.end) return node;
  const pattern = declaration.parent;
  if (pattern?.type === 'array_pattern') return partsOf(unwrap(row))[partsOf(pattern).indexOf(declaration)];
  const key =
    pattern?.type === 'object_pattern' || pattern?.type === 'pair_pattern'
      ? keyOf(pattern.type === 'pair_pattern' ? pattern : declaration)
      : node.field('property')?.text;
  return key === undefined ? row : (propertyOf(unwrap(row), key) ?? node);
}

/** One way to read a call's arguments for each time that it runs. */
export function readingsOf(call: SyntaxNode): Reading[] {
  const loop = loopAround(call);
  if (!loop) return [unwrap];
  return loop.rows.map((row) => (node) => {
    const value = unwrap(node);
    return value && unwrap(cellOf(row, loop.head, value));
  });
}
