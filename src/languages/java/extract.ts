import { unique } from '../../model/collections.js';
import type { ImportFact } from '../../model/facts.js';
import type { Extractor } from '../language.js';
import { docAbove } from '../shared/comments.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import { collectSymbols } from '../shared/declarations.js';
import { chainFrom, countErrors, simpleName } from '../shared/namespaces/syntax.js';
import type { SyntaxNode } from '../syntax/node.js';
import { DECLARATIONS, hasModifier, TYPES } from './symbols.js';

const FLOW: FlowRules = {
  blocks: [
    'if_statement',
    'for_statement',
    'enhanced_for_statement',
    'while_statement',
    'do_statement',
    'catch_clause',
  ],
  branches: ['ternary_expression'],
  operators: ['&&', '||', 'case'],
};

const ACCESS = /^(field_access|method_invocation|method_reference|scoped_identifier|scoped_type_identifier)$/;
const HEADERS = /^(import|package|module)_declaration$/;

const dottedName = (node: SyntaxNode | undefined) =>
  node?.child('scoped_identifier', 'identifier')?.text.replace(/\s/g, '');

function importOf(node: SyntaxNode): ImportFact[] {
  const specifier = dottedName(node);
  if (!specifier) return [];
  const name = node.child('asterisk') ? '*' : simpleName(specifier);
  return [{ specifier, kind: 'import', names: [{ name }], line: node.line }];
}

function nextName(node: SyntaxNode): [SyntaxNode, string] | undefined {
  const { parent } = node;
  if (!parent || node.type === 'method_invocation' || parent.start !== node.start) return undefined;
  const name =
    ACCESS.test(parent.type) && /^(\.|::)$/.test(node.next?.type ?? '') ? node.next?.next : undefined;
  return name && [parent, name.text];
}

/** Names that can be types: those in a type's place, annotations, and whatever stands before a dot. */
function findUses(root: SyntaxNode, types: SyntaxNode[]): string[] {
  const declared = new Set([
    ...root.descendants('type_parameter').map((node) => node.child('type_identifier')?.text),
    ...[...types, ...root.descendants('variable_declarator', 'formal_parameter', 'enum_constant')].map(
      (node) => node.field('name')?.text,
    ),
  ]);
  const heads = root.namedChildren
    .filter(({ type }) => !HEADERS.test(type))
    .flatMap((node) => node.descendants('type_identifier', 'identifier'))
    .filter((node) => {
      if (declared.has(node.text) || node.previous?.type === '.') return false;
      return (
        node.type === 'type_identifier' ||
        /annotation$|^record_pattern$/.test(node.parent?.type ?? '') ||
        nextName(node)
      );
    });
  return unique(heads.map((node) => chainFrom(node, node.text, nextName))).filter((use) =>
    /\p{Lu}/u.test(use),
  );
}

function isMain(node: SyntaxNode): boolean {
  if (node.field('name')?.text !== 'main' || node.field('type')?.text !== 'void') return false;
  return /^\((final )?(java\.lang\.)?String\b[^,]*\)$/.test(node.field('parameters')?.text ?? '')
    ? !hasModifier(node, 'private')
    : node.parent?.type === 'program';
}

export const extractor: Extractor = {
  grammar: () => 'java',
  extract(root) {
    const symbols = collectSymbols(root, DECLARATIONS);
    const types = root.descendants(...Object.keys(TYPES));
    const imports = root.descendants('import_declaration').flatMap(importOf);
    const tries = root.descendants('try_statement', 'try_with_resources_statement');
    const [header] = root.descendants('package_declaration');
    // Above the package of a file that declares a type, a comment is a licence.
    const doc = header && types.length === 0 ? docAbove(header) : undefined;
    return {
      symbols,
      ...(doc && { doc }),
      imports,
      ...measureFlow(root, FLOW),
      namespace: dottedName(header),
      uses: findUses(root, types),
      errors: countErrors(tries.filter((node) => node.child('catch_clause')).length, symbols),
      hasMain: root.descendants('method_declaration').some(isMain) || undefined,
    };
  },
};
