import type { Extractor } from '../language.js';
import { docAbove, fileDoc } from '../shared/comments.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import { countErrors } from '../shared/namespaces/syntax.js';
import { blank } from '../syntax/layout.js';
import { findDirectives } from './directives.js';
import { findSymbols } from './symbols.js';
import { findUses } from './uses.js';

const FLOW: FlowRules = {
  blocks: [
    'if_statement',
    'for_statement',
    'while_statement',
    'do_statement',
    'catch_clause',
    'if_element',
    'for_element',
  ],
  branches: ['conditional_expression', 'switch_statement_case', 'switch_expression_case'],
  operators: ['&&', '||', '??'],
};

/** The grammar knows neither a library without a name nor a map's entry that is left out when null. */
const UNKNOWN_SYNTAX = /^library;|(?<=[{,:][ \t\r\n]{0,80})\?(?=[\w(])/gm;

export const extractor: Extractor = {
  grammar: () => 'dart',
  repair: (text) => text.replace(UNKNOWN_SYNTAX, blank),
  extract(root) {
    const symbols = findSymbols(root);
    const { uses, membersOf } = findUses(root);
    const library = root.child('library_name');
    const tries = root.descendants('try_statement').filter((node) => node.child('catch_clause', 'on'));
    return {
      symbols,
      imports: findDirectives(root, membersOf),
      ...measureFlow(root, FLOW),
      uses,
      errors: countErrors(tries.length, symbols),
      hasMain: symbols.some(({ name, parent }) => name === 'main' && !parent) || undefined,
      doc: (library && docAbove(library)) ?? fileDoc(root),
    };
  },
};
