// Operations that code declares: in a schema that a string holds, or with the resolvers of NestJS, TypeGraphQL,
// Spring, Strawberry, Graphene and graphql-ruby.
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { OperationFact } from '../../../model/system-facts.js';
import type { Reader } from '../../framework.js';
import { matchesInCode } from '../../shared/calls.js';
import { operationsIn } from './schema.js';

const EMBEDDED = /^[ \t]*(?:extend )?type (?:Query|Mutation|Subscription) \{/gm;
const LIBRARY = /graphql|GraphQL|strawberry|graphene|(?:Query|Mutation|Subscription)Type\b/;

const operation = (group: string | undefined, name: string, line: number): OperationFact => ({
  kind: 'graphql',
  name,
  group,
  line,
});
const camel = (name: string): string =>
  name.replace(/(?<=[a-z\d])_([a-z\d])/g, (_, next: string) => next.toUpperCase());

function embedded(root: SyntaxNode): OperationFact[] {
  const strings = new Set(
    Array.from(root.source.matchAll(EMBEDDED), ({ 0: text, index }) => root.nodeAt(index + text.length - 1)),
  );
  return [...strings].flatMap((node) => {
    // A string that stands alone documents something.
    if (
      !/string|heredoc/.test(node.type) ||
      /^(?:expression_statement|block|module)$/.test(node.closest('string')?.parent?.type ?? '')
    )
      return [];
    try {
      const text = node.text.replace(/^(?:`|"{3})|(?:`|"{3})$/g, '');
      return operationsIn(text).map((each) => ({ ...each, line: each.line + node.line - 1 }));
    } catch {
      // It is a piece of a schema, or only quotes one.
      return [];
    }
  });
}

function decorated(root: SyntaxNode): OperationFact[] {
  const pattern = /@(Query|Mutation|Subscription)(?:\(|Mapping\b)|@Dgs(Query|Mutation|Subscription)\b/g;
  return matchesInCode(root, pattern).flatMap(({ 1: group, 2: other, index }) => {
    const mark = root.nodeAt(index).closest('decorator', 'annotation', 'marker_annotation');
    let method =
      mark?.parent?.type === 'class_body'
        ? mark
        : mark?.closest('method_declaration', 'function_declaration', 'method_definition');
    while (method?.type === 'decorator' || method?.type === 'comment') method = method.next;
    // A mark on a parameter is that of an HTTP query string, and Spring Data's holds SQL.
    if (
      !mark ||
      mark.parent?.type.includes('parameter') ||
      (mark.type !== 'decorator' && mark.text.startsWith('@Query('))
    )
      return [];
    const name =
      /(?:\b(?:name|value|field) ?[:=] ?|^@\w+\()["'](\w+)["']/.exec(mark.text)?.[1] ??
      method?.field('name')?.text;
    return name ? operation(group ?? other, name, mark.line) : [];
  });
}

function pythonClasses(root: SyntaxNode): OperationFact[] {
  if (!/strawberry|graphene/.test(root.source)) return [];
  return root.descendants('class_definition').flatMap((node) => {
    const group = /(Query|Mutation|Subscription)$/.exec(node.field('name')?.text ?? '')?.[1];
    // A class that extends `graphene.Mutation` is one mutation, and its fields are the result.
    if (!group || /Mutation/.test(node.field('superclasses')?.text ?? '')) return [];
    return partsOf(node.field('body')).flatMap((member) => {
      const name = /^@strawberry\w*\.(?:field|mutation|subscription)\b/.test(member.text)
        ? member.field('definition')?.field('name')?.text
        : /^([a-z]\w*)(?:: | = [\w.]+\()/.exec(member.text)?.[1];
      return name ? operation(group, camel(name), member.line) : [];
    });
  });
}

function rubyClasses(root: SyntaxNode): OperationFact[] {
  return matchesInCode(root, /\bfield :(\w+)/g).flatMap(({ 1: name = '', index }) => {
    const owner = root.nodeAt(index).closest('class')?.field('name')?.text ?? '';
    const group = /\b(Query|Mutation|Subscription)(?:Type|Root)?$/.exec(owner)?.[1];
    return group ? operation(group, camel(name), root.lineAt(index)) : [];
  });
}

export const read: Reader = ({ root, language }) => {
  if (!/Query|Mutation|Subscription/.test(root.source)) return undefined;
  const declared = { python: pythonClasses, ruby: rubyClasses }[language] ?? decorated;
  return { operations: [...embedded(root), ...(LIBRARY.test(root.source) ? declared(root) : [])] };
};
