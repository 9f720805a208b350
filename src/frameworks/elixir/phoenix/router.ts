import { modulesOf } from '../../../languages/elixir/modules.js';
import { argumentsOf, calleeOf, optionOf } from '../../../languages/elixir/syntax.js';
import { partsOf } from '../../../languages/shared/comments.js';
import { stringValue } from '../../../languages/shared/literals.js';
import { qualify } from '../../../languages/shared/namespaces/dialect.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { ImportFact, RouteFact } from '../../../model/facts.js';
import { lastPart } from '../../../model/text.js';
import type { Reader } from '../../framework.js';
import { httpMethodOf, joinRoute, pathValue } from '../../shared/routes.js';

interface Scope {
  path: string;
  /** What stands before the name of each controller in it. */
  module: string;
}

const IS_ROUTER = /\buse (Phoenix\.Router|[\w.]+, :router)\b/;
/** Each action's method, and its path below the resource's. A singleton has no `:id`. */
const ACTIONS = [
  ['index', 'GET', ''],
  ['edit', 'GET', ':id/edit'],
  ['new', 'GET', 'new'],
  ['show', 'GET', ':id'],
  ['create', 'POST', ''],
  ['update', 'PATCH', ':id'],
  ['update', 'PUT', ':id'],
  ['delete', 'DELETE', ':id'],
] as const;
const OTHER_METHODS = new Map([
  ['live', 'GET'],
  ['forward', 'ALL'],
]);

const atomOf = (node: SyntaxNode | undefined) => (node?.type === 'atom' ? node.text.slice(1) : undefined);
const wordsIn = (node: SyntaxNode | undefined) => node?.text.replace(/^~w/, '').match(/\w+/g);

function below(prefix: string, node: SyntaxNode | undefined): string {
  const path = node
    ? pathValue(node).replace(/#\{([\w.@]*)\}|#\{[^}]*\}/g, (_, name) => `{${name ?? '…'}}`)
    : '/';
  return joinRoute(prefix, path === '/' && prefix ? '' : path);
}

export const read: Reader = ({ root }) => {
  if (!IS_ROUTER.test(root.source)) return undefined;
  const { nameOf } = modulesOf(root);
  const routes: RouteFact[] = [];
  const imports: ImportFact[] = [];

  function controllerAt(node: SyntaxNode | undefined, call: SyntaxNode, scope: Scope): string | undefined {
    const name = nameOf(node);
    if (!name || !node) return undefined;
    const specifier = optionOf(call, 'alias')?.text === 'false' ? name : qualify(scope.module, name);
    imports.push({
      specifier,
      kind: 'import',
      names: [{ name: lastPart(name) }],
      line: node.line,
      form: 'route',
    });
    return lastPart(name);
  }

  /** Gives the scope of the routes that are nested in it. */
  function addResources(call: SyntaxNode, scope: Scope): Scope {
    const [written, target] = argumentsOf(call);
    const controller = controllerAt(target, call, scope);
    if (!controller) return scope;
    const base = below(scope.path, written);
    const isSingleton = optionOf(call, 'singleton')?.text === 'true';
    const param = stringValue(optionOf(call, 'param')) ?? 'id';
    const [only, except] = [wordsIn(optionOf(call, 'only')), wordsIn(optionOf(call, 'except'))];
    for (const [action, method, rest] of ACTIONS) {
      const isWanted = optionOf(call, 'only') ? only?.includes(action) : !except?.includes(action);
      if (!isWanted || (isSingleton && action === 'index')) continue;
      const path = joinRoute(
        base,
        isSingleton ? rest.replace(/:id\/?/, '') : rest.replace(':id', `:${param}`),
      );
      routes.push({ method, path, handler: `${controller}.${action}`, line: call.line });
    }
    const usual = controller
      .replace(/Controller$/, '')
      .replace(/(?<=[a-z\d])(?=[A-Z])/g, '_')
      .toLowerCase();
    const name = stringValue(optionOf(call, 'name')) ?? usual;
    return { ...scope, path: isSingleton ? base : joinRoute(base, `:${name}_${param}`) };
  }

  function scopeWithin(call: SyntaxNode, scope: Scope): Scope {
    const parts = argumentsOf(call).filter(({ type }) => type !== 'keywords');
    const alias = optionOf(call, 'alias');
    const module = nameOf(parts.find(nameOf) ?? alias) ?? '';
    return {
      path: below(scope.path, parts.find((part) => !nameOf(part)) ?? optionOf(call, 'path')),
      module: alias?.text === 'false' ? '' : qualify(scope.module, module),
    };
  }

  function addRoute(call: SyntaxNode, scope: Scope): void {
    const callee = calleeOf(call);
    const parts = argumentsOf(call);
    const verb = callee === 'match' ? atomOf(parts.shift())?.replace('*', 'all') : callee;
    const method = OTHER_METHODS.get(callee) ?? httpMethodOf(verb ?? '');
    const controller = method && controllerAt(parts[1], call, scope);
    if (!method || !controller) return;
    const path = below(scope.path, parts[0]);
    const action = callee === 'live' ? undefined : atomOf(parts[2]);
    const handler = qualify(controller, action ?? '');
    routes.push({
      method,
      path: callee === 'forward' ? joinRoute(path, '*') : path,
      handler,
      line: call.line,
    });
  }

  function walk(block: SyntaxNode | undefined, scope: Scope): void {
    for (const call of partsOf(block)) {
      const callee = calleeOf(call);
      const body = call.child('do_block') ?? (call.type === 'else_block' ? call : undefined);
      if (callee === 'scope') walk(body, scopeWithin(call, scope));
      else if (callee === 'resources') walk(body, addResources(call, scope));
      else if (body) walk(body, scope);
      else addRoute(call, scope);
    }
  }

  walk(root, { path: '', module: '' });
  return { routes, imports };
};
