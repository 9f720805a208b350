import { unique } from '../../model/collections.js';
import type { Extractor } from '../language.js';
import { fileDoc } from '../shared/comments.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import type { SyntaxNode } from '../syntax/node.js';
import { findImports } from './imports.js';
import { findSymbols, moduleNameOf } from './symbols.js';

const FLOW: FlowRules = {
  blocks: ['if_statement', 'for_statement', 'while_statement', 'repeat_statement'],
  branches: ['elseif_statement'],
  operators: ['and', 'or'],
};

function isLocalName(name: SyntaxNode): boolean {
  const { parent } = name;
  if (parent?.type === 'variable_list')
    return (
      parent.parent?.type !== 'assignment_statement' || parent.parent.parent?.type === 'variable_declaration'
    );
  return (
    name.fieldName === 'name' &&
    /^(parameters|for_numeric_clause|function_declaration)$/.test(parent?.type ?? '')
  );
}

/** The names that are called or indexed, and that no scope of the file declares. */
function globalsIn(root: SyntaxNode): string[] {
  const names = root.descendants('identifier');
  const locals = new Set(names.flatMap((name) => (isLocalName(name) ? name.text : [])));
  const used = names.filter((name) => name.fieldName === 'table' || name.parent?.type === 'function_call');
  return unique(used.map(({ text }) => text)).filter((name) => !locals.has(name));
}

export const extractor: Extractor = {
  grammar: () => 'lua',
  extract: (root) => ({
    symbols: findSymbols(root),
    imports: findImports(root, moduleNameOf(root)),
    uses: globalsIn(root),
    ...measureFlow(root, FLOW),
    hasMain: root.source.startsWith('#!') || undefined,
    doc: fileDoc(root),
  }),
};
