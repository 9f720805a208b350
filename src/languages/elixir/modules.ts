// The modules that a file defines and brings into scope, and the full name behind one as it is written.
import { append } from '../../model/collections.js';
import { lastPart } from '../../model/text.js';
import { partsOf } from '../shared/comments.js';
import { qualify } from '../shared/namespaces/dialect.js';
import type { SyntaxNode } from '../syntax/node.js';
import { perTree } from '../syntax/per-tree.js';
import { argumentsOf, calleeOf, optionOf } from './syntax.js';

/** For `defimpl`, the name is that of the module for which the protocol is implemented. */
export interface Module {
  call: SyntaxNode;
  name: string;
}

/** An `alias`, `import`, `require` or `use` of one module. */
export interface Directive {
  call: SyntaxNode;
  /** Where the module is named. */
  node: SyntaxNode;
  module: string;
  as?: string;
}

export interface Modules {
  defined: Module[];
  directives: Directive[];
  around(offset: number): Module | undefined;
  /** With the aliases applied that hold at the offset. */
  expand(written: string, offset: number): string;
  /** Nothing where the node is no module's name. */
  nameOf(node: SyntaxNode | undefined): string | undefined;
}

const MODULE_NAME = /^(__MODULE__|[A-Z]\w*)(\.[A-Z]\w*)*$/;

export const modulesOf = perTree((root): Modules => {
  const defined: Module[] = [];
  const directives: Directive[] = [];
  const aliases = new Map<string, { module: string; start: number; end: number }[]>();
  const around = (offset: number) =>
    defined.findLast(({ call }) => call.start <= offset && offset < call.end);

  function expand(written: string, offset: number): string {
    const [head = '', ...rest] = written.split('.');
    const meant =
      head === '__MODULE__'
        ? around(offset)?.name
        : aliases.get(head)?.findLast(({ start, end }) => start <= offset && offset < end)?.module;
    return [meant ?? head, ...rest].join('.').replace(/^Elixir\./, '');
  }
  const nameOf = (node: SyntaxNode | undefined) =>
    node && MODULE_NAME.test(node.text) ? expand(node.text, node.start) : undefined;

  function bind(name: string, module: string, call: SyntaxNode, start: number): void {
    append(aliases, name, { module, start, end: (call.closest('do_block', 'body') ?? root).end });
  }

  function define(call: SyntaxNode, written: SyntaxNode): void {
    const outer = written.type === 'alias' && !written.text.startsWith('Elixir.') && around(call.start)?.name;
    const name = outer ? qualify(outer, written.text) : nameOf(written);
    if (name) defined.push({ call, name });
    // A nested module is known by its short name from there on.
    const [head = ''] = written.text.split('.');
    if (outer) bind(head, qualify(outer, head), call, written.end);
  }

  function direct(call: SyntaxNode, written: SyntaxNode): void {
    const group = written.type === 'dot' ? written.child('tuple') : undefined;
    const base = nameOf(group ? written.field('left') : written);
    if (!base) return;
    for (const node of group ? partsOf(group) : [written]) {
      const module = group ? qualify(base, node.text) : base;
      const usual = calleeOf(call) === 'alias' ? lastPart(module) : undefined;
      const option = optionOf(call, 'as');
      const as = option?.type === 'alias' && calleeOf(call) !== 'use' ? option.text : usual;
      directives.push({ call, node, module, as });
      if (as) bind(as, module, call, call.end);
    }
  }

  for (const call of root.descendants('call')) {
    const callee = calleeOf(call);
    if (!/^(def(module|protocol|impl)|alias|import|require|use)$/.test(callee)) continue;
    const [written] = argumentsOf(call);
    if (!written) continue;
    if (callee === 'defimpl') {
      const name = nameOf(optionOf(call, 'for')) ?? around(call.start)?.name ?? nameOf(written);
      if (name) defined.push({ call, name });
    } else if (callee.startsWith('def')) define(call, written);
    else direct(call, written);
  }
  return { defined, directives, around, expand, nameOf };
});
