// Dart's grammar is flat where the others nest: `a.b()` is three siblings, and so are a function's head and body.
import type { SyntaxNode } from '../../languages/syntax/node.js';

const TYPE_BEFORE_NAME = /^(formal_parameter|initialized_variable_definition|for_loop_parts|declaration)$/;

/** The last part of a chain stands for the whole. A cascade has the value of what it starts from. */
function withoutCascades(last: SyntaxNode | undefined): SyntaxNode | undefined {
  let at = last;
  while (at?.type === 'cascade_section') at = at.previous;
  return at;
}

/** What the name is a member of, where it follows a dot or two in a chain. */
export function chainBefore({ parent }: SyntaxNode): SyntaxNode | undefined {
  if (parent?.type === 'cascade_selector') return withoutCascades(parent.parent);
  return parent?.parent?.type === 'selector' && parent.type.endsWith('assignable_selector')
    ? parent.parent.previous
    : undefined;
}

/** The value that a variable starts with. */
export function chainIn(declaration: SyntaxNode): SyntaxNode | undefined {
  const last = declaration.children.at(-1);
  return /^(selector|cascade_section)$/.test(last?.type ?? '') ? withoutCascades(last) : undefined;
}

export function typeBeforeName(declaration: SyntaxNode): SyntaxNode | undefined {
  const holder = declaration.parent?.type.endsWith('_list') && declaration.type !== 'formal_parameter';
  const typed = holder ? declaration.parent?.parent : declaration;
  return TYPE_BEFORE_NAME.test(typed?.type ?? '')
    ? typed?.children.findLast(({ type }) => type === 'type_identifier')
    : undefined;
}

/** The body that follows a signature, in which its parameters are seen. */
export function bodyAfter(signature: SyntaxNode): SyntaxNode | undefined {
  const head = signature.parent?.type === 'method_signature' ? signature.parent : signature;
  return signature.type.endsWith('_signature') && head.next?.type === 'function_body' ? head.next : undefined;
}

/** Names that it declares without giving them a field. */
export const isUnmarkedName = (name: SyntaxNode, parent: SyntaxNode): boolean =>
  name.type === 'identifier' &&
  (parent.type.endsWith('constructor_signature') ||
    (!name.previous &&
      /^(formal_parameter|initialized_identifier|static_final_declaration)$/.test(parent.type)));
