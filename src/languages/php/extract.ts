import type { Extractor } from '../language.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import { placeInNamespaces } from '../shared/qualified-names.js';
import { includeOf, includesIn } from './includes.js';
import { findNames } from './names.js';
import { findSymbols } from './symbols.js';

const FLOW: FlowRules = {
  blocks: [
    'if_statement',
    'for_statement',
    'foreach_statement',
    'while_statement',
    'do_statement',
    'catch_clause',
  ],
  branches: ['else_if_clause', 'case_statement', 'match_conditional_expression', 'conditional_expression'],
  operators: ['&&', '||', '??', 'and', 'or'],
};

export const extractor: Extractor = {
  grammar: () => 'php',
  preamble: '<?php ',
  extract(root) {
    const { imports, uses, namespaces } = findNames(root);
    const includes = includesIn(root).flatMap((include) => includeOf(include.firstNamedChild) ?? []);
    const tryCatch = root.descendants('try_statement').filter((node) => node.child('catch_clause')).length;
    return {
      ...placeInNamespaces(findSymbols(root), namespaces),
      imports: [...imports, ...includes],
      uses,
      ...measureFlow(root, FLOW),
      ...(tryCatch > 0 && { errors: { tryCatch } }),
    };
  },
};
