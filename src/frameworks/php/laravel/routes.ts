// Reads Laravel's route definitions as `artisan route:list` would list them.

import { includeOf, includesIn } from '../../../languages/php/includes.js';
import {
  argumentOf,
  calleeOf,
  entriesOf,
  entryOf,
  plainString,
  stringsIn,
} from '../../../languages/php/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Findings, RouteFact } from '../../../model/facts.js';
import { lastPart } from '../../../model/text.js';
import type { Reader } from '../../framework.js';
import { ANONYMOUS, httpMethodOf, joinRoute } from '../../shared/routes.js';
import { pathOf } from '../route-path.js';
import { expandResource } from './resources.js';

type Routing = Required<Pick<Findings, 'routes' | 'mounts' | 'imports' | 'uses'>>;

/** The calls of `Route::prefix('a')->group(…)`, in order. */
type Chain = SyntaxNode[];

interface Group {
  prefix: string;
  controller?: string;
  /** Of the controllers that are named in strings. */
  namespace: string;
}

const MAY_ROUTE = /Route::|\$router->|withRouting/;
const ROUTER = /^(\\?(Illuminate\\Support\\Facades\\)?Route|\$router)$/;
const RESOURCE = /^(resources?|apiResources?|singleton|apiSingleton)$/;
const VIEW_METHODS = new Map([
  ['view', 'GET'],
  ['inertia', 'GET'],
  ['livewire', 'GET'],
  ['redirect', 'ALL'],
  ['permanentRedirect', 'ALL'],
]);

function chainFrom(start: SyntaxNode): Chain {
  const chain = [start];
  for (
    let call = start;
    call.fieldName === 'object' && call.parent?.type === 'member_call_expression';
    call = call.parent
  ) {
    chain.push(call.parent);
  }
  return chain;
}

const callIn = (chain: Chain, name: string) => chain.find((call) => calleeOf(call) === name);

function classOf(node: SyntaxNode | undefined): string | undefined {
  const name =
    node?.type === 'class_constant_access_expression' ? node.firstNamedChild?.text : plainString(node);
  return name && lastPart(name, '\\');
}

function inNamespace(namespace: string, written = ''): string {
  const name = written.replaceAll('\\\\', '\\');
  if (/^(\\|App\\)/.test(name)) return name.replace(/^\\/, '');
  return name ? `${namespace}\\${name}` : namespace;
}

/** The controller in `'PostController@show'`, which no import names. */
function controllerIn(call: SyntaxNode, { namespace }: Group): string[] {
  const action = argumentOf(call, calleeOf(call) === 'match' ? 2 : 1);
  const name = /^[\w\\]+Controller\b/.exec(plainString(entryOf(action, 'uses') ?? action) ?? '')?.[0];
  return name ? [inNamespace(namespace, name)] : [];
}

/** Adds what a chain says about itself and its group, by a call or in the group's array of attributes. */
function refine(outer: Group, chain: Chain): Group {
  const group = callIn(chain, 'group');
  const attribute = (name: string) => {
    const call = callIn(chain, name);
    return call ? argumentOf(call, 0) : entryOf(group && argumentOf(group, 0), name);
  };
  return {
    prefix: joinRoute(outer.prefix, trimmed(pathOf(attribute('prefix')))),
    controller: classOf(attribute('controller')) ?? outer.controller,
    namespace: inNamespace(outer.namespace, plainString(attribute('namespace'))),
  };
}

/** Laravel ignores the slashes at both ends of a path. */
const trimmed = (path: string): string => path.replace(/^\/+|\/+$/g, '');

function handlerOf(action: SyntaxNode | undefined, { controller }: Group): string {
  const target = entryOf(action, 'uses') ?? action;
  const [first, second] = entriesOf(target).map(({ value }) => value);
  const name = classOf(first);
  if (!name) return ANONYMOUS;
  if (second) return `${name}@${plainString(second) ?? '…'}`;
  return controller && plainString(first) && !name.includes('@') ? `${controller}@${name}` : name;
}

function resourceRoutes(call: SyntaxNode, chain: Chain): Omit<RouteFact, 'line'>[] {
  const kind = calleeOf(call);
  const isMany = kind.endsWith('s');
  const first = argumentOf(call, 0);
  const option = (name: string) => {
    const chained = callIn(chain, name);
    const stated = entryOf(argumentOf(call, isMany ? 1 : 2), name);
    if (chained)
      return chained
        .descendants('argument')
        .filter((each) => each.parent?.parent === chained)
        .flatMap((each) => each.namedChildren);
    return stated && [stated];
  };
  const resources = isMany ? entriesOf(first) : [{ key: pathOf(first), value: argumentOf(call, 1) }];
  return resources.flatMap(({ key, value }) =>
    (key ? expandResource({ name: trimmed(key), kind, option }) : []).map(({ method, path, action }) => ({
      method,
      path,
      handler: `${classOf(value) ?? ANONYMOUS}@${action}`,
    })),
  );
}

function routesOf(call: SyntaxNode, chain: Chain, group: Group): Omit<RouteFact, 'line'>[] {
  const verb = calleeOf(call);
  if (RESOURCE.test(verb)) return resourceRoutes(call, chain);
  const skip = verb === 'match' ? 1 : 0;
  const path = argumentOf(call, skip, 'uri');
  const action = argumentOf(call, skip + 1, 'action');
  const methods = (skip ? stringsIn(argumentOf(call, 0)) : [VIEW_METHODS.get(verb) ?? verb]).flatMap(
    (name) => httpMethodOf(name) ?? [],
  );
  // Outside a route file, `$router->get($name)` looks a route up.
  if (!path || !action) return [];
  const handler = VIEW_METHODS.has(verb) ? verb : handlerOf(action, group);
  return methods.map((method) => ({ method, path: trimmed(pathOf(path)), handler }));
}

export const read: Reader = ({ root }) => {
  if (!MAY_ROUTE.test(root.source)) return undefined;
  const routing: Routing = { routes: [], mounts: [], imports: [], uses: [] };
  const groups = new Map<SyntaxNode, Group>();
  const groupAround = (node: SyntaxNode): Group => {
    for (let list = node.closest('arguments'); list; list = list.closest('arguments')) {
      const group = list.parent && groups.get(list.parent);
      if (group) return group;
    }
    return { prefix: '', namespace: 'App\\Http\\Controllers' };
  };
  const mount = (file: SyntaxNode | undefined, prefix: string) => {
    const fact = includeOf(file);
    if (fact) routing.mounts.push({ specifier: fact.specifier, prefix });
    return fact ?? [];
  };
  const mountAll = (files: SyntaxNode | undefined, prefix: string) =>
    routing.imports.push(...entriesOf(files).flatMap(({ value }) => mount(value, prefix)));

  for (const start of root.descendants('scoped_call_expression', 'member_call_expression')) {
    if (calleeOf(start) === 'withRouting') {
      const stated = argumentOf(start, -1, 'apiPrefix');
      mountAll(argumentOf(start, -1, 'web'), '');
      mountAll(argumentOf(start, -1, 'api'), stated ? trimmed(pathOf(stated)) : 'api');
    }
    if (!ROUTER.test((start.field('scope') ?? start.field('object'))?.text ?? '')) continue;
    const chain = chainFrom(start);
    const group = refine(groupAround(start), chain);
    for (const call of chain) {
      if (calleeOf(call) === 'group') {
        groups.set(call, group);
        mountAll(argumentOf(call, 1) ?? argumentOf(call, 0), group.prefix);
      }
      routing.uses.push(...controllerIn(call, group));
      for (const route of routesOf(call, chain, group)) {
        routing.routes.push({ ...route, path: joinRoute(group.prefix, route.path), line: start.line });
      }
    }
  }
  for (const include of includesIn(root)) mount(include.firstNamedChild, groupAround(include).prefix);
  return routing;
};
