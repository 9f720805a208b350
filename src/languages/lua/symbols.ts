// A module is the table that its file returns. Its fields are the file's exports, unless it is a class with methods.

import type { SymbolFact } from '../../model/facts.js';
import { docAbove, partsOf } from '../shared/comments.js';
import { compactSymbol } from '../shared/declarations.js';
import { FILE_CLASS } from '../shared/file-class.js';
import { signatureOf } from '../shared/signature.js';
import type { SyntaxNode } from '../syntax/node.js';
import { argumentsOf, assignmentsOf, FUNCTIONS, pathOf, withoutMetatable } from './syntax.js';

interface Declared {
  /** `['M', 'setup']`; the fields of a table that is returned as it is written have the owner ''. */
  path: string[];
  node: SyntaxNode;
  value?: SyntaxNode;
  isLocal?: boolean;
}

const LOADS_MODULE = /^(pcall\s*\(\s*)?require\b/;
const LITERAL = /^(string|number|true|false)$/;
/** Their statements run as the file loads. */
const TRANSPARENT = /^(do_statement|if_statement|else(if)?_statement|block)$/;

const isFunction = (node: SyntaxNode | undefined) => FUNCTIONS.includes(node?.type ?? '');

/** A module is often handed through a function on its way out, such as `setmetatable`. */
function returnedBy(root: SyntaxNode): SyntaxNode | undefined {
  const [value] = partsOf(root.child('return_statement')?.child('expression_list'));
  const [argument] = value?.type === 'function_call' ? argumentsOf(value) : [];
  return argument?.type === 'identifier' ? argument : withoutMetatable(value);
}

/** The local that the file returns. */
export const moduleNameOf = (root: SyntaxNode): string | undefined => pathOf(returnedBy(root))?.join('.');

/** A table's functions, and the names that it lists. The rest of it is data. */
function fieldsOf(owner: string[], table: SyntaxNode | undefined): Declared[] {
  return (table?.type === 'table_constructor' ? partsOf(table) : []).flatMap((node) => {
    const [name, value] = [node.field('name'), node.field('value')];
    const isNamed = name?.type === 'identifier' && !node.child('[');
    return isNamed && (isFunction(value) || value?.type === 'identifier')
      ? { path: [...owner, name.text], node, value }
      : [];
  });
}

function declaredBy(node: SyntaxNode): Declared[] {
  if (TRANSPARENT.test(node.type)) return node.namedChildren.flatMap(declaredBy);
  const isLocal = node.child('local') !== undefined;
  if (node.type === 'function_declaration')
    return [{ path: pathOf(node.field('name')) ?? [], node, value: node, isLocal }];
  return assignmentsOf(node).flatMap(({ target, value }) => {
    const path = pathOf(target)?.filter((name, at) => at > 0 || name !== '_G') ?? [];
    return [{ path, node, value, isLocal }, ...fieldsOf(path, withoutMetatable(value))];
  });
}

function symbolOf(
  { path, node, value }: Declared,
  { namespace, ...details }: Partial<SymbolFact>,
): SymbolFact {
  const parameters = isFunction(value) ? value?.field('parameters') : undefined;
  const name = path.at(-1) ?? '';
  const symbol = compactSymbol({
    name,
    kind: parameters ? (details.parent ? 'method' : 'function') : 'variable',
    exported: false,
    signature: parameters && signatureOf(parameters, parameters.start, parameters.end),
    loc: { start: node.line, end: node.endLine },
    doc: docAbove(node),
    constant: LITERAL.test(value?.type ?? '') && name === name.toUpperCase(),
    ...details,
  });
  return namespace ? { ...symbol, namespace } : symbol;
}

export function findSymbols(root: SyntaxNode): SymbolFact[] {
  const returned = returnedBy(root);
  const own = moduleNameOf(root) ?? '';
  const all = [...root.namedChildren.flatMap(declaredBy), ...fieldsOf([''], returned)].filter(
    ({ path }) => path.length > 0,
  );
  if (returned && isFunction(returned))
    all.push({ path: ['', FILE_CLASS], node: returned.parent?.parent ?? returned, value: returned });
  const locals = new Set(all.flatMap(({ path, isLocal }) => (isLocal ? path : [])));
  const isMethod = ({ path, node }: Declared) =>
    path.at(-1) === '__index' || node.field('name')?.type === 'method_index_expression';
  const classes = new Set(all.flatMap((each) => (isMethod(each) ? each.path.slice(0, -1).join('.') : [])));
  const isNamespace =
    !classes.has(own) && !all.some(({ path, value }) => path.join('.') === own && isFunction(value));

  /** A local → the names that the module gives it. */
  const offered = new Map<string, string[]>(own && !isNamespace ? [[own, ['default']]] : []);
  const isOffer = ({ path, value }: Declared) =>
    isNamespace && path.length === 2 && path[0] === own && locals.has(value?.text ?? '');
  for (const { path, value } of all.filter(isOffer))
    offered.set(value?.text ?? '', [...(offered.get(value?.text ?? '') ?? []), path[1] ?? '']);
  const declaredHere = new Set(
    all.flatMap(({ path, value }) =>
      path.length === 1 && !LOADS_MODULE.test(value?.text ?? '') ? path : [],
    ),
  );

  function detailsOf(declared: Declared): Partial<SymbolFact> | undefined {
    const { path, value } = declared;
    const [head = ''] = path;
    const name = path.at(-1) ?? '';
    const isOfModule = isNamespace && head === own;
    const inner = isOfModule ? path.slice(1) : path;
    const isAlias =
      LOADS_MODULE.test(value?.text ?? '') || (declared.isLocal && value?.type === 'dot_index_expression');
    if (inner.length === 0 || isAlias || isOffer(declared)) return undefined;
    // `vim.o.number = true` sets something of another's, and declares nothing.
    if (
      path.length > 1 &&
      !isFunction(value) &&
      (inner.length > 1 || !(isOfModule || declaredHere.has(head)))
    )
      return undefined;
    const names = offered.get(head);
    const exported = (isOfModule || names !== undefined || !locals.has(head)) && !name.startsWith('_');
    if (inner.length > 1) return { parent: inner.slice(0, -1).join('.'), exported };
    return {
      exported,
      ...(name === FILE_CLASS && { exportedAs: ['default'] }),
      ...(classes.has(path.join('.')) && { kind: 'class' }),
      ...(names && names.join() !== name && { exportedAs: names }),
      // A global has none.
      ...((isOfModule || (names && isNamespace)) && { namespace: own || 'M' }),
    };
  }

  const symbols = new Map<string, SymbolFact>();
  for (const declared of all) {
    const details = detailsOf(declared);
    const key = declared.path.join('.');
    // `local run` may only make room for the function that is given to it later.
    if (
      details &&
      (!symbols.has(key) || (isFunction(declared.value) && symbols.get(key)?.kind === 'variable'))
    )
      symbols.set(key, symbolOf(declared, details));
  }
  return [...symbols.values()].sort((a, b) => a.loc.start - b.loc.start);
}
