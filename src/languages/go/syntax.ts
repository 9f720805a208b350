import { partsOf } from '../shared/comments.js';
import type { SyntaxNode } from '../syntax/node.js';

/** `Store` or `db.Store`, through pointers and type arguments. A slice or map stands for its elements. */
export function typeName(node: SyntaxNode | undefined): string | undefined {
  switch (node?.type) {
    case 'type_identifier':
    case 'qualified_type':
      return node.text;
    case 'pointer_type':
    case 'parenthesized_type':
    case 'generic_type':
      return typeName(node.firstNamedChild);
    case 'slice_type':
    case 'array_type':
    case 'map_type':
      return typeName(node.field('element') ?? node.field('value'));
    case 'parameter_list':
      return typeName(partsOf(node)[0]?.field('type'));
    default:
      return undefined;
  }
}

/** The type that a method, or an interface's method, belongs to. */
export function ownerOf(node: SyntaxNode): string | undefined {
  return node.type === 'method_elem'
    ? node.parent?.parent?.field('name')?.text
    : typeName(node.field('receiver'));
}

/** `Open`, or `Store.Close` for a method. */
export function functionName(node: SyntaxNode): string {
  const owner = ownerOf(node);
  return `${owner ? `${owner}.` : ''}${node.field('name')?.text ?? ''}`;
}
