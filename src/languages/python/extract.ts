import type { Extractor } from '../language.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import { findImports } from './imports.js';
import { declaredExports, docstringOf, findSymbols } from './symbols.js';
import { isMainGuard } from './syntax.js';

const FLOW: FlowRules = {
  blocks: ['if_statement', 'for_statement', 'while_statement', 'except_clause'],
  branches: ['elif_clause', 'case_clause', 'conditional_expression', 'for_in_clause', 'if_clause'],
  operators: ['and', 'or'],
};

export const extractor: Extractor = {
  grammar: () => 'python',
  extract(root) {
    const listed = declaredExports(root);
    const tryCatch = root.descendants('try_statement').filter((node) => node.child('except_clause')).length;
    const doc = docstringOf(root);
    return {
      symbols: findSymbols(root, listed),
      ...measureFlow(root, FLOW),
      imports: findImports(root, listed),
      ...(tryCatch > 0 && { errors: { tryCatch } }),
      ...(root.namedChildren.some(isMainGuard) && { hasMain: true }),
      ...(doc && { doc }),
    };
  },
};
