// Names the router that an expression stands for, and records how routers are made from one another.
//
//   @120-131      made by the expression at those offsets in this file
//   api::routes   what a function returns or configures, by its path within the file
//   api=v1::all   as a mount's target only: the function that the path `v1::all` names in the module `api`

import { type PlaceOf, within } from '../../../languages/rust/places.js';
import { containerOf, entriesOf, plain, typeNameOf } from '../../../languages/rust/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { MountFact } from '../../../model/facts.js';
import { pathValue } from '../../shared/routes.js';

export const ROUTER_TYPE = /(Router|Scope|Resource|ServiceConfig|ServiceFactory|\bApp)\b/;
const PATH = /^(scoped_)?identifier$/;
const WRAPPER = /^((try|await|reference|parenthesized)_expression|else_clause|expression_statement)$/;

export interface Call {
  receiver?: SyntaxNode;
  callee: SyntaxNode;
  /** The method, or the last part of the function's path. */
  name: string;
  args: SyntaxNode[];
}

export function readCall(node: SyntaxNode | undefined): Call | undefined {
  const written = node?.type === 'call_expression' ? node.field('function') : undefined;
  const callee =
    written?.field('function') && written.type === 'generic_function' ? written.field('function') : written;
  if (!callee) return undefined;
  const name = (callee.field('field') ?? callee.field('name') ?? callee).text;
  return { receiver: callee.field('value'), callee, name, args: entriesOf(node?.field('arguments')) };
}

export function pathOf(node: SyntaxNode): string {
  return pathValue(node.type === 'reference_expression' ? (node.field('value') ?? node) : node);
}

/** The `let` or the parameter that a name stands for. */
export function bindingOf(name: SyntaxNode): SyntaxNode | undefined {
  if (name.type !== 'identifier') return undefined;
  const binds = (node: SyntaxNode) => (node.field('pattern') ?? node).text === name.text;
  for (let node: SyntaxNode | undefined = name; node && node.type !== 'function_item'; node = node.parent) {
    for (let above = node.previous; above; above = above.previous) {
      if (above.type === 'let_declaration' && binds(above)) return above;
      const parameter = above.fieldName === 'parameters' ? entriesOf(above).find(binds) : undefined;
      if (parameter) return parameter;
    }
  }
  return undefined;
}

export interface Routers {
  mounts: MountFact[];
  routerOf(node: SyntaxNode | undefined): string | undefined;
  /** The router that a function returns or configures, or that its own attribute puts it in. */
  routerOfFunction(item: SyntaxNode): string;
  /** Puts what an expression stands for under a router. */
  mount(router: string | undefined, node: SyntaxNode | undefined, prefix?: string): void;
}

export function trackRouters(placeOf: PlaceOf): Routers {
  const mounts: MountFact[] = [];
  const known = new Map<SyntaxNode, string | undefined>();
  const ownType = (node: SyntaxNode | undefined) =>
    node?.type === 'impl_item' ? typeNameOf(node.field('type'))?.text : undefined;

  function routerOfFunction(item: SyntaxNode): string {
    const name = plain(item.field('name')?.text ?? '');
    return within(placeOf(item).scope, within(ownType(containerOf(item)) ?? '', name));
  }

  function functionAt(path: SyntaxNode): string {
    const written = plain(path.text)
      .replace(/::<.*>/s, '')
      .replace(/^Self\b/, ownType(path.closest('impl_item')) ?? '');
    return `${placeOf(path).scope}=${written}`;
  }

  function mount(router: string | undefined, node: SyntaxNode | undefined, prefix = ''): void {
    if (!node || router === undefined) return;
    if (node.type === 'tuple_expression' || node.type === 'macro_invocation') {
      // `(a, b)`, or `routes![a, users::b]`, whose paths are bare tokens.
      const { scope } = placeOf(node);
      const listed = node
        .child('token_tree')
        ?.text.replace(/\/\/.*/g, '')
        .match(/[\w:]+/g);
      for (const path of listed ?? []) mounts.push({ router, target: `${scope}=${path}`, prefix });
      if (!listed) for (const entry of entriesOf(node)) mount(router, entry, prefix);
      return;
    }
    const target = PATH.test(node.type) && !bindingOf(node) ? functionAt(node) : routerOf(node);
    if (target !== undefined && target !== router) mounts.push({ router, target, prefix });
  }

  function ofBinding(binding: SyntaxNode): string | undefined {
    if (binding.type === 'let_declaration') return routerOf(binding.field('value'));
    const owner = binding.parent?.parent;
    if (owner?.type === 'function_item') return routerOfFunction(owner);
    // The parameter in `.configure(|config| …)` is the router of the call.
    return routerOf(readCall(owner?.parent?.parent)?.receiver) ?? `@${binding.start}`;
  }

  function ofCall(id: string, { receiver, callee, name, args }: Call): string | undefined {
    if (receiver?.type === 'self') {
      const type = ownType(callee.closest('impl_item'));
      mounts.push({ router: id, target: `${placeOf(callee).scope}=${type}::${name}`, prefix: '' });
      return id;
    }
    if (receiver) return routerOf(receiver);
    const [first] = args;
    if (
      first &&
      /^(scope|resource|(Scope|Resource)::new)$/.test(callee.text.replace(/^(actix_web::)?(web::)?/, ''))
    )
      mounts.push({ target: id, prefix: pathOf(first) });
    else if (!ROUTER_TYPE.test(callee.field('path')?.text ?? '') || !/^(new|default)$/.test(name)) {
      // A function of the project gives its own routes, with those of any router that it is handed.
      mount(id, callee);
      for (const argument of args)
        if (argument.type === 'call_expression' || bindingOf(argument)?.type === 'let_declaration')
          mount(id, argument);
    }
    return id;
  }

  function work(node: SyntaxNode): string | undefined {
    const id = `@${node.start}-${node.end}`;
    const call = readCall(node);
    if (call) return ofCall(id, call);
    if (WRAPPER.test(node.type) || node.type === 'block') return routerOf(entriesOf(node).at(-1));
    if (node.type === 'if_expression' || node.type === 'match_expression') {
      const arms = entriesOf(node.field('body')).map((arm) => arm.field('value'));
      for (const branch of [node.field('consequence'), node.field('alternative'), ...arms]) mount(id, branch);
      return id;
    }
    const binding = bindingOf(node);
    return binding && ofBinding(binding);
  }

  function routerOf(node: SyntaxNode | undefined): string | undefined {
    if (node && !known.has(node)) known.set(node, work(node));
    return node && known.get(node);
  }

  return { mounts, routerOf, routerOfFunction, mount };
}
