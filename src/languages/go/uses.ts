// What a file takes from its own package and from others, and the types that let those uses be followed.
import type { Extraction } from '../../model/facts.js';
import { partsOf } from '../shared/comments.js';
import type { SyntaxNode } from '../syntax/node.js';
import type { Locals } from './locals.js';
import { functionName, typeName } from './syntax.js';

const PREDECLARED =
  /^(_|bool|byte|rune|string|error|any|u?int(8|16|32|64|ptr)?|float(32|64)|len|cap|make|append|panic)$/;

/** In `T{Name: 1}` the key is a field; in a map or an array it is a value. */
function isFieldKey({ parent }: SyntaxNode): boolean {
  if (parent?.type !== 'literal_element' || parent.fieldName !== 'key') return false;
  return !/^(map|slice|array|implicit_length_array)_type$/.test(parent.parent?.parent?.previous?.type ?? '');
}

/** Chains of names, as `Locals.chainOf` writes them. */
export function findUses(root: SyntaxNode, locals: Locals): string[] {
  const uses = new Set<string>();
  for (const node of root.descendants(
    'identifier',
    'type_identifier',
    'qualified_type',
    'selector_expression',
  )) {
    if (node.type === 'selector_expression') uses.add(locals.chainOf(node) ?? '');
    else if (node.type === 'qualified_type') uses.add(node.text);
    else if (node.fieldName !== 'name' && !isQualifier(node) && !isFieldKey(node) && !locals.lookup(node))
      uses.add(node.text);
  }
  // Following a chain passes through its beginnings.
  for (const use of [...uses]) if (use.includes('.')) uses.delete(use.slice(0, use.lastIndexOf('.')));
  return [...uses].filter((use) => use !== '' && !PREDECLARED.test(use.split('.', 1)[0] ?? ''));
}

const isQualifier = (node: SyntaxNode) => node.parent?.type === 'selector_expression';

/** An embedded type, or that of a collection's elements, is listed under its owner's name and a bare dot. */
function memberTypes(spec: SyntaxNode): [string, string | undefined][] {
  const owner = spec.field('name')?.text;
  const type = spec.field('type');
  if (spec.type === 'type_alias' || /^(slice|array|map)_type$/.test(type?.type ?? ''))
    return [[`${owner}.`, typeName(type)]];
  const members = partsOf(type?.type === 'interface_type' ? type : type?.child('field_declaration_list'));
  return members.flatMap((member): [string, string | undefined][] => {
    if (member.type === 'method_elem') return [[functionName(member), typeName(member.field('result'))]];
    const named = typeName(member.field('type') ?? member.firstNamedChild);
    const names = member.fields('name').flatMap((name) => (name.isNamed ? name.text : []));
    return (names.length > 0 ? names : ['', named?.split('.').at(-1)]).map((name) => [
      `${owner}.${name}`,
      named,
    ]);
  });
}

export function findTypes(root: SyntaxNode, locals: Locals): NonNullable<Extraction['types']> {
  const types = root.namedChildren.flatMap((node): [string, string | undefined][] => {
    if (/^(function|method)_declaration$/.test(node.type))
      return [[functionName(node), typeName(node.field('result'))]];
    if (node.type === 'type_declaration') return partsOf(node).flatMap(memberTypes);
    if (node.type !== 'var_declaration') return [];
    return partsOf(node.child('var_spec_list') ?? node).flatMap((spec) =>
      spec
        .fields('name')
        .filter((name) => name.isNamed)
        .map((name, index): [string, string | undefined] => [
          name.text,
          locals.chainOf(spec.field('type') ?? partsOf(spec.field('value'))[index]),
        ]),
    );
  });
  return types.flatMap(([name, type]): [string, string][] => {
    if (type !== undefined && !PREDECLARED.test(type)) return [[name, type]];
    // Fields are no symbols, so this is the only trace of one.
    return /\.\w/.test(name) ? [[name, '']] : [];
  });
}
