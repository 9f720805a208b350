import { unique } from '../../model/collections.js';
import type { SymbolFact } from '../../model/facts.js';
import type { Extractor } from '../language.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import { collectSymbols } from '../shared/declarations.js';
import { qualify } from '../shared/namespaces/dialect.js';
import { unlessEmpty } from '../shared/namespaces/syntax.js';
import { type NamespaceSpan, placeInNamespaces } from '../shared/qualified-names.js';
import type { SyntaxNode } from '../syntax/node.js';
import { findImports } from './imports.js';
import { prepare, repair } from './prepare.js';
import { DECLARATIONS, plainName } from './symbols.js';
import { findUses } from './uses.js';

const FLOW: FlowRules = {
  blocks: ['if_expression', 'for_expression', 'while_expression', 'do_while_expression', 'match_expression'],
  branches: ['case_clause', 'guard'],
  operators: [],
  counts: (node) => node.type !== 'case_clause' || node.field('pattern')?.type !== 'wildcard',
};
const SHORT_CIRCUITS = new Set(['&&', '||']);

const APPLICATION = /\b(extends|with) (\w+\.)*(App|IOApp|ZIOApp(Default)?|OxApp|ResourceApp|TaskApp)\b/;
const RETURNS_RESULT = /: (\w+\[)?(Either|Try|Validated)\w*\[[^:]*$/;

/** Each clause goes on from those before and around it, and so does a package object. */
function packagesIn(root: SyntaxNode): NamespaceSpan[] {
  const spans: NamespaceSpan[] = [];
  for (const node of root.descendants('package_clause', 'package_object')) {
    const outer = spans.findLast(({ end }) => node.line <= end)?.name ?? '';
    const name = qualify(outer, plainName(node.field('name')?.text ?? ''));
    spans.push({ name, start: node.line, end: node.field('body') ? node.endLine : root.endLine });
  }
  return spans;
}

/** A trait has the members of its self type, as if it extended that. */
const selfTypesIn = (root: SyntaxNode) =>
  root.descendants('self_type').flatMap((node) => {
    const owner = node.parent?.parent?.field('name')?.text;
    return node.descendants('type_identifier').map(({ text }): [string, string] => [`${owner}.`, text]);
  });

const startsProgram = ({ name, kind, signature = '', decorators }: SymbolFact) =>
  decorators?.includes('main') ||
  (kind === 'class' ? APPLICATION.test(signature) : name === 'main' && signature.includes('Array[String]'));

export const extractor: Extractor = {
  grammar: () => 'scala',
  prepare: ({ text }) => prepare(text),
  repair,
  extract(root) {
    const packages = packagesIn(root);
    const symbols = collectSymbols(root, DECLARATIONS).map((each) => ({
      ...each,
      name: plainName(each.name),
    }));
    const { uses, declared } = findUses(root);
    const imports = findImports(root, declared);
    const { complexity, nesting } = measureFlow(root, FLOW);
    const tryCatch = root.descendants('catch_clause').length;
    const resultType = symbols.filter(({ signature = '' }) => RETURNS_RESULT.test(signature)).length;
    const opened = unique(packages.map(({ name }) => name)).reverse();
    return {
      ...placeInNamespaces(symbols, packages),
      imports,
      complexity: complexity + root.spelled(SHORT_CIRCUITS, 'operator_identifier').length,
      nesting,
      scopes: opened.length > 1 ? [{ nesting: opened, mixins: [], constants: [], uses: [] }] : undefined,
      // What an import starts from may itself come from a wildcard.
      uses: unique([...uses, ...imports.flatMap(({ scope, specifier }) => (scope ? [specifier] : []))]),
      types: unlessEmpty(selfTypesIn(root)),
      errors: tryCatch + resultType > 0 ? { tryCatch, resultType } : undefined,
      hasMain: symbols.some(startsProgram) || undefined,
    };
  },
};
