// Questions about expressions that every part of the extractor asks.
import { partsOf } from '../shared/comments.js';
import type { SyntaxNode } from '../syntax/node.js';

export const FUNCTIONS = [
  'arrow_function',
  'function_expression',
  'function_declaration',
  'generator_function',
  'generator_function_declaration',
  'method_definition',
];

/** Syntax around a value that leaves it the same value, as far as a reader of names is concerned. */
const WRAPPERS = new Set([
  'parenthesized_expression',
  'as_expression',
  'satisfies_expression',
  'non_null_expression',
  'await_expression',
]);

export function isFunction(node: SyntaxNode | undefined): boolean {
  return node !== undefined && FUNCTIONS.includes(node.type);
}

export function argumentsOf(call: SyntaxNode | undefined): SyntaxNode[] {
  const list = call?.field('arguments');
  return list?.type === 'arguments' ? partsOf(list) : [];
}

/** The value inside casts and parentheses, and at the end of a chain of assignments. */
export function unwrap(node: SyntaxNode | undefined): SyntaxNode | undefined {
  let inner = node;
  while (inner) {
    if (inner.type === 'assignment_expression') inner = inner.field('right');
    else if (WRAPPERS.has(inner.type)) inner = partsOf(inner)[0];
    else break;
  }
  return inner;
}

/** The outermost of the casts and parentheses around a value. */
export function wrapped(node: SyntaxNode): SyntaxNode {
  let outer = node;
  while (outer.parent && WRAPPERS.has(outer.parent.type)) outer = outer.parent;
  return outer;
}

/** The content of a string, or of a template without substitutions. */
export function literalOf(node: SyntaxNode | undefined): string | undefined {
  const isLiteral =
    node?.type === 'string' || (node?.type === 'template_string' && !node.child('template_substitution'));
  return isLiteral ? node.text.slice(1, -1) : undefined;
}

/** A name, which may be written as a string. A computed one has none, except for the well-known symbols. */
export function nameOf(node: SyntaxNode | undefined): string | undefined {
  if (node?.type !== 'computed_property_name') return literalOf(node) ?? node?.text;
  return /^\[Symbol\.\w+\]$/.test(node.text) ? node.text : undefined;
}

/** The key of an object literal's member. */
export function keyOf(member: SyntaxNode): string | undefined {
  return member.type.startsWith('shorthand')
    ? member.text
    : nameOf(member.field('key') ?? member.field('name'));
}

/** What an object literal gives for a key: a value, a method or a shorthand name. */
export function propertyOf(object: SyntaxNode | undefined, key: string): SyntaxNode | undefined {
  const member = object?.type === 'object' ? partsOf(object).find((each) => keyOf(each) === key) : undefined;
  return unwrap(member?.field('value')) ?? member;
}

/** The specifier in `require('…')` or `import('…')`. */
export function loadedBy(node: SyntaxNode | undefined): string | undefined {
  const callee = node?.type === 'call_expression' ? node.field('function') : undefined;
  const loads = callee?.type === 'import' || (callee?.type === 'identifier' && callee.text === 'require');
  return loads ? literalOf(argumentsOf(node)[0]) : undefined;
}

/** Whether it runs only when something calls it. A function that is called on the spot runs with its file. */
export function isDeferred(node: SyntaxNode): boolean {
  for (let owner = node.closest(...FUNCTIONS); owner; owner = owner.closest(...FUNCTIONS)) {
    const outer = wrapped(owner);
    const isCalled = outer.fieldName === 'function' || /^(?:call|apply)$/.test(outer.next?.next?.text ?? '');
    if (!isCalled) return true;
  }
  return false;
}

/** The names that a variable's or parameter's pattern binds. */
export function boundNames(pattern: SyntaxNode | undefined): SyntaxNode[] {
  if (!pattern) return [];
  if (/^(?:identifier|shorthand_property_identifier_pattern)$/.test(pattern.type)) return [pattern];
  if (!pattern.type.endsWith('pattern')) return [];
  const inner = pattern.field('value') ?? pattern.field('left');
  return inner ? boundNames(inner) : partsOf(pattern).flatMap(boundNames);
}

/** The elements of an array, or any other value as a list of one. */
export function itemsOf(node: SyntaxNode | undefined): SyntaxNode[] {
  const value = unwrap(node);
  return value?.type === 'array' ? partsOf(value) : value ? [value] : [];
}

/** `b` in the call `a.b()`. */
export function methodOf(node: SyntaxNode | undefined): string | undefined {
  return node?.type === 'call_expression' ? node.field('function')?.field('property')?.text : undefined;
}

/** `a` or `a.b.c`, and nothing for any other expression. */
export function dottedName(node: SyntaxNode | undefined): string | undefined {
  const isName = /identifier$|^member_expression$/.test(node?.type ?? '');
  return node && isName && /^[\p{ID_Continue}$#.]+$/u.test(node.text) ? node.text : undefined;
}
