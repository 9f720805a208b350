// The names that a file takes from elsewhere. `Result<T>` is another type than `Result`, and is written Result`1.

import { partsOf } from '../shared/comments.js';
import { OWN_MEMBER } from '../shared/namespaces/dialect.js';
import { chainFrom } from '../shared/namespaces/syntax.js';
import type { SyntaxNode } from '../syntax/node.js';
import { TYPES } from './symbols.js';

const VALUES = [
  'variable_declarator',
  'parameter',
  'property_declaration',
  'method_declaration',
  'local_function_statement',
];
const ACCESS = /^(member_access_expression|qualified_name)$/;
/** Places that hold a type without calling it `type`. */
const HOLDS_TYPE =
  /^(base_list|type_argument_list|explicit_interface_specifier|constant_pattern|type_pattern|primary_constructor_base_type|alias_qualified_name)$/;
const HEADER = /^(using_directive|(file_scoped_)?namespace_declaration)$/;
/** What follows one of the standard library's types is a static member of it, and never an extension. */
const STANDARD_TYPE =
  /^(string|int|long|double|decimal|char|bool|object|String|Array|Enum|Enumerable|Task|Math|Convert|Guid|Tuple)$/;

export const withArity = (name: string, arity: number): string => (arity > 0 ? `${name}\`${arity}` : name);

/** A simple, generic or qualified name, as uses and imports spell it. */
export function spelled(node: SyntaxNode | undefined): string {
  if (node?.type === 'alias_qualified_name') return spelled(node.field('name'));
  if (node?.type === 'qualified_name')
    return `${spelled(node.field('qualifier'))}.${spelled(node.field('name'))}`;
  const list = node?.type === 'generic_name' ? node.child('type_argument_list') : undefined;
  if (!list) return node?.text ?? '';
  return withArity(
    node?.firstNamedChild?.text ?? '',
    list.children.filter(({ type }) => type === ',').length + 1,
  );
}

function nextName(node: SyntaxNode): [SyntaxNode, string] | undefined {
  const { parent } = node;
  const continues = parent && ACCESS.test(parent.type) && node.fieldName !== 'name';
  return continues ? [parent, spelled(parent.field('name'))] : undefined;
}

function isTypePlace(node: SyntaxNode): boolean {
  const holder = node.parent?.type ?? '';
  if (HOLDS_TYPE.test(holder) || /^(type|returns|qualifier)$/.test(node.fieldName ?? '')) return true;
  if (/^(as|is)_expression$/.test(holder)) return node.fieldName === 'right';
  return holder === 'argument' && node.parent?.parent?.previous?.text === 'nameof';
}

export function findUses(root: SyntaxNode): string[] {
  const namesOf = (nodes: SyntaxNode[]) => new Set(nodes.map((node) => node.field('name')?.text));
  const values = namesOf(root.descendants(...VALUES));
  const types = new Set(
    root
      .descendants(...Object.keys(TYPES), 'type_parameter')
      .map((node) =>
        withArity(node.field('name')?.text ?? '', partsOf(node.child('type_parameter_list')).length),
      ),
  );
  const isPartial = root.tokens('partial').length > 0;
  const uses = new Set<string>();
  for (const identifier of root.descendants('identifier')) {
    const named = identifier.parent?.type === 'generic_name' ? identifier.parent : identifier;
    const node =
      named.parent?.type === 'alias_qualified_name' && named.fieldName === 'name' ? named.parent : named;
    const { parent } = node;
    if (node.previous?.type === '.') {
      const receiver = node.previous.previous;
      const isCall = parent?.parent?.type === 'invocation_expression';
      const isStatic = receiver && STANDARD_TYPE.test(receiver.text) && !values.has(receiver.text);
      if ((isCall && !isStatic) || parent?.type === 'member_binding_expression')
        uses.add(`.${identifier.text}`);
      if (isPartial && receiver?.text === 'this') uses.add(OWN_MEMBER + identifier.text);
      continue;
    }
    let whole = node;
    while (whole.parent?.type === 'qualified_name') whole = whole.parent;
    if (HEADER.test(whole.parent?.type ?? '')) continue;
    const name = spelled(node);
    const isValue = values.has(identifier.text);
    if (whole.parent?.type === 'attribute') {
      uses.add(chainFrom(node, name, nextName).replace(/(Attribute)?(`\d+)?$/, 'Attribute$2'));
    } else if (!types.has(name) && (isTypePlace(node) || (!isValue && nextName(node)))) {
      uses.add(chainFrom(node, name, nextName));
    }
    if (isPartial && !isValue && node.fieldName !== 'name') uses.add(OWN_MEMBER + identifier.text);
  }
  return [...uses];
}
