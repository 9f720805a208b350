// Names the router that an expression stands for, and records how routers are made from one another.
//
//   @120          made by the expression at that offset in this file
//   Register#0    a function's parameter, by position; Register#result is what it returns
//   .api          a field or a variable of the package, which any of its files may fill
//   =db.Open#0    as a mount's target only: a parameter or result of the function that a chain leads to

import type { Local, Locals } from '../../../languages/go/locals.js';
import { functionName, typeName } from '../../../languages/go/syntax.js';
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { MountFact } from '../../../model/facts.js';
import { pathValue } from '../../shared/routes.js';

const ROUTER_TYPE = /^\w+\.(Engine|RouterGroup|IRouter|IRoutes|ServeMux|Router|Mux|Echo|Group|App)$/;
/** More than any of these packages' names. A receiver can be a whole chain of calls, too long to copy. */
const LONGEST_PACKAGE = 10;
const CONSTRUCTOR = /^((gin|echo|fiber)\.(New|Default)|http\.NewServeMux|(chi|mux)\.New(Router|Mux))$/;
/** Methods that give a router under the prefix in their first argument. */
const PREFIXING = /^(Group|PathPrefix|Route)$/;
/** Methods that give their router back. */
const CHAINING = /^(Use|With|Subrouter|StrictSlash|Methods|Host|Handle|[A-Z]{3,7}|Any)$/;

export interface Call {
  receiver?: SyntaxNode;
  name: string;
  args: SyntaxNode[];
}

export function readCall(node: SyntaxNode | undefined): Call | undefined {
  if (node?.type !== 'call_expression') return undefined;
  const callee = node.field('function');
  const isMethod = callee?.type === 'selector_expression';
  return {
    receiver: isMethod ? callee.field('operand') : undefined,
    name: (isMethod ? callee.field('field') : callee)?.text ?? '',
    args: partsOf(node.field('arguments')),
  };
}

export interface Router {
  id: string;
  /** It is a router by its type or its making, and not merely a value that might be one. */
  certain: boolean;
}

export interface Routers {
  mounts: MountFact[];
  routerOf(node: SyntaxNode | undefined): Router | undefined;
  /** The mount target for a handler: the router, or the function whose result it is, inside any middleware. */
  targetOf(node: SyntaxNode | undefined): string | undefined;
}

export function trackRouters(locals: Locals): Routers {
  const mounts: MountFact[] = [];
  const known = new Map<SyntaxNode, Router | undefined>();

  function ofParameter({ name, type }: Local): Router | undefined {
    const list = name.parent?.parent;
    const owner = list?.parent;
    const certain = ROUTER_TYPE.test(typeName(type) ?? '');
    // The router in `r.Route("/a", func(r chi.Router) { … })` is that of the call.
    if (owner?.type === 'func_literal') {
      const call = owner.parent?.parent;
      return PREFIXING.test(readCall(call)?.name ?? '') ? routerOf(call) : { id: `@${name.start}`, certain };
    }
    const index = partsOf(list)
      .flatMap((parameter) => parameter.fields('name').filter((each) => each.isNamed))
      .indexOf(name);
    return (
      owner && {
        id: `${functionName(owner)}#${list?.fieldName === 'parameters' ? index : name.text}`,
        certain,
      }
    );
  }

  function ofCall(node: SyntaxNode, { receiver, name, args: [first] }: Call): Router | undefined {
    const id = `@${node.start}-${node.end}`;
    if (CONSTRUCTOR.test(`${receiver?.text.slice(0, LONGEST_PACKAGE)}.${name}`)) return { id, certain: true };
    if (CHAINING.test(name) && receiver) return routerOf(receiver);
    const outer = PREFIXING.test(name) && first ? routerOf(receiver) : undefined;
    if (!outer || !first) return { id, certain: false };
    mounts.push({
      router: outer.id,
      target: id,
      prefix: first.type === 'func_literal' ? '' : pathValue(first),
    });
    return { id, certain: true };
  }

  function work(node: SyntaxNode): Router | undefined {
    const call = readCall(node);
    if (call) return ofCall(node, call);
    if (node.type === 'unary_expression') return routerOf(node.firstNamedChild);
    if (node.type === 'selector_expression') return { id: `.${node.field('field')?.text}`, certain: false };
    if (node.type !== 'identifier') return undefined;
    const local = locals.lookup(node);
    if (!local) return { id: `.${node.text}`, certain: false };
    if (local.name.parent?.type === 'parameter_declaration') return ofParameter(local);
    const certain = ROUTER_TYPE.test(typeName(local.type) ?? '');
    return routerOf(local.value) ?? { id: `@${local.name.start}`, certain };
  }

  function routerOf(node: SyntaxNode | undefined): Router | undefined {
    if (node && !known.has(node)) known.set(node, work(node));
    return node && known.get(node);
  }

  function targetOf(node: SyntaxNode | undefined): string | undefined {
    const router = routerOf(node);
    if (router?.certain) return router.id;
    if (node?.type === 'identifier') return targetOf(locals.lookup(node)?.value);
    const call = readCall(node);
    if (!call) return undefined;
    const wrapped = call.args.map(routerOf).find((each) => each?.certain);
    const chain = locals.chainOf(node);
    return wrapped?.id ?? (chain && `=${chain}#result`);
  }

  return { mounts, routerOf, targetOf };
}
