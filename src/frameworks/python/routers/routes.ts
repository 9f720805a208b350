// Routes that are registered on an application or router object, as in FastAPI and Flask.

import { argumentOf, calleeOf, dottedName, receiverOf, stringsIn } from '../../../languages/python/syntax.js';
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { MountFact, RouteFact } from '../../../model/facts.js';
import type { Reader } from '../../framework.js';
import { ANONYMOUS, HTTP_METHODS } from '../../shared/routes.js';
import { throughImport } from '../mounts.js';
import { pathOf } from '../route-path.js';

/** Spares the many files without routes a look at every call. */
const MAY_ROUTE =
  /@[\w.]+\.(get|post|put|patch|delete|head|options|route|api_route|websocket)\(|(Router|Blueprint|\bApi)\(|\.(include_router|register_blueprint|add_(url_rule|api_route|resource|router)|mount)\(/;
const FRAMEWORK = /^(fastapi|flask|starlette|quart|sanic)/;

/** Code whose path is a variable, or in a function starts with one, registers routes for others, as a framework does. */
function isGeneric(call: SyntaxNode, path: string): boolean {
  const start = /^\{[^}]*\}/.exec(path)?.[0];
  if (!start || /[A-Z_]{2}\}$/.test(start)) return false;
  return start === path || call.closest('function_definition') !== undefined;
}

/** A class that is routed as a whole answers the methods that it defines. */
function methodsOfClass(definition: SyntaxNode): string[] {
  const methods = partsOf(definition.field('body'))
    .map((member) => (member.field('definition') ?? member).field('name')?.text.toUpperCase() ?? '')
    .filter((name) => HTTP_METHODS.has(name));
  return methods.length > 0 ? methods : ['ALL'];
}

function methodsOf(call: SyntaxNode): string[] {
  const listed = argumentOf(call, 'methods');
  const definition = call.parent?.parent?.field('definition');
  if (!listed) return definition?.type === 'class_definition' ? methodsOfClass(definition) : ['GET'];
  const methods = stringsIn(listed).map((method) => method.toUpperCase());
  return methods.length > 0 ? methods : ['ALL'];
}

function decoratedRoutes(call: SyntaxNode, importsFramework: boolean): RouteFact[] {
  const verb = calleeOf(call);
  const router = receiverOf(call);
  const handler = call.parent?.parent?.field('definition')?.field('name')?.text;
  const target = argumentOf(call, 'path', 0) ?? argumentOf(call, 'rule');
  if (!router || !handler || !target) return [];
  const path = pathOf(target);
  if (isGeneric(call, path)) return [];
  // `@mock.patch('a.b')` has the same shape as a route, but no path.
  const isPath = /^(\/|$)/.test(path) || (importsFramework && !/mock/i.test(router));
  const method = verb === 'websocket' ? 'GET' : verb.toUpperCase();
  const methods = /^(api_)?route$/.test(verb) ? methodsOf(call) : HTTP_METHODS.has(method) ? [method] : [];
  return isPath ? methods.map((each) => ({ method: each, path, handler, line: call.line, router })) : [];
}

function addedRoutes(call: SyntaxNode): RouteFact[] {
  const isFlask = calleeOf(call) === 'add_url_rule';
  const view = isFlask ? argumentOf(call, 'view_func', 2) : argumentOf(call, 'endpoint', 1);
  const target = argumentOf(call, isFlask ? 'rule' : 'path', 0);
  const router = receiverOf(call);
  const path = pathOf(target);
  if (!view || !router || !target || isGeneric(call, path)) return [];
  const handler = dottedName(view) ?? receiverOf(view) ?? ANONYMOUS;
  const methods = calleeOf(view) === 'as_view' && !argumentOf(call, 'methods') ? ['ALL'] : methodsOf(call);
  return methods.map((method) => ({ method, path, handler, line: call.line, router }));
}

/** Flask-RESTful's `api.add_resource(View, '/a', '/b')`. */
function resourceRoutes(call: SyntaxNode): RouteFact[] {
  const handler = dottedName(argumentOf(call, 'resource', 0));
  const paths = stringsIn(call.field('arguments')).filter((path) => path.startsWith('/'));
  return handler
    ? paths.map((path) => ({ method: 'ALL', path, handler, line: call.line, router: receiverOf(call) }))
    : [];
}

function mountOf(call: SyntaxNode): MountFact | undefined {
  const callee = calleeOf(call);
  const router = receiverOf(call);
  if (callee === 'Api' || /(Router|Blueprint)$/.test(callee)) {
    const target = call.parent?.type === 'assignment' ? dottedName(call.parent.field('left')) : undefined;
    const prefix = argumentOf(call, 'prefix') ?? argumentOf(call, 'url_prefix');
    // Flask-RESTful's `Api(blueprint)` is a router on that blueprint.
    const outer = callee === 'Api' ? dottedName(argumentOf(call, 'app', 0)) : undefined;
    return target ? { router: outer, target, prefix: pathOf(prefix) } : undefined;
  }
  const mount = (target: SyntaxNode | undefined, prefix: SyntaxNode | undefined) => {
    const name = dottedName(target);
    return router && name ? { router, target: name, prefix: pathOf(prefix) } : undefined;
  };
  if (callee === 'include_router') return mount(argumentOf(call, 'router', 0), argumentOf(call, 'prefix'));
  if (callee === 'add_router') return mount(argumentOf(call, 'router', 1), argumentOf(call, 'prefix', 0));
  if (callee === 'mount') return mount(argumentOf(call, 'app', 1), argumentOf(call, 'path', 0));
  if (callee !== 'register_blueprint') return undefined;
  const prefix = argumentOf(call, 'url_prefix');
  const registered = mount(argumentOf(call, 'blueprint', 0), prefix);
  return registered && prefix ? { ...registered, replaces: true } : registered;
}

export const read: Reader = ({ root, facts: { imports } }) => {
  if (!MAY_ROUTE.test(root.source)) return undefined;
  const importsFramework = imports.some((fact) => FRAMEWORK.test(fact.specifier));
  const calls = root.descendants('call');
  const routes = calls.flatMap((call) => {
    if (call.parent?.type === 'decorator') return decoratedRoutes(call, importsFramework);
    if (calleeOf(call) === 'add_resource') return resourceRoutes(call);
    return /^add_(url_rule|api_route)$/.test(calleeOf(call)) ? addedRoutes(call) : [];
  });
  const mounts = calls.flatMap((call) => mountOf(call) ?? []);
  return { routes, mounts: mounts.map((mount) => throughImport(mount, imports)) };
};
