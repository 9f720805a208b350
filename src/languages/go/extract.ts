import type { ImportFact } from '../../model/facts.js';
import type { Extractor } from '../language.js';
import { docAbove } from '../shared/comments.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import { stringValue } from '../shared/literals.js';
import type { SyntaxNode } from '../syntax/node.js';
import { localsOf } from './locals.js';
import { findSymbols } from './symbols.js';
import { findTypes, findUses } from './uses.js';

const FLOW: FlowRules = {
  blocks: ['if_statement', 'for_statement'],
  branches: ['expression_case', 'type_case', 'communication_case'],
  operators: ['&&', '||'],
};

function findImports(root: SyntaxNode): ImportFact[] {
  return root.descendants('import_spec').flatMap((spec): ImportFact[] => {
    const specifier = stringValue(spec.field('path'));
    const as = spec.field('name')?.text;
    if (!specifier) return [];
    return [{ specifier, kind: 'import', names: as ? [{ name: '*', as }] : [], line: spec.line }];
  });
}

const isErrorCheck = (operator: SyntaxNode) =>
  operator.next?.type === 'nil' && /^\w*err(or)?$/i.test(operator.previous?.text ?? '');

/** The grammar takes only a type after `new`, while Go 1.26 takes a value too; under another name it is a plain call. */
const NEW_OF_VALUE = /\bnew(?=\((?!\[|(map|struct|chan|func|interface)\b))/g;

export const extractor: Extractor = {
  grammar: () => 'go',
  repair: (text) => text.replace(NEW_OF_VALUE, 'New'),
  extract(root) {
    const clause = root.child('package_clause');
    const namespace = clause?.child('package_identifier')?.text;
    const symbols = findSymbols(root);
    const imports = findImports(root);
    const locals = localsOf(root);
    const resultType = root.tokens('!=').filter(isErrorCheck).length;
    const constraint = /^\/\/go:build (.+)/m.exec(root.source.slice(0, clause?.start ?? 0))?.[1];
    const doc = clause && docAbove(clause);
    const hasMain =
      namespace === 'main' && symbols.some(({ name, kind }) => name === 'main' && kind === 'function');
    return {
      symbols,
      imports,
      namespace,
      uses: findUses(root, locals),
      types: findTypes(root, locals),
      ...measureFlow(root, FLOW),
      ...(resultType > 0 && { errors: { resultType } }),
      ...(constraint && { constraint }),
      ...(hasMain && { hasMain }),
      ...(/^\/\/go:generate /m.test(root.source) && { runsGenerator: true }),
      ...(doc && { doc }),
    };
  },
};
