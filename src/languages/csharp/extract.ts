import type { ImportFact } from '../../model/facts.js';
import { lastPart } from '../../model/text.js';
import type { Extractor } from '../language.js';
import { partsOf } from '../shared/comments.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import { collectSymbols } from '../shared/declarations.js';
import { NESTED, qualify } from '../shared/namespaces/dialect.js';
import { countErrors, maskHiddenStrings } from '../shared/namespaces/syntax.js';
import { type NamespaceSpan, placeInNamespaces } from '../shared/qualified-names.js';
import type { SyntaxNode } from '../syntax/node.js';
import { GLOBAL } from './projects.js';
import { repair } from './repair.js';
import { DECLARATIONS, hasModifier } from './symbols.js';
import { findUses, spelled } from './uses.js';

const FLOW: FlowRules = {
  blocks: [
    'if_statement',
    'for_statement',
    'foreach_statement',
    'while_statement',
    'do_statement',
    'catch_clause',
  ],
  branches: ['conditional_expression', 'switch_expression_arm'],
  operators: ['&&', '||', '??', 'case'],
};

/** Read from the keyword, which is still there when a syntax error has broken the declaration. */
function findNamespaces(root: SyntaxNode): NamespaceSpan[] {
  const spans: NamespaceSpan[] = [];
  for (const { next, parent, line } of root.tokens('namespace')) {
    const block = parent?.type === 'namespace_declaration' ? parent : undefined;
    const outer =
      block?.closest('namespace_declaration') && spans.findLast(({ end }) => end >= block.endLine);
    spans.push({
      name: qualify(outer?.name ?? '', spelled(next)),
      start: line,
      end: (block ?? root).endLine,
    });
  }
  return spans;
}

function importOf(node: SyntaxNode, namespaces: NamespaceSpan[]): ImportFact[] {
  const target = partsOf(node).at(-1);
  if (!target || !/name$|^identifier$/.test(target.type)) return [];
  const specifier = spelled(target);
  const as = node.child('=') && node.field('name')?.text;
  const isNested = namespaces.some(({ start, end }) => start <= node.line && node.line <= end);
  const form = node.child('global') ? GLOBAL : isNested ? NESTED : undefined;
  const name = lastPart(specifier);
  return [{ specifier, kind: 'import', names: [as ? { name, as } : { name: '*' }], line: node.line, form }];
}

function hasMain(root: SyntaxNode, namespaces: NamespaceSpan[]): boolean {
  const isMain = (node: SyntaxNode) => node.field('name')?.text === 'Main' && hasModifier(node, /^static$/);
  // The members of a broken class look like top-level statements too, but those come before any namespace.
  const first = root.child('ERROR') ? undefined : root.child('global_statement');
  return first
    ? namespaces.every(({ start }) => start > first.line)
    : root.descendants('method_declaration').some(isMain);
}

export const extractor: Extractor = {
  grammar: () => 'c_sharp',
  repair,
  keepWhole: ['namespace_declaration'],
  extract(root) {
    const namespaces = findNamespaces(root);
    const symbols = collectSymbols(root, DECLARATIONS).map(maskHiddenStrings);
    const tries = root.descendants('try_statement').filter((node) => node.child('catch_clause'));
    return {
      ...placeInNamespaces(symbols, namespaces),
      imports: root.descendants('using_directive').flatMap((node) => importOf(node, namespaces)),
      ...measureFlow(root, FLOW),
      uses: findUses(root),
      errors: countErrors(tries.length, symbols),
      hasMain: hasMain(root, namespaces) || undefined,
    };
  },
};
