// Routes of Axum and Actix Web, and of Rocket, whose attributes have the same shape as those of Actix.

import { placesOf } from '../../../languages/rust/places.js';
import { attributeName, attributesOf, entriesOf } from '../../../languages/rust/syntax.js';
import { stringValue } from '../../../languages/shared/literals.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { RouteFact } from '../../../model/facts.js';
import { clip } from '../../../model/text.js';
import type { Reader } from '../../framework.js';
import { httpMethodOf, LONGEST_HANDLER } from '../../shared/routes.js';
import { bindingOf, type Call, pathOf, ROUTER_TYPE, type Routers, readCall, trackRouters } from './track.js';

/** The framework itself may be out of sight, behind a prelude. */
const MAY_ROUTE =
  /\.(routes?|nest|service|configure|mount)\(|Router\b|utoipa|ServiceConfig|#\[[\w:]*(get|post|put|patch|delete|head|options|route)\(\s*"/;
const SERVES = /Router\b|ServiceConfig|\b(axum|actix_web|rocket)\b|\bweb::/;

const COMPUTED = /^\{([a-z_][\w.]*|[A-Z]::\w+|…)\}$/;

type Handling = Pick<RouteFact, 'method' | 'handler'>;

/** `Method::GET`, `MethodFilter::GET`, `guard::Get()` or `method = "GET"`. */
function methodsIn(text: string): string[] {
  return [...text.matchAll(/(?:(?:Method|MethodFilter|guard)::|method\s*=\s*")(\w+)/g)].flatMap(
    ([, name = '']) => (name === 'Any' || name === 'All' ? [] : (httpMethodOf(name) ?? [])),
  );
}

function handlerName(node: SyntaxNode | undefined): string {
  const name = node?.type === 'closure_expression' ? undefined : /^\w+(::\w+)*/.exec(node?.text ?? '')?.[0];
  return clip(name ?? 'anonymous', LONGEST_HANDLER);
}

/** The calls of a chain, innermost first, through the variables that hold its beginnings. */
function chainOf(node: SyntaxNode | undefined): Call[] {
  const calls: Call[] = [];
  for (let at = node; at; ) {
    const call = readCall(at);
    if (call) calls.push(call);
    at = call ? call.receiver : bindingOf(at)?.field('value');
  }
  return calls.reverse();
}

const guardedMethods = (calls: Call[]) =>
  calls.flatMap(({ name, args }) => (/^(guard|method)$/.test(name) ? methodsIn(args[0]?.text ?? '') : []));

/** Axum's `get(list).post(create)`, or Actix's `web::get().to(list)`. */
function readHandlings(calls: Call[], guarded: string[] = []): Handling[] {
  let pending = [...guarded, ...guardedMethods(calls)];
  return calls.flatMap(({ name, args }) => {
    const method = httpMethodOf(name.replace(/_service$/, ''));
    if (method && args.length === 0) pending = [method];
    const named = /^on(_service)?$/.test(name) ? methodsIn(args[0]?.text ?? '') : [method ?? []].flat();
    const methods = name === 'to' ? (pending.length > 0 ? pending : ['ALL']) : named;
    return args.length === 0
      ? []
      : methods.map((each) => ({ method: each, handler: handlerName(args.at(-1)) }));
  });
}

/** What one call of a chain adds to its router. */
function readRegistration(call: Call): (Handling & { path: string })[] {
  const { receiver, name, args } = call;
  const [first, second] = args;
  if (!first) return [];
  if (second) {
    const handlings = /^route(_with_tsr)?$/.test(name)
      ? readHandlings(chainOf(second))
      : name === 'route_service'
        ? [{ method: 'ALL', handler: handlerName(second) }]
        : [];
    const path = pathOf(first);
    // A path that comes from a variable or a type parameter is that of a wrapper around the router, not of a route.
    return COMPUTED.test(path) && !first.text.includes('"')
      ? []
      : handlings.map((each) => ({ ...each, path }));
  }
  if (name !== 'route' && name !== 'to' && !httpMethodOf(name)) return [];
  const before = chainOf(receiver);
  if (!/(^|::)(resource|Resource::new)$/.test(before[0]?.callee.text ?? '')) return [];
  return readHandlings(name === 'route' ? chainOf(first) : [call], guardedMethods(before)).map((each) => ({
    ...each,
    path: '',
  }));
}

function readMount({ receiver, callee, name, args }: Call, { mount, routerOf }: Routers): void {
  const [first, second] = args;
  if (!first) return;
  if (!receiver) {
    // `users::configure(config)` adds to the router that the caller was given.
    const given = args.find((each) => /ServiceConfig/.test(bindingOf(each)?.field('type')?.text ?? ''));
    mount(routerOf(given), callee);
  } else if (second && /^(nest|nest_service|mount)$/.test(name))
    mount(routerOf(receiver), second, pathOf(first));
  else if (name === 'configure' && first.type === 'closure_expression') {
    const body = first.field('body');
    for (const inner of [body, ...(body?.descendants('call_expression') ?? [])].map(readCall))
      if (inner && !inner.receiver) mount(routerOf(receiver), inner.callee);
  } else if (/^(merge|service|configure|fallback_service|routes)$/.test(name))
    mount(routerOf(receiver), first);
}

/** `#[get("/a")]`, or `#[route("/a", method = "GET", method = "HEAD")]`. */
function readAttributes(item: SyntaxNode, router: string): RouteFact[] {
  return attributesOf(item).flatMap((attribute) => {
    const name = attributeName(attribute).replace(/^.*::/, '');
    const path = stringValue(attribute.field('arguments')?.firstNamedChild)?.replace(/\?<.*/, '');
    if (path === undefined) return [];
    const methods = name === 'route' ? methodsIn(attribute.text) : [httpMethodOf(name) ?? []].flat();
    const handler = item.field('name')?.text ?? '';
    return methods.map((method) => ({ method, path, handler, line: attribute.line, router }));
  });
}

/** `#[utoipa::path(get, path = "/a")]`. It only documents a route, unless `routes!` registers the function. */
function readDocumented(item: SyntaxNode, router: string): RouteFact[] {
  return attributesOf(item).flatMap((attribute) => {
    const { text, line } = attribute;
    const path = /^(utoipa::)?path$/.test(attributeName(attribute))
      ? /\bpath\s*=\s*"([^"]*)"/.exec(text)?.[1]
      : undefined;
    const [, several, one = ''] =
      /\bmethod\s*\(([\w\s,]*)\)|[(,]\s*(get|post|put|patch|delete|head|options|trace)\s*[,)]/.exec(text) ??
      [];
    const methods =
      path === undefined
        ? []
        : (several ?? one).split(',').flatMap((each) => httpMethodOf(each.trim()) ?? []);
    return methods.map((method) => ({
      method,
      path: path ?? '',
      handler: item.field('name')?.text ?? '',
      line,
      router,
    }));
  });
}

export const read: Reader = ({ root }) => {
  if (!MAY_ROUTE.test(root.source)) return undefined;
  const placeOf = placesOf(root);
  const serves = SERVES.test(root.source);
  const routers = trackRouters(placeOf);
  const [routes, optionalRoutes]: [RouteFact[], RouteFact[]] = [[], []];
  for (const node of root.descendants('function_item', 'call_expression')) {
    if (placeOf(node).testOnly) continue;
    const call = readCall(node);
    if (call && serves) {
      readMount(call, routers);
      const { line } = call.args[0] ?? node;
      for (const route of call.receiver ? readRegistration(call) : [])
        routes.push({ ...route, line, router: routers.routerOf(call.receiver) });
    } else if (node.type === 'function_item') {
      const router = routers.routerOfFunction(node);
      const stated = readAttributes(node, router);
      routes.push(...stated);
      if (stated.length === 0) optionalRoutes.push(...readDocumented(node, router));
      if (!ROUTER_TYPE.test(node.field('return_type')?.text ?? '')) continue;
      const early = node.descendants('return_expression').map((each) => each.firstNamedChild);
      for (const result of [entriesOf(node.field('body')).at(-1), ...early]) routers.mount(router, result);
    }
  }
  return { routes: routes.sort((a, b) => a.line - b.line), optionalRoutes, mounts: routers.mounts };
};
