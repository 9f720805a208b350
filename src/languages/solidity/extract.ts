import { unique } from '../../model/collections.js';
import type { Binding, ImportFact } from '../../model/facts.js';
import type { Extractor } from '../language.js';
import { fileDoc } from '../shared/comments.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import { collectSymbols } from '../shared/declarations.js';
import { stringValue } from '../shared/literals.js';
import type { SyntaxNode } from '../syntax/node.js';
import { SYMBOLS } from './symbols.js';

const FLOW: FlowRules = {
  blocks: [
    'if_statement',
    'for_statement',
    'while_statement',
    'do_while_statement',
    'catch_clause',
    'yul_if_statement',
    'yul_for_statement',
    'yul_switch_statement',
  ],
  branches: ['ternary_expression'],
  operators: ['&&', '||'],
};

/** What is read from a file that was imported under a name, as in `Tokens.ERC20`. */
function membersOf(alias: string, identifiers: SyntaxNode[]): string[] {
  return unique(
    identifiers.flatMap(({ text, next }) =>
      text === alias && next?.type === '.' ? (next.next?.text ?? []) : [],
    ),
  );
}

function bindingsOf(directive: SyntaxNode, identifiers: SyntaxNode[]): Binding[] {
  const named = directive.fields('import_name').map(({ text, next }): Binding => {
    return next?.type === 'as' ? { name: text, as: next.next?.text } : { name: text };
  });
  if (named.length > 0) return named;
  const alias = directive.field('alias')?.text;
  return [alias ? { name: '*', as: alias, members: membersOf(alias, identifiers) } : { name: '*' }];
}

function findImports(root: SyntaxNode, identifiers: SyntaxNode[]): ImportFact[] {
  return root.descendants('import_directive').flatMap((directive): ImportFact[] => {
    const specifier = stringValue(directive.field('source'));
    if (!specifier) return [];
    return [{ specifier, kind: 'import', names: bindingsOf(directive, identifiers), line: directive.line }];
  });
}

export const extractor: Extractor = {
  grammar: () => 'solidity',
  extract(root) {
    const identifiers = root.descendants('identifier');
    const imports = findImports(root, identifiers);
    const importsWholeFile = imports.some(({ names }) => names.some(({ name, as }) => name === '*' && !as));
    const used = importsWholeFile ? identifiers.filter((node) => node.fieldName !== 'property') : [];
    const tryCatch = root.descendants('try_statement').length;
    const doc = fileDoc(root);
    return {
      symbols: collectSymbols(root, SYMBOLS),
      imports,
      ...measureFlow(root, FLOW),
      ...(used.length > 0 && { uses: unique(used.map((node) => node.text)) }),
      ...(tryCatch > 0 && { errors: { tryCatch } }),
      ...(doc && { doc }),
    };
  },
};
