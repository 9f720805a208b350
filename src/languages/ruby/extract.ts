import type { Extractor } from '../language.js';
import { fileDoc } from '../shared/comments.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import { findImports } from './imports.js';
import { findScopes } from './scopes.js';
import { findSymbols } from './symbols.js';

const FLOW: FlowRules = {
  blocks: ['if', 'unless', 'while', 'until', 'for', 'rescue'],
  branches: [
    'elsif',
    'when',
    'in_clause',
    'conditional',
    'if_modifier',
    'unless_modifier',
    'while_modifier',
    'until_modifier',
    'rescue_modifier',
  ],
  operators: ['&&', '||', 'and', 'or'],
};
const MAIN_GUARD = /^if (__FILE__ == \$(0|PROGRAM_NAME)|\$(0|PROGRAM_NAME) == __FILE__)/m;

export const extractor: Extractor = {
  grammar: () => 'ruby',
  extract(root) {
    const tryCatch = root.descendants('rescue', 'rescue_modifier').length;
    const doc = fileDoc(root);
    return {
      symbols: findSymbols(root),
      imports: findImports(root.descendants('call')),
      scopes: findScopes(root),
      ...measureFlow(root, FLOW),
      ...(tryCatch > 0 && { errors: { tryCatch } }),
      ...(MAIN_GUARD.test(root.source) && { hasMain: true }),
      ...(doc && { doc }),
    };
  },
};
