import type { SymbolFact } from '../../model/facts.js';
import { lastPart } from '../../model/text.js';
import { docAbove, firstDocLine, partsOf } from '../shared/comments.js';
import { compactSymbol } from '../shared/declarations.js';
import { written } from '../shared/namespaces/syntax.js';
import { tidySignature } from '../shared/signature.js';
import type { SyntaxNode } from '../syntax/node.js';
import { type Module, modulesOf } from './modules.js';
import {
  argumentsOf,
  attributeAt,
  calleeOf,
  DEFINES_FUNCTION,
  headOf,
  isQuoted,
  keyOf,
  leftOf,
  nameOfHead,
} from './syntax.js';

/** Marks a function that is defined in the modules that `use` this one. */
export const QUOTED = 'quote';

const ATTRIBUTE_KINDS = new Map<string, SymbolFact['kind']>([
  ['type', 'type'],
  ['typep', 'type'],
  ['opaque', 'type'],
  ['callback', 'method'],
  ['macrocallback', 'method'],
]);

const namespaceOf = (module: string) => module.slice(0, Math.max(0, module.lastIndexOf('.')));

function docIn(attributes: (SyntaxNode | undefined)[], name: RegExp): string | undefined {
  const doc = attributes.find(
    (each) => name.test(calleeOf(each)) && argumentsOf(each)[0]?.child('quoted_content'),
  );
  const text = argumentsOf(doc)[0]?.child('quoted_content')?.text;
  return text && firstDocLine(text);
}

/** Those that stand directly above. A component's `attr` and `slot` come between it and its doc. */
function attributesAbove(node: SyntaxNode): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  for (let above = node.previous; above; above = above.previous) {
    const attribute = attributeAt(above);
    if (attribute && !ATTRIBUTE_KINDS.has(calleeOf(attribute))) found.push(attribute);
    else if (above.type !== 'comment' && !/^(attr|slot)$/.test(calleeOf(above))) break;
  }
  return found;
}

/** The names in a `defstruct`, without their defaults. */
function fieldsOf(call: SyntaxNode): string[] {
  if (!/^def(struct|exception)$/.test(calleeOf(call))) return [];
  return argumentsOf(call)
    .flatMap((part) => (part.type === 'list' ? partsOf(part) : [part]))
    .flatMap((part) => {
      if (part.type === 'keywords') return partsOf(part).map(keyOf);
      return part.type === 'atom' ? [part.text.slice(1)] : [];
    });
}

function moduleSymbol({ call, name }: Module): SymbolFact {
  const body = partsOf(call.child('do_block'));
  const attributes = body.map(attributeAt);
  const bases = [
    ...body.filter((each) => calleeOf(each) === 'use'),
    ...attributes.filter((each) => calleeOf(each) === 'behaviour'),
  ].flatMap((each) => argumentsOf(each).find(({ type }) => type === 'alias')?.text ?? []);
  const fields = body.flatMap(fieldsOf);
  return compactSymbol({
    name: lastPart(name),
    kind: calleeOf(call) === 'defprotocol' ? 'interface' : 'class',
    exported: true,
    signature: tidySignature(`${fields.length > 0 ? `(${fields.join(', ')})` : ''}: ${bases.join(', ')}`),
    loc: { start: call.line, end: call.endLine },
    doc: docIn(attributes, /^moduledoc$/),
  });
}

/** The ` :: result` of a `@spec`, a `@callback` or a `@type`. */
function resultOf(attribute: SyntaxNode | undefined): string {
  const typed = leftOf(argumentsOf(attribute)[0], 'when');
  return typed?.child('::') ? ` :: ${written(typed.field('right'))}` : '';
}

function memberSymbol(call: SyntaxNode, owner: Module | undefined): SymbolFact | undefined {
  const callee = calleeOf(call);
  const isAttribute = call.previous?.type === '@';
  const kind = isAttribute ? ATTRIBUTE_KINDS.get(callee) : DEFINES_FUNCTION.test(callee) && 'method';
  const head = kind ? headOf(call) : undefined;
  const operator = head?.field('operator');
  const name = (nameOfHead(head) ?? operator)?.text;
  if (!kind || !name || !owner) return undefined;
  const statement = isAttribute ? (call.parent ?? call) : call;
  const above = attributesAbove(statement);
  const spec = above.find((each) => calleeOf(each) === 'spec' && nameOfHead(headOf(each))?.text === name);
  const parameters =
    (operator ? `(${written(head)})` : written(head?.child('arguments'))) || (kind === 'method' ? '()' : '');
  const isImplementation =
    calleeOf(owner.call) === 'defimpl' || above.some((each) => calleeOf(each) === 'impl');
  return compactSymbol({
    name,
    kind,
    exported: !callee.endsWith('p'),
    signature: (parameters + resultOf(isAttribute ? call : spec)).trim(),
    decorators: [
      ...(callee.endsWith('callback') ? ['callback'] : []),
      ...(isImplementation ? ['impl'] : []),
      ...(isQuoted(call) ? [QUOTED] : []),
    ],
    loc: { start: call.line, end: call.endLine },
    parent: lastPart(owner.name),
    doc: docIn(above, /^(type)?doc$/) ?? docAbove(statement),
  });
}

/** A module goes by its last name, in the namespace of the others. A function's clauses are one symbol. */
export function findSymbols(root: SyntaxNode): { symbols: SymbolFact[]; laterClauses: number } {
  const { defined, around } = modulesOf(root);
  const modules = new Map(defined.map((module) => [module.call, module]));
  const symbols: SymbolFact[] = [];
  let laterClauses = 0;
  let previous: { key: string; symbol: SymbolFact } | undefined;
  for (const call of root.descendants('call')) {
    const module = modules.get(call);
    if (module) {
      if (calleeOf(call) !== 'defimpl')
        symbols.push({ ...moduleSymbol(module), namespace: namespaceOf(module.name) });
      continue;
    }
    if (!/^(def|type|opaque|(macro)?callback)/.test(calleeOf(call))) continue;
    const owner = around(call.start);
    const symbol = memberSymbol(call, owner);
    if (!symbol || !owner) continue;
    const key = [call.parent?.start, symbol.name, argumentsOf(headOf(call)).length].join();
    if (previous?.key === key) {
      previous.symbol.loc.end = symbol.loc.end;
      laterClauses++;
    } else {
      previous = { key, symbol: { ...symbol, namespace: namespaceOf(owner.name) } };
      symbols.push(previous.symbol);
    }
  }
  return { symbols, laterClauses };
}
