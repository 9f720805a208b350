// ASP.NET Core's minimal APIs. A method that is handed a route builder is a router, mounted where it is called.

import { extendedBy } from '../../../languages/csharp/symbols.js';
import { partsOf } from '../../../languages/shared/comments.js';
import { stringValue } from '../../../languages/shared/literals.js';
import { argumentValues, simpleName, unlessEmpty } from '../../../languages/shared/namespaces/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { groupBy } from '../../../model/collections.js';
import type { MountFact, RouteFact } from '../../../model/facts.js';
import type { Reader } from '../../framework.js';
import { ANONYMOUS, httpMethodOf, joinRoute, pathValue } from '../../shared/routes.js';

const MAY_ROUTE = /\.Map(Get|Post|Put|Patch|Delete|Methods|Group)\b|RouteBuilder|RouteGroupBuilder/;
const VERB = /^Map(Get|Post|Put|Patch|Delete)$/;
const BUILDER = /^(IEndpointRouteBuilder|RouteGroupBuilder|WebApplication)$/;
const FUNCTIONS = ['method_declaration', 'local_function_statement'];

/** Where a route builder puts its routes. */
interface Group {
  router?: string;
  prefix: string;
}

type Declarators = Map<string | undefined, SyntaxNode[]>;

const argumentsOf = (call: SyntaxNode) => argumentValues(call.field('arguments'));
const receiverOf = (call: SyntaxNode) => call.field('function')?.field('expression');
const calleeOf = (call: SyntaxNode) =>
  simpleName((call.field('function')?.field('name') ?? call.field('function'))?.text ?? '');

/** The value that a variable was given, in the nearest block around its use. */
function initialValue(variable: SyntaxNode, declarators: Declarators): SyntaxNode | undefined {
  const declarator = declarators
    .get(variable.text)
    ?.findLast(
      (each) => each.end <= variable.start && (each.closest('block')?.end ?? Infinity) > variable.start,
    );
  return declarator?.child('=')?.next;
}

function parameterNamed(name: SyntaxNode): SyntaxNode | undefined {
  const method = name.closest(...FUNCTIONS);
  const parameters = method ? [...partsOf(method.field('parameters')), extendedBy(method)] : [];
  return parameters.find((each) => each?.field('name')?.text === name.text);
}

/** ASP.NET pays no heed to a slash at the end. */
const patternOf = (node: SyntaxNode) => pathValue(node).replace(/\/$/, '');

function groupOf(node: SyntaxNode | undefined, declarators: Declarators): Group | undefined {
  if (node?.type === 'invocation_expression') {
    const outer = groupOf(receiverOf(node), declarators);
    const [path] = calleeOf(node) === 'MapGroup' ? argumentsOf(node) : [];
    return path ? { ...outer, prefix: joinRoute(outer?.prefix ?? '', patternOf(path)) } : outer;
  }
  if (node?.type !== 'identifier') return undefined;
  const value = initialValue(node, declarators);
  if (value) return groupOf(value, declarators);
  const isBuilder = BUILDER.test(simpleName(parameterNamed(node)?.field('type')?.text ?? ''));
  return isBuilder ? { router: node.closest(...FUNCTIONS)?.field('name')?.text, prefix: '' } : undefined;
}

function methodsOf(callee: string, values: SyntaxNode[]): string[] {
  if (callee !== 'MapMethods') return VERB.test(callee) ? [callee.slice('Map'.length).toUpperCase()] : [];
  const listed = values[1]?.text.match(/\w+/g)?.flatMap((word) => httpMethodOf(word) ?? []);
  return unlessEmpty(listed ?? []) ?? ['ALL'];
}

function routesOf(call: SyntaxNode, methods: string[], group: Group | undefined): RouteFact[] {
  const [path, ...rest] = argumentsOf(call);
  const last = rest.at(-1);
  // Code that maps routes for others, and overloads that take the handler first, have paths that cannot be read here.
  if (!path || !last || parameterNamed(path) || stringValue(last) !== undefined) return [];
  const route = {
    path: joinRoute(group?.prefix ?? '', patternOf(path)),
    handler: /^[\w.]+$/.test(last.text) ? last.text : ANONYMOUS,
    line: call.line,
    router: group?.router,
  };
  return methods.map((method) => ({ method, ...route }));
}

export const read: Reader = ({ root }) => {
  if (!MAY_ROUTE.test(root.source)) return undefined;
  const declarators = groupBy(root.descendants('variable_declarator'), (node) => node.field('name')?.text);
  const routes: RouteFact[] = [];
  const mounts: MountFact[] = [];
  for (const call of root.descendants('invocation_expression')) {
    const callee = calleeOf(call);
    const values = argumentsOf(call);
    const methods = methodsOf(callee, values);
    const group = groupOf(receiverOf(call), declarators);
    if (methods.length > 0) routes.push(...routesOf(call, methods, group));
    else if (callee !== 'MapGroup') {
      const handed = group ?? groupOf(values[0], declarators);
      if (handed) mounts.push({ ...handed, target: callee });
    }
  }
  return { routes, mounts };
};
