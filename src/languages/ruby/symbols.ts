// A Ruby body is a program: `private` changes what follows it, and calls declare methods. So it is walked in order.
import type { SymbolFact } from '../../model/facts.js';
import { lastPart } from '../../model/text.js';
import { docAbove } from '../shared/comments.js';
import { compactSymbol } from '../shared/declarations.js';
import { signatureOf } from '../shared/signature.js';
import type { SyntaxNode } from '../syntax/node.js';
import { isNamespace, isType } from './scopes.js';
import { argumentsOf, blockOf, constantPath, isClassFactory, macroOf, wordOf, wordsOf } from './syntax.js';

const WRAPPERS =
  /^(body_statement|block_body|begin|rescue|then|else|elsif|(if|unless)(_modifier)?|case|when|ERROR)$/;
/** Blocks that add to the module that they stand in. */
const OWN_BLOCKS = /^(included|prepended|class_methods|concerning|helpers|no_commands|no_tasks)$/;
const LITERAL =
  /^(string|integer|float|true|false|simple_symbol|regex|(string_|symbol_)?array|hash)(\.freeze)?$/;

interface Body {
  /** The class or module that its methods and constants belong to. */
  owner?: string;
  /** The class that its classes belong to. Those of a module stand alone, as in a namespace. */
  outerClass?: string;
  isPublic: boolean;
  /** What `private :name` and its like can still hide. Methods of the class itself are under `self.name`. */
  members: Map<string, SymbolFact>;
  prefix: '' | 'self.';
  symbols: SymbolFact[];
}

/** The comments above the first statement of a body lie before the body. */
const docOf = (node: SyntaxNode): string | undefined =>
  docAbove(node.previous ? node : (node.parent ?? node));

function declare(node: SyntaxNode, body: Body, key: string, symbol: Omit<SymbolFact, 'loc'>): void {
  const statement = node.parent?.type === 'argument_list' ? (node.parent.parent ?? node) : node;
  const loc = { start: node.line, end: node.endLine };
  const fact = compactSymbol({ ...symbol, loc, doc: docOf(statement) });
  body.symbols.push(fact);
  body.members.set(key, fact);
}

function declareMethod(
  node: SyntaxNode,
  name: string | undefined,
  body: Body,
  isPublic = body.isPublic,
): void {
  if (!name) return;
  const isOnClass = node.type === 'singleton_method';
  const parent = constantPath(node.field('object')) ?? body.owner;
  const parameters = node.field('parameters');
  const list = parameters && signatureOf(parameters, parameters.start, parameters.end);
  declare(node, body, (isOnClass ? 'self.' : body.prefix) + name, {
    name,
    kind: parent ? 'method' : 'function',
    exported: isOnClass || isPublic,
    signature: !node.type.endsWith('method') || list?.startsWith('(') ? list : `(${list ?? ''})`,
    parent: parent && lastPart(parent, '::'),
  });
}

function declareType(node: SyntaxNode, name: string, inside: SyntaxNode | undefined, body: Body): void {
  const base = node.field('superclass');
  const signature = base && signatureOf(base, base.start, base.end);
  declare(node, body, name, { name, kind: 'class', exported: true, signature, parent: body.outerClass });
  const outerClass = node.type === 'module' || isNamespace(node) ? body.outerClass && name : name;
  if (inside)
    visit(inside, { ...body, owner: name, outerClass, isPublic: true, members: new Map(), prefix: '' });
}

function declareConstant(node: SyntaxNode, body: Body): void {
  const [left, value] = [node.field('left'), node.field('right')];
  const type =
    value?.type === 'call' ? `${value.field('receiver')?.type}.${value.field('method')?.text}` : value?.type;
  for (const target of left?.type === 'left_assignment_list' ? left.namedChildren : [left]) {
    const name = lastPart(constantPath(target) ?? '', '::');
    if (!name) continue;
    const constant = LITERAL.test(type ?? '');
    if (isClassFactory(value)) declareType(node, name, blockOf(value), body);
    else declare(node, body, name, { name, kind: 'variable', exported: true, parent: body.owner, constant });
  }
}

function setVisibility(call: SyntaxNode, macro: string, body: Body): void {
  const exported = /^(public|module_function)/.test(macro);
  const prefix = macro.endsWith('class_method') ? 'self.' : macro.endsWith('constant') ? '' : body.prefix;
  const targets = argumentsOf(call);
  if (targets.length === 0 && /^(private|protected|public|module_function)$/.test(macro))
    body.isPublic = exported;
  for (const target of targets) {
    const before = body.symbols.length;
    visit(target, body);
    const named = wordsOf(target).flatMap((name) => body.members.get(prefix + name) ?? []);
    for (const symbol of [...body.symbols.slice(before), ...named]) symbol.exported = exported;
  }
}

function visitCall(call: SyntaxNode, body: Body): void {
  const macro = call.type === 'identifier' ? call.text : macroOf(call);
  if (/^((private|protected|public)(_class_method|_constant)?|module_function)$/.test(macro)) {
    setVisibility(call, macro, body);
  } else if (body.owner && /^[cm]?attr_(reader|accessor|writer)$/.test(macro)) {
    for (const name of argumentsOf(call).flatMap(wordsOf))
      declareMethod(call, macro.endsWith('writer') ? `${name}=` : name, body);
  } else if (body.owner && /^(alias_method|define_method|scope)$/.test(macro)) {
    declareMethod(call, wordOf(argumentsOf(call)[0]), body);
  } else {
    const block = blockOf(call);
    if (block && OWN_BLOCKS.test(macro)) visit(block, { ...body, isPublic: true });
    // Whose the methods of any other block are is unknown, but a class in it is a constant like any other.
    else for (const type of block?.namedChildren.filter(isType) ?? []) visit(type, body);
    // A method can be the argument of a decorator, as in `memoize def total`.
    for (const argument of argumentsOf(call)) if (argument.type.endsWith('method')) visit(argument, body);
  }
}

function visit(node: SyntaxNode, body: Body): void {
  const { type } = node;
  if (isType(node)) {
    const name = lastPart(node.field('name')?.text ?? '', '::');
    if (name) declareType(node, name, node.field('body'), body);
  } else if (type === 'singleton_class') {
    const inside = node.field('body');
    const owner = constantPath(node.field('value')) ?? body.owner;
    if (inside) visit(inside, { ...body, owner, isPublic: true, prefix: 'self.' });
  } else if (type === 'method' || type === 'singleton_method')
    declareMethod(node, node.field('name')?.text, body);
  else if (type === 'alias' && body.owner)
    declareMethod(node, node.field('name')?.text.replace(/^:/, ''), body);
  else if (type === 'assignment' || type === 'operator_assignment') declareConstant(node, body);
  else if (type === 'call' || type === 'identifier') visitCall(node, body);
  else if (WRAPPERS.test(type)) for (const child of node.namedChildren) visit(child, body);
}

export function findSymbols(root: SyntaxNode): SymbolFact[] {
  const body: Body = { isPublic: true, members: new Map(), prefix: '', symbols: [] };
  for (const statement of root.namedChildren) visit(statement, body);
  return body.symbols;
}
