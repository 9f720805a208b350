// Django's URL configuration: lists of patterns that include one another.

import {
  argumentOf,
  calleeOf,
  dottedName,
  plainString,
  receiverOf,
} from '../../../languages/python/syntax.js';
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Findings, ImportFact, MountFact } from '../../../model/facts.js';
import type { Reader } from '../../framework.js';
import { ANONYMOUS, joinRoute } from '../../shared/routes.js';
import { throughImport } from '../mounts.js';
import { fromRegex, pathOf } from '../route-path.js';

type Urls = Required<Pick<Findings, 'routes' | 'mounts' | 'imports'>>;

const URL_MODULES = /^(django\.(conf\.)?urls|rest_framework\w*(\.routers)?$)/;
const PATTERN = /^(path|re_path|url)$/;

function patternOf(call: SyntaxNode): string {
  const path = pathOf(argumentOf(call, 'route', 0) ?? argumentOf(call, 'regex'));
  return calleeOf(call) === 'path' ? path : fromRegex(path);
}

const isPattern = (node: SyntaxNode): boolean => PATTERN.test(calleeOf(node));

/** The list that a node ends up in: the one assigned or appended to, or the function that returns it. */
function listOf(node: SyntaxNode): string | undefined {
  const statement = node.closest('expression_statement', 'return_statement');
  // The patterns that a class builds, as an admin site does, go under a prefix that no source states.
  if (!statement || statement.closest('class_definition')) return undefined;
  const inner = statement.firstNamedChild;
  return statement.type === 'return_statement'
    ? statement.closest('function_definition')?.field('name')?.text
    : (dottedName(inner?.field('left')) ?? receiverOf(inner));
}

/** The path from the list down to a pattern, through the patterns that include it in place. */
function pathTo(call: SyntaxNode): string {
  let path = patternOf(call);
  for (let outer = call.closest('call'); outer; outer = outer.closest('call')) {
    if (isPattern(outer)) path = joinRoute(patternOf(outer), path);
  }
  return path;
}

/** The lists that an expression joins by name, as in `[*a, …] + b.urls`. */
function listsIn(node: SyntaxNode | undefined): string[] {
  if (!node || isPattern(node)) return [];
  const name = dottedName(node);
  if (name) return [name.replace(/(?<=(router|api)\w*)\.urls$/i, '')];
  if (node.type === 'call') {
    const passed = partsOf(node.field('arguments')).flatMap(listsIn);
    return [dottedName(node.field('function')) ?? [], passed].flat();
  }
  return /^(list|tuple|list_splat|binary_operator|parenthesized_expression)$/.test(node.type)
    ? partsOf(node).flatMap(listsIn)
    : [];
}

/** The view inside its decorators: `Home` in `login_required(Home.as_view())`. */
function viewName(view: SyntaxNode): string {
  if (view.type !== 'call') return dottedName(view) ?? plainString(view) ?? ANONYMOUS;
  const wrapped = calleeOf(view) === 'as_view' ? undefined : argumentOf(view, 'view', 0);
  if (wrapped && /^(call|identifier|attribute)$/.test(wrapped.type)) return viewName(wrapped);
  return receiverOf(view) ?? (calleeOf(view) || ANONYMOUS);
}

/** Views choose their methods when they run, except a view set that is given a map of them. */
function methodsOf(view: SyntaxNode): string[] {
  const actions = calleeOf(view) === 'as_view' ? partsOf(argumentOf(view, 'actions', 0)) : [];
  const methods = actions.flatMap((pair) => plainString(pair.field('key'))?.toUpperCase() ?? []);
  return methods.length > 0 ? methods : ['ALL'];
}

function readPattern(call: SyntaxNode, urls: Urls): void {
  const view = argumentOf(call, 'view', 1);
  const router = listOf(call);
  if (!view || !router) return;
  const { line } = call;
  const path = pathTo(call);
  const name = dottedName(view);
  if (calleeOf(view) === 'include') {
    const argument = argumentOf(view, 'arg', 0);
    const included = argument?.type === 'tuple' ? partsOf(argument)[0] : argument;
    const specifier = plainString(included);
    if (specifier) {
      urls.imports.push({ specifier, kind: 'dynamic', names: [], line });
      urls.mounts.push({ router, specifier, prefix: path });
    } else for (const target of listsIn(included)) urls.mounts.push({ router, target, prefix: path });
  } else if (name?.endsWith('.urls') && !/site\.urls$/.test(name)) {
    urls.mounts.push({ router, target: name.slice(0, -'.urls'.length), prefix: path });
  } else {
    const handler = viewName(view);
    for (const method of methodsOf(view)) urls.routes.push({ method, path, handler, line, router });
  }
}

/** `urlpatterns += other` puts one list in another with no prefix. */
function joinedLists(root: SyntaxNode): MountFact[] {
  return root.descendants('assignment', 'augmented_assignment').flatMap((assignment) => {
    const router = assignment.field('left')?.text ?? '';
    const targets = /(patterns|urls)$/.test(router) ? listsIn(assignment.field('right')) : [];
    return targets.filter((target) => target !== router).map((target) => ({ router, target, prefix: '' }));
  });
}

export const configuresUrls = (imports: readonly ImportFact[]): boolean =>
  imports.some((fact) => URL_MODULES.test(fact.specifier));

export const read: Reader = ({ root, facts: { imports } }) => {
  if (!configuresUrls(imports)) return undefined;
  const urls: Urls = { routes: [], mounts: [], imports: [] };
  for (const call of root.descendants('call')) if (isPattern(call)) readPattern(call, urls);
  const mounts = [...urls.mounts, ...joinedLists(root)];
  return { ...urls, mounts: mounts.map((mount) => throughImport(mount, imports)) };
};
