// Class bodies, as both of Python's ORMs read them.
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { ImportFact } from '../../../model/facts.js';

export interface Assignment {
  name: string;
  annotation?: string;
  value?: SyntaxNode;
}

/** Those of the module, also under an `if`. */
export const classesIn = (root: SyntaxNode): SyntaxNode[] =>
  root
    .descendants('class_definition')
    .filter((node) => !node.closest('class_definition', 'function_definition'));

export function assignmentsIn(body: SyntaxNode | undefined): Assignment[] {
  return partsOf(body).flatMap((statement) => {
    const node = statement.type === 'expression_statement' ? statement.firstNamedChild : statement;
    const left = node?.type === 'assignment' ? node.field('left') : undefined;
    if (left?.type !== 'identifier') return [];
    const right = node?.field('right');
    const value = right?.type === 'parenthesized_expression' ? partsOf(right)[0] : right;
    return { name: left.text, annotation: node?.field('type')?.text, value };
  });
}

export const assigned = (all: Assignment[], wanted: string): SyntaxNode | undefined =>
  all.find(({ name }) => name === wanted)?.value;

/** `django.db.models.Model` for `models.Model`, as far as the file's imports tell. */
export function fullName(written: string, imports: readonly ImportFact[]): string {
  const [head, ...rest] = written.split('.');
  for (const { specifier, names } of imports) {
    const binding = names.find(({ name, as }) => (as ?? name) === head);
    if (binding) return [specifier, ...(binding.name === '*' ? [] : [binding.name]), ...rest].join('.');
  }
  return written;
}
