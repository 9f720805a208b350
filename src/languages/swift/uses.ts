// The names that a file takes from elsewhere: `Name` for a top-level one, `Type.member` for a member, and
// `Type?member` for a bare name inside a type, which is its member if it has one and top-level otherwise.
import type { SyntaxNode } from '../syntax/node.js';
import { typeNameOf } from './symbols.js';

const LABEL =
  /^(value_argument_label|identifier|attribute|directive|statement_label|enum_type_parameters|tuple_type_item)$/;
const TYPE_OF_LITERAL: Record<string, string> = { line_string_literal: 'String', integer_literal: 'Int' };

const isCapitalised = (name: string) => /^_*\p{Lu}/u.test(name);

function isBinding(node: SyntaxNode): boolean {
  const { fieldName, parent, previous } = node;
  if (node.type === 'type_identifier')
    return parent?.type === 'type_parameter'
      ? !previous
      : fieldName === 'name' && parent?.type !== 'user_type';
  if (fieldName === 'name' || fieldName === 'bound_identifier' || fieldName === 'external_name') return true;
  return parent?.type === 'pattern' && previous?.type !== '.' && node.next?.type !== '.';
}

/** The named type in an annotation, or the one that a value is plainly made of. */
function typeIn(node: SyntaxNode | undefined): string | undefined {
  if (!node) return undefined;
  if (node.type === 'array_type' || node.type === 'dictionary_type')
    return node.type[0] === 'a' ? 'Array' : 'Dictionary';
  if (node.type === 'user_type')
    return node.namedChildren.findLast(({ type }) => type === 'type_identifier')?.text;
  if (/^(type_annotation|optional_type|existential_type|opaque_type)$/.test(node.type))
    return typeIn(node.firstNamedChild);
  const callee = node.type === 'call_expression' ? node.firstNamedChild : undefined;
  return callee?.type === 'simple_identifier' && isCapitalised(callee.text)
    ? callee.text
    : TYPE_OF_LITERAL[node.type];
}

function declaredType(name: SyntaxNode): string | undefined {
  const after = (name.parent?.type === 'pattern' ? name.parent : name).next;
  if (name.parent?.type === 'parameter') return typeIn(name.parent.namedChildren.at(-1));
  return typeIn(after?.type === '=' ? after.next : after);
}

/** Each name that the file binds, with its type where all its bindings agree on one. */
function bindingsIn(names: readonly SyntaxNode[]): Map<string, string | undefined> {
  const bound = new Map<string, string | undefined>();
  for (const name of names) {
    const type = declaredType(name);
    const isLabel = name.fieldName === 'external_name' || name.parent?.type === 'enum_entry';
    if (!isLabel)
      bound.set(name.text, bound.has(name.text) && bound.get(name.text) !== type ? undefined : type);
  }
  return bound;
}

function enclosingType(node: SyntaxNode): string | undefined {
  const declaration = node.closest('class_body', 'enum_class_body', 'protocol_body')?.parent;
  return declaration && typeNameOf(declaration)?.text;
}

/** The type in `throws(Failure)`, which the grammar is not shown. */
function thrownTypes(root: SyntaxNode): string[] {
  return Array.from(root.source.matchAll(/\bthrows\((?:any )?([\w.]+)\)/g)).flatMap(
    ({ 1: type = '', index }) => {
      const keyword = root.nodeAt(index);
      if (/comment|str/.test(keyword.type)) return [];
      const [head = '', member] = type.split('.');
      const owner = enclosingType(keyword);
      return [owner ? `${owner}?${head}` : head, ...(member ? [`${head}.${member}`] : [])];
    },
  );
}

export function findUses(root: SyntaxNode): string[] {
  const names = root.descendants('simple_identifier', 'type_identifier');
  const bindings = new Set(names.filter(isBinding));
  const bound = bindingsIn([...bindings]);

  function typeOfReceiver(receiver: SyntaxNode | undefined): string | undefined {
    if (!receiver) return undefined;
    const { type } = receiver;
    // The grammar reads `!a.b` as `(!a).b`, and `x + a.b` likewise.
    const operand = /^(pre|post)fix_expression$/.test(type)
      ? receiver.field('target')
      : receiver.field('rhs');
    if (operand && receiver.firstNamedChild?.previous?.type !== '.') return typeOfReceiver(operand);
    if (type === 'self_expression' || (type.endsWith('_identifier') && receiver.text === 'Self'))
      return enclosingType(receiver);
    if (type.endsWith('_identifier'))
      return isCapitalised(receiver.text) ? receiver.text : bound.get(receiver.text);
    const last = type === 'navigation_expression' ? receiver.field('suffix')?.field('suffix') : undefined;
    if (last)
      return isCapitalised(last.text) || receiver.field('target')?.type === 'self_expression'
        ? typeOfReceiver(last)
        : undefined;
    return typeIn(receiver);
  }

  function useAt(node: SyntaxNode): string | undefined {
    const { parent, previous, text } = node;
    if (bindings.has(node) || LABEL.test(parent?.type ?? '')) return undefined;
    if (previous?.type === '.') {
      const isSuffix = parent?.type === 'navigation_suffix';
      const type = typeOfReceiver(isSuffix ? parent.parent?.field('target') : previous.previous);
      return type && `${type}.${text}`;
    }
    if (bound.has(text)) return undefined;
    const owner = enclosingType(node);
    return owner ? `${owner}?${text}` : text;
  }

  const uses = new Set([...names.map(useAt), ...thrownTypes(root)]);
  return [...uses].filter((use) => use !== undefined);
}
