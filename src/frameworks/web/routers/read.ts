// Finds the few places in a file that may be about routing, without looking at every call.

import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { MountFact, RouteFact } from '../../../model/facts.js';
import type { Reader } from '../../framework.js';
import { calledMounts, impliedMounts, ownPrefix } from './mounts.js';
import { calledRoutes, describedRoutes } from './routes.js';
import { holderOf } from './track.js';

const ROUTING = new Set(['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'all', 'on', 'route']);
const MOUNTING = new Set(['use', 'route', 'register', 'openapi', 'basePath']);
const MAKERS = new Set(['express', 'Router', 'Fastify', 'fastify', 'Hono', 'OpenAPIHono']);
const CALLEES = new Set([...ROUTING, ...MOUNTING, ...MAKERS, 'createRoute']);

function callOf(name: SyntaxNode): SyntaxNode | undefined {
  const callee = name.fieldName === 'property' ? name.parent : name;
  return callee?.fieldName === 'function' || callee?.fieldName === 'constructor' ? callee.parent : undefined;
}

export const read: Reader = ({ root }) => {
  const routes: RouteFact[] = [];
  const mounts: MountFact[] = [];
  const routers: (string | undefined)[] = [];
  for (const name of root.spelled(CALLEES, 'identifier', 'property_identifier')) {
    const call = callOf(name);
    if (!call) continue;
    const verb = name.text;
    if (MAKERS.has(verb)) {
      routers.push(holderOf(call));
      mounts.push(...ownPrefix(call));
    } else if (verb === 'createRoute') routes.push(...describedRoutes(call));
    else if (name.fieldName === 'property') {
      if (ROUTING.has(verb)) routes.push(...calledRoutes(call, name.line));
      if (MOUNTING.has(verb)) mounts.push(...calledMounts(call));
    }
  }
  const named = [
    ...routers,
    ...[...routes, ...mounts].map(({ router }) => router),
    ...mounts.map(({ target }) => target),
  ];
  const variables = new Set(named.flatMap((name) => name?.replace(/@.*/, '') || []));
  const implied = variables.size > 0 ? root.spelled(variables, 'identifier').flatMap(impliedMounts) : [];
  return { routes, mounts: [...mounts, ...implied] };
};
