import { partsOf } from '../shared/comments.js';
import type { DeclarationRule, DeclarationRules } from '../shared/declarations.js';
import { type Annotation, simpleName, typed, written } from '../shared/namespaces/syntax.js';
import type { SyntaxNode } from '../syntax/node.js';

export function hasModifier(node: SyntaxNode, modifier: RegExp): boolean {
  return node.namedChildren.some(({ type, text }) => type === 'modifier' && modifier.test(text));
}

export function attributesOf(node: SyntaxNode): Annotation[] {
  return node.namedChildren
    .flatMap((list) => (list.type === 'attribute_list' ? partsOf(list) : []))
    .filter(({ type }) => type === 'attribute')
    .map((attribute) => ({
      name: simpleName(attribute.field('name')?.text ?? '').replace(/(?<=.)Attribute$/, ''),
      line: attribute.line,
      values: (...keys) =>
        partsOf(attribute.child('attribute_argument_list'))
          .filter((argument) => keys.includes(argument.field('name')?.text ?? ''))
          .flatMap((argument) => partsOf(argument).slice(-1)),
    }));
}

function callSignature(node: SyntaxNode): string {
  const parameters = written(node.child('type_parameter_list')) + written(node.field('parameters'));
  return typed(parameters, node.field('returns') ?? node.field('type'));
}

/** The `this` parameter of an extension method, or that of the `extension` block around it. */
export function extendedBy(node: SyntaxNode): SyntaxNode | undefined {
  if (node.type !== 'method_declaration') return undefined;
  if (node.parent?.type === 'extension_body') return node.parent.parent?.child('receiver_parameter');
  const [first] = partsOf(node.field('parameters'));
  return first && hasModifier(first, /^this$/) ? first : undefined;
}

/** `this T value … where T : IShape` extends shapes, and not every type. */
function boundOf(name: string, method: SyntaxNode): string {
  const clause = method.namedChildren.find(
    (each) => each.type === 'type_parameter_constraints_clause' && each.firstNamedChild?.text === name,
  );
  return /[:,]\s*(?:\w+\.)*([A-Z]\w*)/.exec(clause?.text ?? '')?.[1] ?? name;
}

const type = (kind: 'class' | 'interface'): DeclarationRule => ({ kind, hasMembers: true });
const method: DeclarationRule = { kind: 'function', signature: callSignature };
const operator: DeclarationRule = { ...method, names: (node) => [node.child('operator')] };
const property: DeclarationRule = { kind: 'variable', signature: callSignature };
const field: DeclarationRule = {
  kind: 'variable',
  names: (node) =>
    partsOf(node.child('variable_declaration')).flatMap((part) =>
      part.type === 'variable_declarator' ? [part.field('name')] : [],
    ),
  signature: (node) => typed('', node.child('variable_declaration')?.field('type')),
  isConstant: (node) => hasModifier(node, /^const$/),
};

export const TYPES: DeclarationRules['declarations'] = {
  class_declaration: type('class'),
  struct_declaration: type('class'),
  record_declaration: type('class'),
  interface_declaration: type('interface'),
  enum_declaration: { kind: 'enum' },
  delegate_declaration: { kind: 'type', signature: callSignature },
};

export const DECLARATIONS: DeclarationRules = {
  declarations: {
    ...TYPES,
    method_declaration: method,
    constructor_declaration: method,
    operator_declaration: operator,
    conversion_operator_declaration: operator,
    indexer_declaration: { ...method, names: (node) => [node.child('this')] },
    property_declaration: property,
    event_declaration: property,
    field_declaration: field,
    event_field_declaration: field,
  },
  wrappers: [
    'namespace_declaration',
    'file_scoped_namespace_declaration',
    'declaration_list',
    'extension_declaration',
    'extension_body',
    'preproc_if',
    'preproc_elif',
    'preproc_else',
  ],
  isExported(node, _name, owner) {
    if (owner && !owner.exported && !isOpenPart(owner.node)) return false;
    return owner?.node.type === 'interface_declaration'
      ? !hasModifier(node, /^(private|protected|internal)$/)
      : hasModifier(node, /^public$/);
  },
  decorators: (node) => attributesOf(node).map(({ name }) => name),
  details(node) {
    if (node.type === 'operator_declaration') return { name: `operator${node.field('operator')?.text}` };
    if (node.type === 'conversion_operator_declaration')
      return { name: `operator ${written(node.field('type'))}` };
    if (hasModifier(node, /^file$/)) return { fileLocal: true };
    const parameter = extendedBy(node);
    if (!parameter)
      return node.type === 'method_declaration' && hasModifier(node, /^static$/)
        ? { isStatic: true }
        : undefined;
    const receiver = boundOf(simpleName(parameter.field('type')?.text ?? ''), node) || 'object';
    return { receiver, ...(!hasModifier(node, /^(public|internal)$/) && { fileLocal: true }) };
  },
};

/** One part of a partial type may leave its accessibility to another, so its members go by their own. */
function isOpenPart(node: SyntaxNode): boolean {
  return hasModifier(node, /^partial$/) && !hasModifier(node, /^(private|protected|internal|file)$/);
}
