// The names that a file takes from elsewhere, as shared/namespaces/uses.ts wants them written.
import { chainFrom } from '../shared/namespaces/syntax.js';
import type { SyntaxNode } from '../syntax/node.js';
import { plainName } from './symbols.js';

const HEADER =
  /^((import|export)_declaration|namespace_selectors|\w+_renamed_identifier|package_(identifier|object))$/;
const BINDS = /_pattern$|^(case_clause|identifiers)$/;

function isDeclared({ fieldName, parent, previous, text, type }: SyntaxNode): boolean {
  const around = parent?.type ?? '';
  if (fieldName === 'name') return around !== 'annotation';
  if (fieldName === 'parameters' || (around === 'enumerator' && !previous)) return true;
  if (fieldName === 'pattern' && around.endsWith('_definition')) return true;
  // In a pattern, a capitalised name is compared with.
  return type === 'identifier' && fieldName !== 'body' && BINDS.test(around) && !/^\p{Lu}/u.test(text);
}

function nextName(node: SyntaxNode): [SyntaxNode, string] | undefined {
  const name = node.next?.type === '.' ? node.next.next : undefined;
  return name && node.parent ? [node.parent, plainName(name.text)] : undefined;
}

const isLabel = ({ fieldName, parent }: SyntaxNode) =>
  fieldName === 'left' && parent?.type === 'assignment_expression' && parent.parent?.type === 'arguments';

export function findUses(root: SyntaxNode): { uses: string[]; declared: Set<string> } {
  const declared = new Set<string>();
  const members = new Set<string>();
  const heads: SyntaxNode[] = [];
  for (const node of root.descendants('identifier', 'type_identifier')) {
    if (HEADER.test(node.parent?.type ?? '') || isLabel(node)) continue;
    const isMember = node.fieldName === 'operator' ? node.type === 'identifier' : node.previous?.type === '.';
    if (isDeclared(node)) declared.add(node.text);
    // A method needs no parentheses, so any member may be a call of an extension.
    else if (isMember) members.add(`.${node.text}()`);
    else heads.push(node);
  }
  const chains = heads.flatMap((node) =>
    declared.has(node.text) ? [] : chainFrom(node, plainName(node.text), nextName).replace(/^_root_\./, ''),
  );
  return { uses: [...new Set(chains), ...members], declared };
}
