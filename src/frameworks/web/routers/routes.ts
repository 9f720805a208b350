// Routes that are registered by calling a router, as in Express, Fastify and Hono.

import {
  argumentsOf,
  FUNCTIONS,
  isFunction,
  itemsOf,
  literalOf,
  methodOf,
  propertyOf,
} from '../../../languages/javascript/nodes.js';
import { parametersOf, valueBehind } from '../../../languages/javascript/scopes.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { RouteFact } from '../../../model/facts.js';
import { httpMethodOf } from '../../shared/routes.js';
import { handlerOf, isFixedPath, pathOf } from '../route-path.js';
import { readingsOf } from './tables.js';
import { chainEnd, holderOf, type Router, receiverOf, routerAt } from './track.js';

interface Registration {
  methods: string[];
  paths: SyntaxNode[];
  handler: SyntaxNode | undefined;
}

const REQUEST_NAME = /^_?(?:req|request|c|ctx|context)$/;
const NEVER_HANDLER = /^(?:string|template_string|number|object|true|false|null|undefined|new_expression)$/;
const MAY_BE_PATH = /^(?:string|template_string|regex|binary_expression)$/;

const methodsIn = (node: SyntaxNode | undefined) =>
  itemsOf(node).flatMap((item) => httpMethodOf(literalOf(item) ?? '') ?? []);

/** `.route('/a').get(…)` in Express and `.get('/a', …).post(…)` in Hono name the path once. */
function inheritedPath(call: SyntaxNode): SyntaxNode | undefined {
  for (let link = receiverOf(call); link && methodOf(link); link = receiverOf(link)) {
    const [first, second] = argumentsOf(link);
    const method = methodOf(link) ?? '';
    if (method === 'route') return second ? undefined : first;
    if (httpMethodOf(method) && second && literalOf(first) !== undefined) return first;
  }
  return undefined;
}

function registrationOf(call: SyntaxNode, given: (SyntaxNode | undefined)[]): Registration {
  const verb = methodOf(call) ?? '';
  const [first, second] = given;
  const last = given.at(-1);
  const handler = propertyOf(valueBehind(last), 'handler') ?? last;
  if (verb === 'route') {
    const options = given.length === 1 ? valueBehind(first) : undefined;
    const paths = itemsOf(propertyOf(options, 'url') ?? propertyOf(options, 'path'));
    return { methods: methodsIn(propertyOf(options, 'method')), paths, handler };
  }
  if (verb === 'on')
    return { methods: given.length > 2 ? methodsIn(first) : [], paths: itemsOf(second), handler };
  const inherited = MAY_BE_PATH.test(first?.type ?? '') ? undefined : inheritedPath(call);
  return { methods: [verb.toUpperCase()], paths: itemsOf(inherited ?? (second && first)), handler };
}

function isRoute(call: SyntaxNode, { evidence }: Router, path: SyntaxNode, handler: SyntaxNode): boolean {
  if (NEVER_HANDLER.test(handler.type) || !isFixedPath(path)) return false;
  // `app.options('*', cors())` only installs middleware.
  if (
    handler.type === 'call_expression' &&
    /^\/?\*$/.test(pathOf(path)) &&
    !handler.child('arguments')?.child(...FUNCTIONS)
  )
    return false;
  if (evidence === 'certain') return true;
  const isRooted = /^['"`](?:[/*]|\$\{[^}]*\}\/)/.test(path.text) || / \+ ['"`]\//.test(path.text);
  const [request] = isFunction(handler) ? parametersOf(handler) : [];
  if (REQUEST_NAME.test(request?.text ?? '')) return isRooted || evidence === 'likely';
  // A client's caller wants the answer, or hands over a callback for it.
  const end = chainEnd(call);
  const isDiscarded = end.parent?.type === 'expression_statement' && end.type !== 'await_expression';
  const awaitsAnswer = /^(?:err|error|data|res|response|result)$/.test(request?.text ?? '');
  if (isRooted && isDiscarded && !awaitsAnswer && handler.child('async')) return true;
  const hasPath = isRooted || /^['"`]{2}$|^(?:\w+\.)*[A-Z][A-Z_]+$/.test(path.text);
  return evidence === 'likely' && hasPath && !awaitsAnswer && (isDiscarded || isFunction(handler));
}

/** What a call to `get`, `post` and the like, `on` or `route` registers. */
export function calledRoutes(call: SyntaxNode, line: number): RouteFact[] {
  const written = argumentsOf(call);
  if (written.length < 2 && methodOf(call) !== 'route' && !inheritedPath(call)) return [];
  const router = routerAt(receiverOf(call));
  if (!router) return [];
  return readingsOf(call).flatMap((read) => {
    const { methods, paths, handler } = registrationOf(call, written.map(read));
    return paths
      .filter((path) => handler && isRoute(call, router, path, handler))
      .flatMap((path) =>
        methods.map((method) => ({
          method,
          path: pathOf(path),
          handler: handlerOf(handler),
          line,
          router: router.name,
        })),
      );
  });
}

/** Hono's `createRoute({ method, path })`. It is a router of one route, which `openapi` mounts. */
export function describedRoutes(call: SyntaxNode): RouteFact[] {
  const [options] = argumentsOf(call);
  const path = propertyOf(options, 'path');
  const outer = call.parent?.parent;
  const isInline = methodOf(outer) === 'openapi';
  const router = holderOf(call);
  const handler = isInline ? handlerOf(argumentsOf(outer)[1]) : router.replace(/@.*/, '');
  const methods = path && /hono/i.test(call.source) ? methodsIn(propertyOf(options, 'method')) : [];
  return methods.map((method) => ({ method, path: pathOf(path), handler, line: call.line, router }));
}
