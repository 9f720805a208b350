// Reading PHP's calls, names and literals.
import { lastPart } from '../../model/text.js';
import { isComment } from '../shared/comments.js';
import { stringValue } from '../shared/literals.js';
import type { SyntaxNode } from '../syntax/node.js';

export const qualifierOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('\\')));

/** The function or method that is called, without its namespace. */
export const calleeOf = (call: SyntaxNode): string =>
  lastPart((call.field('function') ?? call.field('name'))?.text ?? '', '\\');

const lastChild = (node: SyntaxNode | undefined) =>
  node?.namedChildren.findLast((child) => !isComment(child));

/** An argument of a call or attribute, given at its position or by its name. */
export function argumentOf(call: SyntaxNode, position: number, name?: string): SyntaxNode | undefined {
  const all = call.child('arguments')?.namedChildren.filter(({ type }) => type === 'argument') ?? [];
  const named = name && all.find((argument) => argument.field('name')?.text === name);
  return lastChild(named || all.filter((argument) => !argument.field('name'))[position]);
}

/** The value of a string with nothing interpolated. */
export function plainString(node: SyntaxNode | undefined): string | undefined {
  const isPlain = node?.namedChildren.every(
    ({ type }) => type === 'string_content' || type === 'escape_sequence',
  );
  return isPlain ? stringValue(node) : undefined;
}

/** The items of an array; any other value stands for a list of one. */
export function entriesOf(node: SyntaxNode | undefined): { key?: string; value?: SyntaxNode }[] {
  if (node?.type !== 'array_creation_expression') return node ? [{ value: node }] : [];
  return node.namedChildren
    .filter(({ type }) => type === 'array_element_initializer')
    .map((item) => ({ key: item.child('=>') && plainString(item.firstNamedChild), value: lastChild(item) }));
}

export const entryOf = (array: SyntaxNode | undefined, wanted: string): SyntaxNode | undefined =>
  entriesOf(array).find(({ key }) => key === wanted)?.value;

export const stringsIn = (node: SyntaxNode | undefined): string[] =>
  entriesOf(node).flatMap(({ value }) => plainString(value) ?? []);

export const attributesOf = (declaration: SyntaxNode | undefined): SyntaxNode[] =>
  declaration?.field('attributes')?.descendants('attribute') ?? [];

export const attributeName = (attribute: SyntaxNode): string =>
  lastPart(attribute.firstNamedChild?.text ?? '', '\\');
