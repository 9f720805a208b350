import type { ImportFact } from '../../model/facts.js';
import type { Extractor } from '../language.js';
import { partsOf } from '../shared/comments.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import { collectSymbols } from '../shared/declarations.js';
import { countErrors, maskHiddenStrings } from '../shared/namespaces/syntax.js';
import type { SyntaxNode } from '../syntax/node.js';
import { salvage } from './blocks.js';
import { prepare, repair } from './prepare.js';
import { DECLARATIONS } from './symbols.js';
import { findUses } from './uses.js';

const FLOW: FlowRules = {
  blocks: ['if_expression', 'for_statement', 'while_statement', 'do_while_statement', 'catch_block'],
  branches: [],
  operators: ['&&', '||', '?:'],
};

const namesIn = (node: SyntaxNode | undefined) =>
  partsOf(node?.child('qualified_identifier')).map(({ text }) => text.replaceAll('`', ''));

function importOf(node: SyntaxNode): ImportFact[] {
  const names = namesIn(node);
  const name = node.child('*') ? '*' : names.at(-1);
  const as = node.child('identifier')?.text;
  return name
    ? [{ specifier: names.join('.'), kind: 'import', names: [{ name, ...(as && { as }) }], line: node.line }]
    : [];
}

export const extractor: Extractor = {
  grammar: () => 'kotlin',
  prepare: ({ text }) => prepare(text),
  repair,
  salvage,
  extract(root) {
    const symbols = collectSymbols(root, DECLARATIONS)
      .map(maskHiddenStrings)
      .map((symbol) => ({
        ...symbol,
        name: symbol.name.replaceAll('`', ''),
      }));
    const imports = root.descendants('import').flatMap(importOf);
    const { complexity, nesting } = measureFlow(root, FLOW);
    const cases = root.descendants('when_entry').filter((entry) => !entry.child('else'));
    const tries = root.descendants('try_expression').filter((node) => node.child('catch_block'));
    const isMain = ({ name, parent, receiver, decorators }: (typeof symbols)[number]) =>
      name === 'main' && !receiver && (!parent || decorators?.includes('JvmStatic'));
    return {
      symbols,
      imports,
      complexity: complexity + cases.length,
      nesting,
      namespace: namesIn(root.descendants('package_header')[0]).join('.') || undefined,
      facade: /^@file:JvmName\("([\w$]+)"\)/m.exec(root.source)?.[1],
      uses: findUses(root),
      errors: countErrors(tries.length, symbols),
      hasMain: symbols.some(isMain) || undefined,
    };
  },
};
