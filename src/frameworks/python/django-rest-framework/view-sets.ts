// A router of Django REST framework makes its routes from the actions that a view set has or inherits.

import {
  argumentOf,
  calleeOf,
  dottedName,
  plainString,
  receiverOf,
  stringsIn,
} from '../../../languages/python/syntax.js';
import { partsOf } from '../../../languages/shared/comments.js';
import { theOnly } from '../../../languages/shared/name-index.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { groupBy, lazy } from '../../../model/collections.js';
import type { ControllerFact, RouteFact } from '../../../model/facts.js';
import { lastPart } from '../../../model/text.js';
import type { CreateLinker, Reader } from '../../framework.js';
import { configuresUrls } from '../django/urls.js';
import { fromRegex } from '../route-path.js';

const DETAIL = '<pk>/';
const STANDARD = new Map<string, [method: string, path: string]>([
  ['list', ['GET', '']],
  ['create', ['POST', '']],
  ['retrieve', ['GET', DETAIL]],
  ['update', ['PUT', DETAIL]],
  ['partial_update', ['PATCH', DETAIL]],
  ['destroy', ['DELETE', DETAIL]],
]);
const FRAMEWORK_BASES = new Map([
  ['ModelViewSet', [...STANDARD.keys()]],
  ['ReadOnlyModelViewSet', ['list', 'retrieve']],
  ['ListModelMixin', ['list']],
  ['CreateModelMixin', ['create']],
  ['RetrieveModelMixin', ['retrieve']],
  ['UpdateModelMixin', ['update', 'partial_update']],
  ['DestroyModelMixin', ['destroy']],
]);

function standardAction(handler: string, line = 0): RouteFact[] {
  const [method, path = ''] = STANDARD.get(handler) ?? [];
  return method ? [{ method, path, handler, line }] : [];
}

function actionsOf(member: SyntaxNode): RouteFact[] {
  const handler = (member.field('definition') ?? member).field('name')?.text ?? '';
  const marker = partsOf(member)
    .map((part) => (part.type === 'decorator' ? part.firstNamedChild : undefined))
    .find((call) => calleeOf(call) === 'action');
  if (!marker) return standardAction(handler, member.line);
  const segment = fromRegex(plainString(argumentOf(marker, 'url_path')) ?? handler);
  const path = `${argumentOf(marker, 'detail', 1)?.type === 'true' ? DETAIL : ''}${segment}/`;
  const methods = stringsIn(argumentOf(marker, 'methods', 0));
  return (methods.length > 0 ? methods : ['get']).map((method) => ({
    method: method.toUpperCase(),
    path,
    handler,
    line: member.line,
  }));
}

function findViewSets(root: SyntaxNode): ControllerFact[] {
  return (/ViewSet|rest_framework/.test(root.source) ? root.descendants('class_definition') : []).flatMap(
    (node) => {
      const name = node.field('name')?.text ?? '';
      const bases = partsOf(node.field('superclasses')).flatMap(
        (base) => dottedName(base.type === 'subscript' ? base.field('value') : base) ?? [],
      );
      if (![name, ...bases].some((each) => /ViewSet|Mixin/i.test(each))) return [];
      return { name, bases, prefixes: [], actions: partsOf(node.field('body')).flatMap(actionsOf) };
    },
  );
}

/** A view set at its prefix. Which routes it has is for the linker to say. */
function registeredSet(call: SyntaxNode): RouteFact[] {
  const router = receiverOf(call);
  const prefix = plainString(argumentOf(call, 'prefix', 0));
  const handler = dottedName(argumentOf(call, 'viewset', 1));
  if (!router || !/router/i.test(router) || prefix === undefined || !handler) return [];
  return [{ method: 'ALL', path: prefix && `${fromRegex(prefix)}/`, handler, line: call.line, router }];
}

export const read: Reader = ({ root, facts }) => ({
  controllers: findViewSets(root),
  optionalRoutes: (configuresUrls(facts.imports) ? root.descendants('call') : []).flatMap((call) =>
    calleeOf(call) === 'register' ? registeredSet(call) : [],
  ),
});

/** The routes of the view sets that a file registers. One that cannot be read stands at its prefix alone. */
export const createLinker: CreateLinker = ({ files }) => {
  const byName = lazy(() =>
    groupBy(
      [...files.values()].flatMap(
        ({ language, facts }) => (language === 'python' && facts.controllers) || [],
      ),
      ({ name }) => name,
    ),
  );
  function inheritedActions(start: string): RouteFact[] {
    const names = new Set([start]);
    const actions: RouteFact[] = [];
    for (const name of names) {
      const own = theOnly(byName().get(name) ?? []);
      for (const base of own?.bases ?? []) names.add(lastPart(base));
      actions.push(
        ...(own?.actions ?? []),
        ...(FRAMEWORK_BASES.get(name) ?? []).flatMap((each) => standardAction(each)),
      );
    }
    return actions;
  }
  function routesOf(set: RouteFact): RouteFact[] {
    const routes = inheritedActions(lastPart(set.handler)).map(({ method, path, handler }) => ({
      ...set,
      method,
      path: set.path + path,
      handler: `${set.handler}.${handler}`,
    }));
    return routes.length > 0 ? routes : [set];
  }
  return ({ facts }) => facts.optionalRoutes && { routes: facts.optionalRoutes.flatMap(routesOf) };
};
