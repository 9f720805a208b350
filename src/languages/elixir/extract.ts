import { unique } from '../../model/collections.js';
import type { ImportFact } from '../../model/facts.js';
import { lastPart } from '../../model/text.js';
import type { Extractor } from '../language.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import type { SyntaxNode } from '../syntax/node.js';
import { type Directive, modulesOf } from './modules.js';
import { referencesIn } from './references.js';
import { findSymbols, QUOTED } from './symbols.js';
import { calleeOf, isQuoted, keyOf, optionOf } from './syntax.js';

const FLOW: FlowRules = {
  blocks: ['call'],
  branches: ['stab_clause'],
  operators: ['&&', '||', 'and', 'or'],
  // The first of several clauses decides nothing that its `case` or `fn` has not been counted for.
  counts: (node) =>
    node.type === 'call'
      ? /^(if|unless|case|cond|with|for|try|receive)$/.test(calleeOf(node))
      : node.type !== 'stab_clause' || node.parent?.child('stab_clause') !== node,
};
const ERROR_TUPLE = /\{:error,/g;

const functionsIn = (list: SyntaxNode | undefined) => list?.descendants('pair').map(keyOf) ?? [];

/** An `import` that lists its functions has them as members. */
function importOf({ call, node, module, as }: Directive): ImportFact {
  const [members, except] = [functionsIn(optionOf(call, 'only')), functionsIn(optionOf(call, 'except'))];
  return {
    specifier: module,
    kind: 'import',
    names: [{ name: lastPart(module), ...(as && { as }), ...(members.length > 0 && { members }) }],
    line: node.line,
    form: calleeOf(call),
    ...(isQuoted(call) && { scope: QUOTED }),
    ...(except.length > 0 && { except }),
  };
}

export const extractor: Extractor = {
  grammar: () => 'elixir',
  extract(root) {
    const { symbols, laterClauses } = findSymbols(root);
    const own = new Set(symbols.map(({ name }) => name));
    const uses = referencesIn(root).flatMap(({ module, text }) => module ?? (own.has(text) ? [] : text));
    const { complexity, nesting } = measureFlow(root, FLOW);
    const tryCatch = root.descendants('rescue_block').length;
    const resultType = root.source.match(ERROR_TUPLE)?.length ?? 0;
    return {
      symbols,
      imports: modulesOf(root).directives.map(importOf),
      complexity: complexity + laterClauses,
      nesting,
      uses: unique(uses),
      errors: tryCatch + resultType > 0 ? { tryCatch, resultType } : undefined,
      doc: symbols[0]?.parent ? undefined : symbols[0]?.doc,
    };
  },
};
