// Routes of Gin and net/http, and of Echo, chi, Fiber and gorilla/mux, whose calls have the same shapes.

import { type Locals, localsOf } from '../../../languages/go/locals.js';
import { functionName } from '../../../languages/go/syntax.js';
import { partsOf } from '../../../languages/shared/comments.js';
import { stringValue } from '../../../languages/shared/literals.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { MountFact, RouteFact } from '../../../model/facts.js';
import { clip } from '../../../model/text.js';
import type { Reader } from '../../framework.js';
import { httpMethodOf, LONGEST_HANDLER, pathValue } from '../../shared/routes.js';
import { type Call, type Routers, readCall, trackRouters } from './track.js';

const FRAMEWORK =
  /^net\/http$|^github\.com\/(gin-gonic\/gin|labstack\/echo|go-chi\/chi|gofiber\/fiber|gorilla\/mux)\b/;
/** Echo takes the handler first and middleware after it; the others take it last. */
const HANDLER_FIRST = /labstack\/echo/;
/** A file may route on a field and import none of them. */
const ROUTING_CALL = /\.(GET|POST|PUT|PATCH|DELETE|Group|HandleFunc)\("/;

/** `"GET"` or `http.MethodGet`, alone or in a slice. */
function methodsIn(nodes: SyntaxNode[]): string[] {
  const words = nodes.flatMap((node) => [...node.text.matchAll(/"([A-Z]+)"|\bMethod([A-Z][a-z]+)/g)]);
  return words.flatMap(([, literal, constant]) => httpMethodOf(literal ?? constant ?? '') ?? []);
}

/** gorilla/mux names the methods further along the chain. */
function chainedMethods(node: SyntaxNode): string[] {
  for (let outer = node.parent?.parent; readCall(outer)?.receiver; outer = outer?.parent?.parent) {
    const call = readCall(outer);
    if (call?.name === 'Methods') return methodsIn(call.args);
  }
  return ['ALL'];
}

/** A call stays whole, as in `auth(h.list)`: nothing here tells a wrapper from a function that makes the handler. */
function handlerName(node: SyntaxNode | undefined): string {
  const name = node?.type === 'func_literal' ? undefined : /^&?([\w.]+)/.exec(node?.text ?? '')?.[1];
  const [only, ...others] = readCall(node)?.args ?? [];
  if (name === 'http.HandlerFunc') return handlerName(only);
  const isWhole = node?.field('function')?.text === name && others.length === 0;
  const wraps = isWhole && /^(identifier|(selector|call)_expression)$/.test(only?.type ?? '');
  return clip(wraps ? `${name}(${handlerName(only)})` : (name ?? 'anonymous'), LONGEST_HANDLER);
}

interface Registration {
  methods: string[];
  path: string;
  handlers: SyntaxNode[];
}

function readRegistration(node: SyntaxNode, { name, args }: Call, locals: Locals): Registration | undefined {
  const takesMethod = /^(Handle|Match|Add|Method|MethodFunc)$/.test(name) && args.length > 2;
  const [where, ...handlers] = takesMethod ? args.slice(1) : args;
  if (!where || handlers.length === 0 || handlers.some((each) => /^(nil|.*string_literal)$/.test(each.type)))
    return undefined;
  // A path that comes from a variable is that of a wrapper around the router, not of a route.
  const isConstant =
    /^(identifier|selector_expression)$/.test(where.type) && !locals.lookup(where.firstNamedChild ?? where);
  const path = pathValue(where);
  if (!isConstant && stringValue(where) === undefined && !path.includes('/')) return undefined;
  if (takesMethod) return { methods: methodsIn(args.slice(0, 1)), path, handlers };
  if (!/^Handle(Func)?$/.test(name)) {
    // chi and Fiber, which write `Get`, serve `/` at the prefix itself; Gin and Echo add the slash.
    const isPrefix = path === '/' && /^(Get|Post|Put|Patch|Delete|Head|Options|All)$/.test(name);
    return { methods: [httpMethodOf(name) ?? []].flat(), path: isPrefix ? '' : path, handlers };
  }
  const [, method, pattern = path] = /^(?:([A-Z]+)\s+)?(?:[\w.-]+(?=\/))?(.*)$/.exec(path) ?? [];
  if (!isConstant && !pattern.includes('/')) return undefined;
  return {
    methods: method ? [method] : chainedMethods(node),
    path: pattern.replace(/\{\$\}$/, ''),
    handlers,
  };
}

/** Routers that are handed to a function, returned, or kept in a field or an outer variable. */
function findHandovers(root: SyntaxNode, { routerOf, targetOf }: Routers, locals: Locals): MountFact[] {
  const mounts: MountFact[] = [];
  const hand = (value: SyntaxNode | undefined, target: string | undefined) => {
    const router = routerOf(value);
    if (router?.certain && target && target !== router.id)
      mounts.push({ router: router.id, target, prefix: '' });
  };
  for (const node of root.descendants(
    'call_expression',
    'assignment_statement',
    'keyed_element',
    'return_statement',
  )) {
    if (node.type === 'call_expression') {
      const chain = locals.chainOf(node);
      for (const [index, value] of partsOf(node.field('arguments')).entries())
        hand(value, chain && `=${chain}#${index}`);
    } else if (node.type === 'assignment_statement') {
      hand(partsOf(node.field('right'))[0], routerOf(partsOf(node.field('left'))[0])?.id);
    } else if (node.type === 'keyed_element') {
      hand(node.field('value')?.firstNamedChild, `.${node.field('key')?.text}`);
    } else {
      const owner = node.closest('function_declaration', 'method_declaration', 'func_literal');
      const target = targetOf(partsOf(node.firstNamedChild)[0]);
      if (owner?.field('name') && target?.startsWith('@'))
        mounts.push({ router: `${functionName(owner)}#result`, target, prefix: '' });
    }
  }
  return mounts;
}

/** `r.Mount("/a", x)` and `mux.Handle("/a/", http.StripPrefix("/a", x))` put `x` under a prefix. */
function readMount({
  name,
  args: [where, handler],
}: Call): { prefix: string; handler?: SyntaxNode } | undefined {
  if (name === 'Mount' && where) return { prefix: pathValue(where), handler };
  const inner = name === 'Handle' ? readCall(handler) : undefined;
  const [prefix, stripped] = inner?.name === 'StripPrefix' ? inner.args : [];
  return prefix && { prefix: pathValue(prefix), handler: stripped };
}

export const read: Reader = ({ root, facts: { imports } }) => {
  const used = imports.map(({ specifier }) => specifier).filter((specifier) => FRAMEWORK.test(specifier));
  if (used.length === 0 && !ROUTING_CALL.test(root.source)) return undefined;
  const locals = localsOf(root);
  const handlerAt = used.some((specifier) => HANDLER_FIRST.test(specifier)) ? 0 : -1;
  const routers = trackRouters(locals);
  const routes: RouteFact[] = [];
  for (const node of root.descendants('call_expression')) {
    const call = readCall(node);
    if (
      !call?.receiver ||
      !(httpMethodOf(call.name) || /^(Handle|Match|Add|Method|Mount)(Func)?$/.test(call.name))
    )
      continue;
    const router = routers.routerOf(call.receiver);
    if (!router) continue;
    const mount = readMount(call);
    const target = routers.targetOf(mount?.handler);
    if (mount && target) routers.mounts.push({ router: router.id, target, prefix: mount.prefix });
    // A router that is the handler of a subtree sees the whole path, so it gains no prefix of its own.
    const inner =
      !mount && call.name === 'Handle' && call.args.length === 2 ? routers.targetOf(call.args[1]) : undefined;
    if (inner) routers.mounts.push({ router: router.id, target: inner, prefix: '' });
    const route = mount || inner?.startsWith('@') ? undefined : readRegistration(node, call, locals);
    if (!route) continue;
    // `Get` and `Delete` are common names, so they count only on what is known to be a router.
    const isTelling =
      /^([A-Z]+|Handle|HandleFunc)$/.test(call.name) && (route.path.includes('/') || used.length > 0);
    const isLikely = route.path.startsWith('/') && /(router|mux)$/i.test(router.id);
    if (!router.certain && !isTelling && !isLikely) continue;
    const handler = handlerName(route.handlers.at(handlerAt));
    for (const method of route.methods)
      routes.push({ method, path: route.path, handler, line: node.line, router: router.id });
  }
  return { routes, mounts: [...findHandovers(root, routers, locals), ...routers.mounts] };
};
