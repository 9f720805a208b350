// Places where a member is named with no receiver before it, because the context gives the type.
import type { SyntaxNode } from '../../languages/syntax/node.js';

type Test = (node: SyntaxNode, isData: boolean) => boolean | undefined;

/** Kotlin's functions that make a value the receiver of a block. */
const SCOPE_FUNCTION = /^with ?\(|\.(apply|run)$/;

const designator: Test = ({ parent }) => parent?.type === 'field_designator';

const TESTS: Record<string, Test> = {
  c: designator,
  cpp: designator,
  // `is Cart { Total: 0 }` and `new() { Total = 0 }`.
  csharp: ({ parent, next, fieldName }, isData) =>
    isData &&
    ((parent?.type === 'subpattern' && next?.type === ':') ||
      (fieldName === 'left' && parent?.parent?.parent?.type === 'implicit_object_creation_expression')),
  // `case Cart(:final total)`.
  dart: ({ parent }) =>
    parent?.parent?.type === 'object_pattern' &&
    parent.previous?.type === ':' &&
    !parent.previous.previous?.isNamed,
  kotlin(node) {
    const callee = node.closest('annotated_lambda')?.previous;
    return callee && !node.previous?.type.endsWith('.') && SCOPE_FUNCTION.test(callee.text);
  },
  // `case Cart(total=0)`.
  python: ({ parent, previous }, isData) => isData && parent?.type === 'keyword_pattern' && !previous,
  swift: ({ parent, previous }) =>
    previous?.text === '.' && parent?.type !== 'navigation_suffix' && !previous.previous?.isNamed,
  // `.init(gpa)`. In a struct's literal the name is that of a field, and is given a value.
  zig: ({ parent, previous }, isData) =>
    !isData && parent?.type === 'field_expression' && previous && !previous.previous,
};

export const isTypedByContext = (language: string, node: SyntaxNode, isData: boolean): boolean =>
  Boolean(TESTS[language]?.(node, isData));

/** The component that is given `node` as a prop. */
export const tagAround = ({ parent, previous }: SyntaxNode): string | undefined =>
  parent?.type === 'jsx_attribute' && !previous ? parent.parent?.field('name')?.text : undefined;
