import type { Extractor } from '../language.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import { blank } from '../syntax/layout.js';
import type { SyntaxNode } from '../syntax/node.js';
import { findImports, findUseStatements } from './imports.js';
import { closeMacros, openMacros } from './macros.js';
import { findModules } from './modules.js';
import { isTestFunction, placesOf } from './places.js';
import { findSymbols } from './symbols.js';
import { docIn } from './syntax.js';
import { findUses } from './uses.js';

const FLOW: FlowRules = {
  blocks: ['if_expression', 'for_expression', 'while_expression', 'loop_expression'],
  branches: ['match_arm'],
  operators: ['&&', '||'],
};

/** `||` also opens a closure and `&&` takes a reference; one arm of a `match` is the path that is there anyway. */
function decides(node: SyntaxNode): boolean {
  if (node.type === 'match_arm') return node !== node.parent?.child('match_arm');
  return node.isNamed || /^(binary_expression|let_chain)$/.test(node.parent?.type ?? '');
}

/** What the grammar cannot read and the facts can do without. */
const UNREADABLE = [
  /\bsafe(?= (fn|static) )|\bunsafe(?= extern ("[\w-]+" )?\{| static )/g,
  // A reference to a variable called `raw`.
  /&(?=raw\b(?! (const|mut) ))/g,
  // All but the last attribute of a parameter.
  /#\[[^\]\n]*\](?=(\s*#\[[^\]\n]*\]){1,4}\s*(mut )?\w+: )/g,
];

export const extractor: Extractor = {
  grammar: () => 'rust',
  prepare: ({ text }) => openMacros(text),
  repair: (text) => UNREADABLE.reduce((rest, pattern) => rest.replace(pattern, blank), closeMacros(text)),
  extract(root) {
    const placeOf = placesOf(root);
    const isShipped = (node: SyntaxNode) => !placeOf(node).testOnly;
    const symbols = findSymbols(root, placeOf);
    const statements = findUseStatements(root);
    const imports = findImports(root, statements, placeOf);
    const hasGlobs = imports.some(
      ({ names, specifier, scope }) => names[0]?.name === '*' && !(scope && specifier === 'super'),
    );
    const modules = findModules(root, findUses(root, statements, hasGlobs), placeOf);
    const resultType = root
      .descendants('try_expression', 'function_item')
      .filter(
        (node) => node.type === 'try_expression' || /Result\b/.test(node.field('return_type')?.text ?? ''),
      )
      .filter(isShipped).length;
    const hasInlineTests =
      modules.some(({ testOnly, elsewhere }) => testOnly && !elsewhere) ||
      root.descendants('attribute_item').some(isTestFunction);
    const hasMain = root.namedChildren.some(
      (node) => node.type === 'function_item' && node.field('name')?.text === 'main',
    );
    const doc = docIn(root.namedChildren, 'inner');
    return {
      symbols,
      imports,
      modules,
      ...measureFlow(root, { ...FLOW, counts: (node) => decides(node) && isShipped(node) }),
      ...(resultType > 0 && { errors: { resultType } }),
      ...(hasInlineTests && { hasInlineTests }),
      ...(hasMain && { hasMain }),
      ...(doc && { doc }),
    };
  },
};
