// The declarations of a module, and the names under which it exports them.
import { append, groupBy, unique } from '../../model/collections.js';
import type { ImportFact, SymbolFact } from '../../model/facts.js';
import { partsOf } from '../shared/comments.js';
import { compactSymbol } from '../shared/declarations.js';
import type { SyntaxNode } from '../syntax/node.js';
import { addDeclared, type Declared, declaresSymbol, describe, isLiteral } from './describe.js';
import { boundNames, loadedBy, nameOf, unwrap } from './nodes.js';
import { declarationOf, valueOfName } from './scopes.js';

export interface Scope {
  declared: Declared[];
  /** Local name → the names that it is exported under. It may be an import rather than a declaration. */
  exports: Map<string, string[]>;
  /** The identifiers that are exported as values, as in `export default a`. */
  mentions: SyntaxNode[];
}

/** `require('x')`, `require('x').y` and `await import('x')` bind imports; they declare nothing. */
function isLoaded(value: SyntaxNode | undefined): boolean {
  return loadedBy(value?.type === 'member_expression' ? unwrap(value.field('object')) : value) !== undefined;
}

function variablesOf(declaration: SyntaxNode, statement: SyntaxNode): Declared[] {
  const declarators = partsOf(declaration);
  return declarators.flatMap((declarator) => {
    const pattern = declarator.field('name');
    const value = unwrap(declarator.field('value'));
    if (isLoaded(value) && statement.type !== 'export_statement') return [];
    if (pattern?.type !== 'identifier') {
      return boundNames(pattern).map((name) => describe(name.text, undefined, statement));
    }
    const variable = describe(pattern.text, value, statement, declarator.field('type'));
    if (declarators.length > 1) variable.symbol.loc = { start: declarator.line, end: declarator.endLine };
    variable.symbol.constant = declaration.child('const') !== undefined && isLiteral(value);
    return [variable];
  });
}

/** In an ambient namespace every member is visible, with `export` or without. */
function namespaceMembers(body: SyntaxNode | undefined): Declared[] {
  if (!body) return [];
  const { declared, exports } = readScope(body);
  const isAmbient = body.closest('ambient_declaration') !== undefined;
  return declared.map((member) => ({ ...member, hidden: !isAmbient && !exports.has(member.symbol.name) }));
}

function declarationsOf(node: SyntaxNode | undefined, statement: SyntaxNode): Declared[] {
  switch (node?.type) {
    case undefined:
      return [];
    case 'lexical_declaration':
    case 'variable_declaration':
      return variablesOf(node, statement);
    case 'ambient_declaration':
      return declarationsOf(node.firstNamedChild, statement);
    case 'expression_statement':
      return node.child('internal_module') ? declarationsOf(node.firstNamedChild, statement) : [];
    case 'import_alias':
      return [describe(node.firstNamedChild?.text ?? '', undefined, statement)];
  }
  const name = node && declaresSymbol(node) ? node.field('name') : undefined;
  // `declare module 'name'` describes some other module.
  if (!node || !name?.text || name.type === 'string') return [];
  const isNamespace = node.type.endsWith('module');
  const declared = describe(isNamespace ? name.text.replace(/\..*/s, '') : name.text, node, statement);
  if (isNamespace) declared.members = namespaceMembers(node.field('body'));
  return [declared];
}

/** Exports a value under a name: the declaration that it refers to, or else a new one. */
export function exportValue(
  scope: Scope,
  name: string,
  node: SyntaxNode | undefined,
  statement: SyntaxNode,
): void {
  const value = unwrap(node);
  if (!value || isLoaded(value)) return;
  if (value.type === 'identifier' || value.type === 'shorthand_property_identifier') {
    append(scope.exports, value.text, name);
    scope.mentions.push(value);
    return;
  }
  const own = (name === 'default' && declaresSymbol(value) && value.field('name')?.text) || name;
  const declared = describe(own, value, statement);
  declared.symbol.constant = isLiteral(value);
  declared.symbol.exported = true;
  if (own !== name) declared.symbol.exportedAs = [name];
  scope.declared.push(declared);
}

function readExport(scope: Scope, statement: SyntaxNode): void {
  if (statement.field('source')) return;
  const isDefault = statement.child('default', '=') !== undefined;
  const declaration = statement.field('declaration');
  for (const declared of declarationsOf(declaration, statement)) {
    const { symbol } = addDeclared(scope.declared, declared);
    append(scope.exports, symbol.name, isDefault ? 'default' : symbol.name);
  }
  if (isDefault && !declaration) exportValue(scope, 'default', partsOf(statement).at(-1), statement);
  for (const specifier of partsOf(statement.child('export_clause'))) {
    const name = nameOf(specifier.field('name'));
    if (name) append(scope.exports, name, nameOf(specifier.field('alias')) ?? name);
  }
}

/** A block's statements, with those that a syntax error has swallowed. */
function statementsOf(block: SyntaxNode): SyntaxNode[] {
  return block.namedChildren.flatMap((child) => (child.type === 'ERROR' ? statementsOf(child) : child));
}

export function readScope(block: SyntaxNode): Scope {
  const scope: Scope = { declared: [], exports: new Map(), mentions: [] };
  for (const statement of statementsOf(block)) {
    if (statement.type === 'export_statement') readExport(scope, statement);
    else for (const declared of declarationsOf(statement, statement)) addDeclared(scope.declared, declared);
  }
  return scope;
}

/** A module of declarations exports them all, unless it has an export list or assignment to say otherwise. */
export function exportImplicitly({ declared, exports }: Scope, root: SyntaxNode): void {
  const statements = statementsOf(root).filter(({ type }) => /^(?:im|ex)port_statement$/.test(type));
  const isSelective = (statement: SyntaxNode) =>
    statement.type === 'export_statement' && !statement.field('declaration') && !statement.child('namespace');
  if (statements.length === 0 || statements.some(isSelective)) return;
  for (const { symbol } of declared) if (!exports.has(symbol.name)) exports.set(symbol.name, [symbol.name]);
}

/** Gives a symbol to what is exported without being declared at the top or imported: a wrapper's local, or a global. */
export function declareStrays({ declared, mentions }: Scope, imports: ImportFact[]): void {
  if (mentions.length === 0) return;
  const known = new Set(declared.map(({ symbol }) => symbol.name));
  for (const { names } of imports) for (const { name, as = name } of names) known.add(as);
  for (const mention of mentions) {
    if (known.has(mention.text)) continue;
    known.add(mention.text);
    const name = declarationOf(mention);
    declared.push(describe(mention.text, valueOfName(name), name?.parent ?? mention));
  }
}

function flatten({ symbol, members }: Declared, symbols: SymbolFact[]): void {
  symbols.push(compactSymbol(symbol));
  for (const member of members) {
    member.symbol.parent = symbol.name;
    member.symbol.exported = symbol.exported && !member.hidden;
    flatten(member, symbols);
  }
}

/** Every symbol in source order. */
export function symbolsOf({ declared, exports }: Scope): SymbolFact[] {
  const byName = groupBy(declared, ({ symbol }) => symbol.name);
  for (const [local, names] of exports) {
    for (const { symbol } of byName.get(local) ?? []) {
      const all = unique([...(symbol.exported ? (symbol.exportedAs ?? [local]) : []), ...names]);
      symbol.exported = true;
      if (all.some((name) => name !== local)) symbol.exportedAs = all;
    }
  }
  const symbols: SymbolFact[] = [];
  for (const each of declared) flatten(each, symbols);
  return symbols.sort((a, b) => a.loc.start - b.loc.start);
}
