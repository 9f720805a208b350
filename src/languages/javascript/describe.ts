// Turns a declaration, or a value that is given a name, into a symbol and the symbols of its members.
import type { SymbolFact } from '../../model/facts.js';
import { docAbove, partsOf } from '../shared/comments.js';
import { signatureOf } from '../shared/signature.js';
import type { SyntaxNode } from '../syntax/node.js';
import { argumentsOf, FUNCTIONS, isFunction, nameOf, unwrap } from './nodes.js';

/** A symbol, exported or not as its file decides later, with the members that share its fate. */
export interface Declared {
  symbol: SymbolFact;
  members: Declared[];
  /** Private, or not exported from its namespace. */
  hidden?: boolean;
  /** A signature without a body, which the next declaration of the same name continues. */
  overload?: boolean;
}

const KINDS = new Map<string, SymbolFact['kind']>([
  ...FUNCTIONS.map((type) => [type, 'function'] as const),
  ['function_signature', 'function'],
  ['method_signature', 'function'],
  ['abstract_method_signature', 'function'],
  ['class', 'class'],
  ['class_declaration', 'class'],
  ['abstract_class_declaration', 'class'],
  ['interface_declaration', 'interface'],
  ['type_alias_declaration', 'type'],
  ['internal_module', 'type'],
  ['module', 'type'],
  ['enum_declaration', 'enum'],
]);

/** An alias up to this long says more than its name; a longer one is a body. */
const LONGEST_ALIAS = 80;
/** Calls that hand back the component that they are given. */
const COMPONENT_WRAPPER = /^(?:React\.)?(?:memo|forwardRef)$/;
const FIELD = /^(?:pair|(?:public_)?field_definition)$/;
/** A field's value or, where it has none, its type. */
const MAY_BE_FUNCTION =
  /^(?:identifier|(?:member|subscript|call|ternary|instantiation)_expression|function_type|type_query)$/;
const LITERAL = /^(?:string|template_string|number|true|false|regex)$/;

/** In `key: 'a' = 'a'` the type gives the value away. */
function spellsValue(type: SyntaxNode): boolean {
  return type.parent?.type === 'type_annotation' && type.parent.parent?.field('value') !== undefined;
}

/** A fragment is only reached inside a string that was kept. */
const IN_TYPES = {
  keepsString: ({ type, parent }: SyntaxNode) =>
    type === 'string_fragment' ||
    (parent?.type === 'literal_type' && !spellsValue(parent)) ||
    parent?.type === 'property_signature' ||
    parent?.previous?.type === 'import',
};

export function declaresSymbol(node: SyntaxNode): boolean {
  return KINDS.has(node.type);
}

function signatureFor(node: SyntaxNode, kind: SymbolFact['kind']): string | undefined {
  const value = node.field('value');
  const body = node.field('body') ?? (value && value.end - value.start > LONGEST_ALIAS ? value : undefined);
  const bare = node.field('parameter');
  if (bare) return `(${bare.text})`;
  const first =
    node.field('type_parameters') ??
    (kind === 'function'
      ? node.field('parameters')
      : node.child('class_heritage', 'extends_type_clause', '='));
  return first && signatureOf(node, first.start, body?.start ?? node.end, IN_TYPES).replace(/ ?=>?$/, '');
}

/** The TypeScript grammar puts a method's decorators beside it, and all others inside what they decorate. */
export function decoratorsOf(node: SyntaxNode): SyntaxNode[] {
  const found = node.fields('decorator');
  for (let above = node.previous; above; above = above.previous) {
    if (above.type === 'decorator') found.unshift(above);
    else if (!/^(?:comment|export|default)$/.test(above.type)) break;
  }
  return found;
}

export function decoratorName(decorator: SyntaxNode): string {
  return /^@\s*([\w$.]*)/.exec(decorator.text)?.[1] ?? '';
}

/** Adds to a list, folding overloads and the two halves of an accessor into their first declaration. */
export function addDeclared(list: Declared[], next: Declared): Declared {
  const last = list.at(-1);
  if (!last?.overload || last.symbol.name !== next.symbol.name || last.symbol.kind !== next.symbol.kind) {
    list.push(next);
    return next;
  }
  last.symbol.loc.end = next.symbol.loc.end;
  last.symbol.doc ??= next.symbol.doc;
  if (!last.symbol.decorators?.length) last.symbol.decorators = next.symbol.decorators;
  return last;
}

function isPrivate(name: string, member: SyntaxNode): boolean {
  return name.startsWith('#') || member.child('accessibility_modifier')?.text === 'private';
}

/** Members that callers may call although no function is written there, as in `match = match`. */
function callableFields(body: SyntaxNode | undefined): string[] {
  return partsOf(body).flatMap((member) => {
    if (member.type === 'shorthand_property_identifier') return member.text;
    if (!FIELD.test(member.type)) return [];
    const key = member.field('name') ?? member.field('key') ?? member.field('property');
    const source = unwrap(member.field('value')) ?? member.field('type')?.firstNamedChild;
    const isCallable = key?.type === 'property_identifier' && MAY_BE_FUNCTION.test(source?.type ?? '');
    return isCallable && !isPrivate(key.text, member) ? key.text : [];
  });
}

/** The functions among the members of a class body or an object literal. */
export function methodsOf(body: SyntaxNode | undefined): Declared[] {
  const methods: Declared[] = [];
  for (const member of partsOf(body)) {
    const value = KINDS.get(member.type) === 'function' ? member : unwrap(member.field('value'));
    if (!value || KINDS.get(value.type) !== 'function') continue;
    const name = nameOf(member.field('name') ?? member.field('key') ?? member.field('property'));
    if (!name) continue;
    const method = describe(name, value, member);
    method.symbol.kind = 'method';
    method.hidden = isPrivate(name, member);
    if (member.child('get', 'set')) {
      method.overload = true;
      // It is read as a field is, and never called.
      const type = value.field('return_type');
      method.symbol.signature = type && signatureOf(type, type.start, type.end, IN_TYPES);
    }
    addDeclared(methods, method);
  }
  return methods;
}

function throughWrappers(value: SyntaxNode | undefined): SyntaxNode | undefined {
  if (value?.type !== 'call_expression') return value;
  const callee = value.field('function')?.text ?? '';
  const inner = unwrap(argumentsOf(value)[0]);
  if (callee === 'Object.freeze' || (callee === 'defineComponent' && inner?.type === 'object')) return inner;
  const component = COMPONENT_WRAPPER.test(callee) ? throughWrappers(inner) : undefined;
  return isFunction(component) ? component : value;
}

/**
 * `node` is the declaration or the value, and `statement` what the comment above and the line range belong to.
 * A variable's signature is its `annotation`, never its value.
 */
export function describe(
  name: string,
  node: SyntaxNode | undefined,
  statement: SyntaxNode,
  annotation?: SyntaxNode,
): Declared {
  const value = throughWrappers(node);
  const kind = (value && KINDS.get(value.type)) ?? 'variable';
  const isMember = statement.parent?.type === 'class_body';
  const decorators = isMember
    ? decoratorsOf(statement)
    : value && kind === 'class'
      ? decoratorsOf(value)
      : [];
  const [first = statement] = isMember ? decorators : [];
  const symbol: SymbolFact = {
    name,
    kind,
    exported: false,
    signature:
      value && kind !== 'variable'
        ? signatureFor(value, kind)
        : annotation && signatureOf(annotation, annotation.start, annotation.end, IN_TYPES),
    decorators: decorators.map(decoratorName),
    loc: { start: first.line, end: statement.endLine },
    doc: docAbove(first.start < statement.start ? first : statement),
  };
  const body = kind === 'class' ? value?.field('body') : value?.type === 'object' ? value : undefined;
  if (body) symbol.fields = callableFields(body);
  return { symbol, members: methodsOf(body), overload: value?.type.endsWith('signature') };
}

export function isLiteral(value: SyntaxNode | undefined): boolean {
  if (value?.type === 'binary_expression')
    return isLiteral(value.field('right')) && isLiteral(value.field('left'));
  const operand = value?.type === 'unary_expression' ? value.field('argument') : value;
  return LITERAL.test(operand?.type ?? '') && !operand?.child('template_substitution');
}
