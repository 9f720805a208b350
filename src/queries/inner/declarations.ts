// The declarations that a file's facts leave out, to keep every analysis small: what lies inside a function, an enum,
// a record or an object. The grammars name these nodes alike enough for one set of rules.
import type { SyntaxNode } from '../../languages/syntax/node.js';

/** A `function` is local to the code around it; a `method` belongs to an object or a type. */
export type InnerSort = 'function' | 'method' | 'constant' | 'field';

export interface InnerDeclaration {
  sort: InnerSort;
  name: SyntaxNode;
  /** The whole of it. */
  node: SyntaxNode;
  /** The node with its parameters and body. */
  callable?: SyntaxNode;
}

const FUNCTIONS = [
  ...['function_declaration', 'generator_function_declaration', 'function_definition', 'function_item'],
  ...['local_function_statement', 'local_function_declaration'],
];
const METHODS = ['method_definition', 'method_signature', 'method_declaration', 'method'];
const LAMBDAS = [
  ...['arrow_function', 'function_expression', 'func_literal', 'closure_expression', 'anonymous_function'],
  ...['lambda', 'lambda_expression', 'lambda_literal'],
];
const CONSTANTS = [
  ...['enum_constant', 'enum_entry', 'enum_member_declaration', 'enum_variant', 'enum_case', 'enumerator'],
  ...['enum_assignment', 'enum_value'],
];
const FIELDS = [
  ...['field_declaration', 'public_field_definition', 'field_definition', 'property_signature'],
  ...['property_element', 'property_promotion_parameter', 'struct_member', 'container_field'],
];
const PARAMETERS = ['formal_parameter', 'parameter', 'class_parameter', 'required_parameter'];
const TYPE =
  /^(class|enum|struct|union|record|interface|trait|object)_(declaration|definition|item|specifier)$|^type_(spec|alias_declaration)$/;
const NAME = /identifier$|^(name|variable_name|enum_value)$/;
/** Calls that give back the function that they are handed, under their own rules for running it. */
const WRAPPER = /^([\w$]+\.)?(useCallback|computed|debounce|throttle|memoize)$/;

/** Through pointers, patterns and the dollar sign of a property. */
function nameIn(node: SyntaxNode | undefined): SyntaxNode | undefined {
  if (!node || NAME.test(node.type)) return node;
  const [only, second] = node.namedChildren;
  return nameIn(
    node.field('declarator') ?? (second || node.type === 'function_declarator' ? undefined : only),
  );
}

function namesOf(node: SyntaxNode): SyntaxNode[] {
  const written = ['name', 'declarator', 'property', 'pattern'].flatMap((field) => node.fields(field));
  const named = written.length > 0 ? written : [node.type === 'enum_value' ? node : node.child('identifier')];
  return named
    .flatMap((each) => nameIn(each) ?? [])
    .map((name) => (name.type === 'variable_name' ? (name.firstNamedChild ?? name) : name));
}

/** A function without a name of its own takes that of the variable, key or property that it is given to. */
function assigned(callable: SyntaxNode): InnerDeclaration[] {
  const call = callable.parent?.type === 'arguments' ? callable.parent.parent : undefined;
  const wrapper = WRAPPER.test(call?.field('function')?.text ?? '') ? call : undefined;
  const value = wrapper ?? (callable.parent?.type === 'expression_list' ? callable.parent : callable);
  const node = value.parent;
  if (!node || !/^(:?=|:)$/.test(value.previous?.type ?? '')) return [];
  if (!/declarat|^(pair|assignment(_expression)?|var_spec)$/.test(node.type)) return [];
  const target =
    ['name', 'key', 'left', 'declarator', 'pattern'].flatMap((field) => node.field(field) ?? [])[0] ??
    node.child('variable_declaration');
  const property = target?.field('property');
  const name = property ?? nameIn(target);
  return name
    ? [{ sort: property || node.type === 'pair' ? 'method' : 'function', name, node, callable }]
    : [];
}

/** The parameters of a record, and those that a constructor keeps. */
function isProperty(parameter: SyntaxNode): boolean {
  const owner = parameter.parent?.parent;
  if (owner?.type === 'record_declaration' || (owner?.type === 'class_definition' && owner.child('case')))
    return true;
  return (
    parameter.type !== 'parameter' && !!parameter.child('val', 'var', 'accessibility_modifier', 'readonly')
  );
}

/** Python declares an attribute by assigning to it, in the class or on `self`. */
function attributeOf(assignment: SyntaxNode): SyntaxNode[] {
  const left = assignment.field('left');
  if (left?.type === 'attribute')
    return left.field('object')?.text === 'self' ? left.fields('attribute') : [];
  const isInClass = assignment.closest('block')?.parent?.type === 'class_definition';
  return isInClass && left?.type === 'identifier' ? [left] : [];
}

/** Dart wraps a local function in a lambda. */
const localNameIn = (node: SyntaxNode) =>
  node.child('lambda_expression')?.child('function_signature')?.field('name');

function declaredBy(node: SyntaxNode): InnerDeclaration[] {
  const { type } = node;
  const as = (sort: InnerSort, names: SyntaxNode[]) => names.map((name) => ({ sort, name, node }));
  if (LAMBDAS.includes(type)) return assigned(node);
  if (CONSTANTS.includes(type)) return as('constant', namesOf(node));
  if (FIELDS.includes(type)) return as('field', namesOf(node));
  if (PARAMETERS.includes(type)) return isProperty(node) ? as('field', namesOf(node)) : [];
  if (type === 'assignment') return as('field', attributeOf(node));
  if (type === 'enum_body')
    return node.fields('name').map((name) => ({ sort: 'constant', name, node: name }));
  const name = node.field('name') ?? localNameIn(node);
  const isMethod = METHODS.includes(type) || node.closest('block')?.parent?.type === 'class_definition';
  const whole = node.parent?.type === 'decorated_definition' ? node.parent : node;
  return name && NAME.test(name.type)
    ? [{ sort: isMethod ? 'method' : 'function', name, node: whole, callable: node }]
    : [];
}

/** In source order. Some of them are in the facts too. */
export function innerDeclarations(root: SyntaxNode): InnerDeclaration[] {
  return root
    .descendants(
      ...FUNCTIONS,
      ...METHODS,
      ...LAMBDAS,
      ...CONSTANTS,
      ...FIELDS,
      ...PARAMETERS,
      'assignment',
      'enum_body',
    )
    .flatMap(declaredBy)
    .sort((a, b) => a.node.start - b.node.start);
}

/** The name of the type that a member is declared in. Nothing where a function comes first, or it has none. */
export function typeAround({ node, sort }: InnerDeclaration): string | undefined {
  for (let at = node.parent; at; at = at.parent) {
    if (TYPE.test(at.type)) return (at.field('name') ?? at.parent?.field('declarator'))?.text;
    if (sort === 'method' && isCallable(at)) return undefined;
  }
  return undefined;
}

/** A key of a type that has no name, such as that of a parameter. It is no member of the class around it. */
export function isOfUnnamedType({ node }: InnerDeclaration): boolean {
  if (node.parent?.type !== 'object_type') return false;
  for (let at: SyntaxNode | undefined = node.parent; at && !TYPE.test(at.type); at = at.parent) {
    if (isCallable(at) || /parameters$|^(variable_declarator|public_field_definition)$/.test(at.type))
      return true;
  }
  return false;
}

const isCallable = ({ type }: SyntaxNode) =>
  FUNCTIONS.includes(type) || METHODS.includes(type) || LAMBDAS.includes(type);

/** A method that is written into a call within a function, as a callback among options is. */
export function isInPassing({ node, sort }: InnerDeclaration): boolean {
  if (sort !== 'method') return false;
  let isArgument = false;
  for (let at = node.parent; at; at = at.parent) {
    if (isCallable(at)) return isArgument;
    isArgument ||= /^(arguments|argument_list|jsx_expression|array)$/.test(at.type);
  }
  return false;
}
