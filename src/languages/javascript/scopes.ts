// From a name in an expression to the place that declares it.

import { partsOf } from '../shared/comments.js';
import type { SyntaxNode } from '../syntax/node.js';
import { boundNames, isFunction, literalOf, loadedBy, unwrap } from './nodes.js';

const known = new WeakMap<SyntaxNode, Map<string, SyntaxNode>>();
const assigned = new WeakMap<SyntaxNode, Map<string | undefined, SyntaxNode>>();

function namesDeclaredBy(statement: SyntaxNode): SyntaxNode[] {
  if (statement.type === 'import_statement')
    return statement.descendants('identifier').filter((name) => name.next?.type !== 'as');
  const declaration = statement.field('declaration') ?? statement;
  if (/^(?:lexical|variable)_declaration$/.test(declaration.type))
    return partsOf(declaration).flatMap((declarator) => boundNames(declarator.field('name')));
  const name = declaration.type.endsWith('_declaration') ? declaration.field('name') : undefined;
  return name ? [name] : [];
}

export function parametersOf(owner: SyntaxNode): SyntaxNode[] {
  const bare = owner.field('parameter');
  return bare ? [bare] : partsOf(owner.field('parameters')).map((each) => each.field('pattern') ?? each);
}

function namesIn(scope: SyntaxNode): SyntaxNode[] {
  if (isFunction(scope)) return parametersOf(scope).flatMap(boundNames);
  if (scope.type === 'for_in_statement') return boundNames(scope.field('left'));
  return scope.type === 'statement_block' || !scope.parent ? partsOf(scope).flatMap(namesDeclaredBy) : [];
}

/** The name in the declaration that an identifier refers to. A global has none. */
export function declarationOf(identifier: SyntaxNode): SyntaxNode | undefined {
  for (let scope = identifier.parent; scope; scope = scope.parent) {
    const names = known.get(scope) ?? new Map(namesIn(scope).map((name) => [name.text, name]));
    known.set(scope, names);
    const found = names.get(identifier.text);
    if (found) return found;
  }
  return undefined;
}

/** What a variable starts as, or the function that a name declares. */
export function valueOfName(declaration: SyntaxNode | undefined): SyntaxNode | undefined {
  const holder = declaration?.fieldName === 'name' ? declaration.parent : undefined;
  if (holder?.type === 'variable_declarator') return unwrap(holder.field('value'));
  return holder?.type.endsWith('_declaration') ? holder : undefined;
}

/** The module that an identifier is imported or required from. */
export function moduleOf(identifier: SyntaxNode): string | undefined {
  const declaration = declarationOf(identifier);
  const holder = declaration?.closest('import_statement', 'variable_declarator', 'statement_block');
  return literalOf(holder?.field('source')) ?? loadedBy(unwrap(holder?.field('value')));
}

/** What the file last assigns to a variable or field that is spelled this way. */
export function valueAssignedTo(target: SyntaxNode): SyntaxNode | undefined {
  let root = target;
  while (root.parent) root = root.parent;
  const values =
    assigned.get(root) ??
    new Map(root.descendants('assignment_expression').map((each) => [each.field('left')?.text, each]));
  assigned.set(root, values);
  return unwrap(values.get(target.text));
}

/** An expression itself, or for a variable's name, the value that it starts as. */
export function valueBehind(node: SyntaxNode | undefined): SyntaxNode | undefined {
  const value = unwrap(node);
  return value?.type.endsWith('identifier') ? (valueOfName(declarationOf(value)) ?? value) : value;
}
