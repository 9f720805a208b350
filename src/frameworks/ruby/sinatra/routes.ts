import { argumentsOf, macroOf } from '../../../languages/ruby/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { RouteFact } from '../../../model/facts.js';
import { lastPart } from '../../../model/text.js';
import type { Reader } from '../../framework.js';
import { ANONYMOUS, HTTP_METHODS, joinRoute } from '../../shared/routes.js';
import { pathOf } from '../route-path.js';

const MAY_ROUTE = /\b(get|post|put|patch|delete|head|options)\b/;

function routeOf(call: SyntaxNode): RouteFact[] {
  const method = macroOf(call).toUpperCase();
  if (!HTTP_METHODS.has(method) || !call.field('block') || call.closest('method', 'singleton_method'))
    return [];
  const paths: string[] = [];
  for (let part: SyntaxNode | undefined = call; part; part = part.closest('call')) {
    const [first] = argumentsOf(part);
    // Other blocks, and paths without a slash, belong to tests or to frameworks that prefix in other ways.
    if ((part !== call && macroOf(part) !== 'namespace') || (first && first.type !== 'string')) return [];
    paths.unshift(pathOf(first));
  }
  const path = paths.reduce(joinRoute);
  const handler = lastPart(call.closest('class')?.field('name')?.text ?? ANONYMOUS, '::');
  return path.startsWith('/') ? [{ method, path, handler, line: call.line }] : [];
}

export const read: Reader = ({ root }) =>
  MAY_ROUTE.test(root.source) ? { routes: root.descendants('call').flatMap(routeOf) } : undefined;
