// Decorated classes and object literals, as the ORMs of JavaScript read them.
import {
  argumentsOf,
  dottedName,
  isFunction,
  keyOf,
  literalOf,
  unwrap,
} from '../../../languages/javascript/nodes.js';
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { lastPart } from '../../../model/text.js';
import { plainType } from './model.js';

export interface Decorator {
  name: string;
  values: SyntaxNode[];
}

/** The last name of what is called or constructed. */
export const calleeOf = (node: SyntaxNode | undefined): string => {
  const callee = node?.field('function') ?? node?.field('constructor');
  return (callee?.field('property') ?? (callee?.type === 'identifier' ? callee : undefined))?.text ?? '';
};

export function decoratorsOf(node: SyntaxNode): Decorator[] {
  const holders = node.parent?.type === 'export_statement' ? [node.parent, node] : [node];
  return holders
    .flatMap((holder) => holder.namedChildren.filter(({ type }) => type === 'decorator'))
    .map(({ firstNamedChild: call }) => ({ name: calleeOf(call), values: argumentsOf(call) }));
}

export const classesIn = (root: SyntaxNode): SyntaxNode[] =>
  root.descendants('class_declaration', 'abstract_class_declaration');

export function propertiesOf(node: SyntaxNode): { name: string; type?: string; decorators: Decorator[] }[] {
  return partsOf(node.field('body'))
    .filter(({ type }) => type.endsWith('field_definition'))
    .map((member) => ({
      name: (member.field('name') ?? member.field('property'))?.text ?? '',
      type: plainType(member.field('type')?.firstNamedChild?.text),
      decorators: decoratorsOf(member),
    }));
}

/** What a function returns; any other value itself. */
export function resultOf(node: SyntaxNode | undefined): SyntaxNode | undefined {
  const value = unwrap(node);
  if (!isFunction(value)) return value;
  const body = value?.field('body');
  return unwrap(body?.type === 'statement_block' ? body.child('return_statement')?.firstNamedChild : body);
}

/** The model in `'User'`, `User`, `User.name` or `() => User`. */
export function modelNamedBy(node: SyntaxNode | undefined): string | undefined {
  const value = resultOf(node);
  return literalOf(value) ?? dottedName(value)?.replace(/\.(name|modelName)$/, '');
}

export function pairsOf(object: SyntaxNode | undefined): [key: string, value: SyntaxNode][] {
  return (object?.type === 'object' ? partsOf(object) : []).flatMap((member) => {
    const key = member.type === 'spread_element' ? undefined : keyOf(member);
    return key ? [[key, unwrap(member.field('value')) ?? member]] : [];
  });
}

/** The names of the objects, or of the functions that give them, which it spreads. */
export function spreadsOf(object: SyntaxNode | undefined): string[] {
  return partsOf(object).flatMap((member) => {
    const value = member.type === 'spread_element' ? member.firstNamedChild : undefined;
    return dottedName(value?.field('function') ?? value) ?? [];
  });
}

/** A type that is given as `'int'`, `Number` or `Types.ObjectId`. */
export const typeNamedBy = (node: SyntaxNode | undefined): string | undefined =>
  plainType(literalOf(node) ?? lastPart(dottedName(node) ?? ''));
