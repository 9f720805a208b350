// Where a name stands in a syntax tree, and in what position. The grammars name their nodes alike enough
// for one set of rules to serve them all.
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { chainBefore } from './dart.js';

const IDENTIFIER = /identifier|^(name|variable_name|constant|enum_value)$/;
const ACCESS = /^(\??\.|::|\??->|&\.|\\)$/;
const ARROW_ACCESS = /^(field|member_(access|call))_expression$/;
const IMPORT =
  /^(import_(statement|from_statement|declaration|directive|header|or_export)|import|(namespace_)?use_declaration|using_directive)$/;

export const escaped = (name: string): string => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export function wordPattern(name: string): RegExp {
  return new RegExp(`(?<![\\w$])${escaped(name)}(?![\\w$])`, 'g');
}

/** Also after a dollar sign, which is no part of a name in a shell script or in the strings of Dart, Kotlin and Scala. */
export function codePattern(name: string): RegExp {
  return new RegExp(`(?<!\\w)${escaped(name)}(?!\\w)`, 'g');
}

/** The identifiers spelled `name`. The text of a comment or a string is no identifier. */
export function identifiersNamed(root: SyntaxNode, name: string): SyntaxNode[] {
  return Array.from(root.source.matchAll(codePattern(name)), (match) => root.nodeAt(match.index))
    .map((node) => (node.isNamed ? node : (node.parent ?? node)))
    .filter(
      (node) => IDENTIFIER.test(node.type) && node.text === name && node.parent?.type !== 'variable_name',
    );
}

function before(node: SyntaxNode): SyntaxNode | undefined {
  let previous = node.previous;
  while (previous?.type.includes('comment')) previous = previous.previous;
  return previous;
}

/** What stands before the dot, arrow or double colon that leads to `node`. */
export function qualifierOf(node: SyntaxNode): SyntaxNode | undefined {
  // Scala and Kotlin may call a method as `a max b`.
  const isInfix =
    node.fieldName === 'operator' ||
    (node.parent?.type === 'infix_expression' &&
      node.previous?.isNamed &&
      node.next?.isNamed &&
      !node.fieldName);
  const undotted = isInfix ? before(node) : chainBefore(node);
  if (undotted) return undotted;
  // C# and C++ wrap a name together with its type arguments.
  const isWrapped = /^(generic_name|template_(function|method|type))$/.test(node.parent?.type ?? '');
  const access = before(isWrapped ? (node.parent ?? node) : node);
  if (access?.type === ':' && access.parent?.type === 'method_index_expression') return before(access);
  if (!access || access.end - access.start > 3 || !ACCESS.test(access.text)) return undefined;
  // Elsewhere an arrow leads to a result type, or to the body of a lambda or a branch.
  if (access.text === '->' && !ARROW_ACCESS.test(access.parent?.type ?? '')) return undefined;
  // With nothing before it, `::` starts from the top, or refers to a function in scope.
  if (access.text === '::') return before(access);
  // Swift and C# keep the dot and the name in a node of their own.
  return before(access) ?? (access.parent && before(access.parent));
}

/** A key, field, label or named argument: spelled like the symbol, but no reference to it. */
export function isLabel(node: SyntaxNode): boolean {
  const { parent, fieldName } = node;
  if (/^((private_)?property|field|statement|package)_identifier$/.test(node.type)) return true;
  if (parent?.type === 'label') return true;
  if (parent?.type === 'field' || parent?.type === 'container_field') return fieldName === 'name';
  if (parent?.type === 'export_specifier') return fieldName === 'alias';
  // A JSX tag in lower case is an element of the platform.
  if (/^jsx_\w+_element$/.test(parent?.type ?? '')) return /^[a-z]/.test(node.text);
  // The keys of a Go map or array are values.
  if (parent?.type === 'literal_element')
    return (
      parent.next?.text === ':' &&
      !/(map|slice|array)_type$/.test(parent.parent?.parent?.previous?.type ?? '')
    );
  const isArgument = /^(keyword_argument|argument|value_argument(_label)?|element_value_pair)$/.test(
    parent?.type ?? '',
  );
  return (
    isArgument &&
    (fieldName === 'name' || fieldName === 'key' || /^[:=]$/.test((node.next ?? parent?.next)?.text ?? ''))
  );
}

/** The import or re-export statement that `node` is part of. */
export function importAround(node: SyntaxNode): SyntaxNode | undefined {
  for (let at = node.parent; at; at = at.parent) {
    // Solidity's `using A for B` is a use of both.
    if (at.type === 'using_directive' && at.child('for')) return undefined;
    if (IMPORT.test(at.type) || (at.type === 'export_statement' && at.field('source'))) return at;
  }
  return undefined;
}

/** Arguments, type arguments or a trailing lambda follow it, or it is referred to as `::name` or `#selector(name)`. */
export function isCalled({ source, start, end }: SyntaxNode): boolean {
  return (
    source.endsWith('::', start) ||
    source.endsWith('#selector(', start) ||
    /^(<|\s*[({])/.test(source.slice(end, end + 4))
  );
}

/** The value that a pattern takes `node` from: `store` in `const { add } = store`. */
export function destructuredFrom(node: SyntaxNode): SyntaxNode | undefined {
  const part = node.fieldName === 'key' || node.fieldName === 'left' ? node.parent : node;
  const pattern = part?.parent?.type === 'object_pattern' ? part.parent : undefined;
  return pattern && (pattern.parent?.field('value') ?? pattern);
}

const CONSTRUCTS =
  /^(composite_literal|struct_(expression|pattern)|(object_creation|const_object)_expression|call(_expression)?|selector)$/;
/** From a key up to what is being built lie an element, its list, and in some grammars two wrappers. */
const DEEPEST_KEY = 5;

/** What is being built where `node` is a key or a named argument: all of `Cart{ID: 1}` or `Cart(id = 1)`. */
export function constructionAround(node: SyntaxNode): SyntaxNode | undefined {
  const isKey =
    isLabel(node) ||
    /^shorthand_field_/.test(node.type) ||
    node.parent?.type === 'shorthand_field_initializer' ||
    (node.fieldName === 'left' && node.parent?.parent?.type === 'initializer_expression');
  let at = isKey ? node.parent : undefined;
  for (let steps = 0; at && steps < DEEPEST_KEY; steps++, at = at.parent) {
    if (CONSTRUCTS.test(at.type) || (at.type === 'literal_value' && at.fieldName !== 'body')) return at;
  }
  return undefined;
}
