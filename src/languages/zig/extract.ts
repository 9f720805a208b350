import type { Extractor } from '../language.js';
import { firstDocLine } from '../shared/comments.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import { findImports } from './imports.js';
import { findSymbols } from './symbols.js';

const FLOW: FlowRules = {
  blocks: ['if_statement', 'for_statement', 'while_statement'],
  branches: ['switch_case', 'if_expression', 'for_expression', 'while_expression', 'catch_expression'],
  operators: ['and', 'or', 'orelse'],
};
const FILE_DOC = /^(?:\/\/!.*\n)+/m;

export const extractor: Extractor = {
  grammar: () => 'zig',
  // These were keywords when the grammar was written.
  repair: (text) => text.replace(/\ba(?=(?:sync|wait)\b)/g, '_'),
  extract(root) {
    const imports = findImports(root);
    const symbols = findSymbols(root, imports);
    const resultType = root.descendants('error_union_type').length;
    const doc = FILE_DOC.exec(root.source)?.[0];
    return {
      symbols,
      imports,
      ...measureFlow(root, FLOW),
      ...(resultType > 0 && { errors: { resultType } }),
      hasMain:
        symbols.some(({ name, kind, exported }) => name === 'main' && kind === 'function' && exported) ||
        undefined,
      hasInlineTests:
        root.descendants('test_declaration').some((each) => each.child('string', 'identifier')) || undefined,
      doc: doc && firstDocLine(doc),
    };
  },
};
