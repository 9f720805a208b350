// The names that a file takes from elsewhere. A member of some value is written `.name`: it may be an extension's.
import { append, unique } from '../../model/collections.js';
import type { SyntaxNode } from '../syntax/node.js';

const DIRECTIVE = /^(combinator|import_specification|dotted_identifier_list)$/;
const NAME_FIRST = /^(initialized_identifier|static_final_declaration|formal_parameter|variable_pattern)$/;

const isDeclared = ({ fieldName, parent, type, previous }: SyntaxNode) =>
  fieldName === 'name'
    ? parent?.type !== 'annotation'
    : type === 'identifier' && previous?.type !== '=' && NAME_FIRST.test(parent?.type ?? '');

/** What stands before `.name`. In an expression the dot and the name are wrapped in two nodes of their own. */
const ownerOf = (name: SyntaxNode) => name.previous?.previous ?? name.parent?.parent?.previous;

export function findUses(root: SyntaxNode): { uses: string[]; membersOf(prefix: string): string[] } {
  const declared = new Set<string>();
  const used = new Set<string>();
  const members = new Map<string, string[]>();
  for (const node of root.descendants('identifier', 'type_identifier', 'identifier_dollar_escaped')) {
    const { text, parent } = node;
    if (parent?.type === 'label' || DIRECTIVE.test(parent?.type ?? '')) continue;
    if (/^\??\.$/.test(node.previous?.type ?? '') || parent?.type === 'cascade_selector') {
      used.add(`.${text}`);
      const owner = ownerOf(node);
      if (owner?.type.endsWith('identifier')) append(members, owner.text, text);
    } else (isDeclared(node) ? declared : used).add(text);
  }
  return {
    uses: [...used].filter((name) => !declared.has(name)),
    membersOf: (prefix) => unique(members.get(prefix) ?? []),
  };
}
