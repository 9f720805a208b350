import type { SymbolFact } from '../../model/facts.js';
import { qualifiedName } from '../../model/module-tree.js';
import { lastPart } from '../../model/text.js';
import { firstDocLine, partsOf } from '../shared/comments.js';
import { collectSymbols, type DeclarationRules } from '../shared/declarations.js';
import { stringValue } from '../shared/literals.js';
import { signatureOf } from '../shared/signature.js';
import type { SyntaxNode } from '../syntax/node.js';
import { calleeOf, dottedName, isMainGuard, plainString } from './syntax.js';

const PATTERNS = ['pattern_list', 'tuple_pattern', 'list_pattern', 'list_splat_pattern'];
const LITERAL = /^(string|concatenated_string|integer|float|true|false)$/;
const TYPE_FACTORY = /^(TypeVar|TypeVarTuple|ParamSpec|NewType)$/;

/** The first line of the docstring of a module or body. */
export function docstringOf(body: SyntaxNode | undefined): string | undefined {
  let first = body?.firstNamedChild;
  while (first?.type === 'comment') first = first.next;
  const text = first?.type === 'expression_statement' ? stringValue(first.firstNamedChild) : undefined;
  return text && firstDocLine(text.replace(/^\\/, ''));
}

/** The names in `__all__`; undefined where there is none, or where it is computed from the module's content. */
export function declaredExports(root: SyntaxNode): Set<string> | undefined {
  let names: Set<string> | undefined;
  for (const { index } of root.source.matchAll(/(?<![.\w])__all__\b/g)) {
    const mention = root.nodeAt(index);
    const statement = mention.type === 'identifier' ? mention.closest('expression_statement') : undefined;
    if (statement?.start !== index || statement.closest('function_definition', 'class_definition')) continue;
    if (calleeOf(statement.firstNamedChild) === 'remove') continue;
    if (statement.descendants('for_in_clause').length > 0 || statement.closest('for_statement'))
      return undefined;
    const listed = statement
      .descendants('string')
      .flatMap((item) => plainString(item)?.match(/[^\s,]+/g) ?? []);
    if (listed.length === 0 && !/=\s*(\[\s*\]|\(\s*\))$/.test(statement.text)) continue;
    names ??= new Set();
    for (const name of listed) names.add(name);
  }
  return names;
}

function assignedNames(assignment: SyntaxNode): SyntaxNode[] {
  const namesIn = (target: SyntaxNode | undefined): SyntaxNode[] => {
    if (target?.type === 'identifier') return target.text === '__all__' ? [] : [target];
    return target && PATTERNS.includes(target.type) ? target.namedChildren.flatMap(namesIn) : [];
  };
  const targets: (SyntaxNode | undefined)[] = [];
  for (
    let link: SyntaxNode | undefined = assignment;
    link?.type === 'assignment';
    link = link.field('right')
  ) {
    targets.push(link.field('left'));
  }
  return targets.flatMap(namesIn);
}

function isInMainBlock(node: SyntaxNode): boolean {
  for (let block = node.closest('block'); block; block = block.closest('block')) {
    if (block.parent && isMainGuard(block.parent)) return true;
  }
  return false;
}

const isTypeAlias = (assignment: SyntaxNode): boolean =>
  lastPart(assignment.field('type')?.text ?? '') === 'TypeAlias';

/** Forward references and `Literal` values are types. What `Annotated` adds, and the arguments of calls, are values. */
function keepsString(node: SyntaxNode): boolean {
  const holder = node.closest('call', 'generic_type', 'subscript');
  if (!node.closest('type') || holder?.type === 'call') return false;
  return !node.closest('call') && lastPart(holder?.firstNamedChild?.text ?? '') !== 'Annotated';
}

function decoratorsOf(node: SyntaxNode): string[] {
  if (node.parent?.type !== 'decorated_definition') return [];
  return partsOf(node.parent).flatMap((decorator) => {
    const expression = decorator.type === 'decorator' ? decorator.firstNamedChild : undefined;
    return dottedName(expression?.type === 'call' ? expression.field('function') : expression) ?? [];
  });
}

const SYNTAX: Omit<DeclarationRules, 'isExported'> = {
  declarations: {
    function_definition: { kind: 'function' },
    class_definition: { kind: 'class', hasMembers: true },
    type_alias_statement: {
      kind: (_, owner) => (owner ? undefined : 'type'),
      names: (node) => node.descendants('identifier').slice(0, 1),
    },
    assignment: {
      kind(node, owner) {
        if (owner || isInMainBlock(node)) return undefined;
        return isTypeAlias(node) || TYPE_FACTORY.test(calleeOf(node.field('right'))) ? 'type' : 'variable';
      },
      names: assignedNames,
      signature(node, name) {
        const end = isTypeAlias(node) ? node.end : node.field('type')?.end;
        return end === undefined ? undefined : signatureOf(node, name.end, end, { keepsString });
      },
      isConstant: (node) => LITERAL.test(node.field('right')?.type ?? ''),
    },
  },
  wrappers: [
    'block',
    'decorated_definition',
    'expression_statement',
    'if_statement',
    'elif_clause',
    'else_clause',
    'try_statement',
    'except_clause',
    'finally_clause',
    'with_statement',
    'match_statement',
    'case_clause',
  ],
  attributes: ['decorator'],
  decorators: decoratorsOf,
  doc: (node) => docstringOf(node.field('body')),
  keepsString,
};

const isOverload = (symbol: SymbolFact): boolean =>
  symbol.decorators?.some((name) => lastPart(name) === 'overload') === true;

/** One symbol a name: an implementation stands for its overloads, and otherwise the first definition stands. */
function onePerName(symbols: SymbolFact[]): SymbolFact[] {
  const kept = new Map<string, SymbolFact>();
  for (const symbol of symbols) {
    const key = qualifiedName(symbol);
    const earlier = kept.get(key);
    const replaces =
      !earlier ||
      (isOverload(earlier) && !isOverload(symbol)) ||
      (earlier.kind === 'variable' && symbol.kind !== 'variable');
    if (replaces) {
      kept.delete(key);
      kept.set(key, symbol);
    } else if (earlier.constant) delete earlier.constant;
  }
  return [...kept.values()];
}

export function findSymbols(root: SyntaxNode, listed: Set<string> | undefined): SymbolFact[] {
  const isExported: DeclarationRules['isExported'] = (_, name, owner) => {
    if (owner) return owner.exported && (!name.startsWith('_') || /^__.+__$/.test(name));
    return listed ? listed.has(name) : !name.startsWith('_');
  };
  return onePerName(collectSymbols(root, { ...SYNTAX, isExported }));
}
