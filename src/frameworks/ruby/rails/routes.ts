// Reads a Rails routes file as `rails routes` would list it.

import { FROM_ROOT } from '../../../languages/ruby/imports.js';
import {
  argumentsOf,
  blockOf,
  calleeOf,
  constantPath,
  macroOf,
  pairsOf,
  wordOf,
  wordsOf,
} from '../../../languages/ruby/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Findings } from '../../../model/facts.js';
import type { Reader } from '../../framework.js';
import { ANONYMOUS, HTTP_METHODS, joinRoute } from '../../shared/routes.js';
import { pathOf } from '../route-path.js';
import { optionOf, wordCalled } from './options.js';
import { expandResource, type Place } from './resources.js';

type Found = Required<Pick<Findings, 'routes' | 'optionalRoutes' | 'mounts' | 'imports'>>;

interface Reading extends Found {
  /** The engine whose routes these are; none for the application's. */
  router?: string;
  concerns: Map<string, SyntaxNode>;
  steps: number;
}

/** Concerns can use each other, and so multiply. The largest real files take a few thousand steps. */
const MOST_STEPS = 50_000;
const TOP: Place = { path: '', module: '', shallowPath: '' };
const WRAPPERS = /^(program|body_statement|block_body|begin|then|else|elsif|(if|unless)(_modifier)?|ERROR)$/;
/** What a file that `draw` loads can start with. */
const DSL = /^(resources?|namespace|scope|constraints|authenticated?|defaults|concern|root|match|mount)$/;

function handlerOf({ module }: Place, controller: string | undefined, action: string): string {
  if (!controller) return action;
  return `${controller.startsWith('/') ? controller.slice(1) : joinRoute(module, controller)}#${action}`;
}

/** What answers a route, from its target, or else from its options, its place and its own path. */
function targetOf(call: SyntaxNode, target: SyntaxNode | undefined, path: string, place: Place): string {
  const to = wordOf(target);
  if (target && to === undefined) return constantPath(target) ?? (macroOf(target) || ANONYMOUS);
  if (to?.includes('#')) return handlerOf(place, to.split('#')[0], to.slice(to.indexOf('#') + 1));
  const words = path.replace(/^\/|\(.*/g, '').replaceAll('-', '_');
  const action = to ?? wordOf(optionOf(call, 'action')) ?? place.action;
  const [, folder, last] = (!action && /^([\w/]+)\/(\w+)$/.exec(words)) || [];
  const controller = wordOf(optionOf(call, 'controller')) ?? folder ?? place.controller;
  return handlerOf(place, controller, action ?? last ?? (words || ANONYMOUS));
}

function readRoute(call: SyntaxNode, verb: string, place: Place, { routes, router }: Reading): void {
  const [first] = argumentsOf(call);
  const arrow = first ? undefined : pairsOf(call).find((pair) => pair.field('key')?.type === 'string');
  const written = verb === 'root' ? undefined : (first ?? arrow?.field('key'));
  if (verb !== 'root' && !written) return;
  const target = optionOf(call, 'to') ?? (verb === 'root' ? first : arrow?.field('value'));
  const handler = targetOf(call, target, pathOf(written), place);
  const on = verb === 'root' ? 'collection' : wordOf(optionOf(call, 'on'));
  const base = isLevel(on) ? place.levels?.[on] : undefined;
  const path = joinRoute(base ?? place.path, pathOf(optionOf(call, 'path') ?? written).replace(/^\/$/, ''));
  const listed = verb === 'match' ? wordsOf(optionOf(call, 'via')) : [verb === 'root' ? 'get' : verb];
  for (const method of listed.length > 0 ? listed : ['all']) {
    routes.push({
      method: method.toUpperCase(),
      path: path.replaceAll('/(/', '(/'),
      handler,
      line: call.line,
      router,
    });
  }
}

const isLevel = (word = ''): word is 'collection' | 'member' | 'new' =>
  /^(collection|member|new)$/.test(word);

function useConcerns(names: string[], place: Place, reading: Reading): void {
  for (const name of names) {
    const body = reading.concerns.get(name);
    // It is out of reach while it is read, so that one that uses itself ends.
    reading.concerns.delete(name);
    visit(body, place, reading);
    if (body) reading.concerns.set(name, body);
  }
}

function readResources(call: SyntaxNode, outer: Place, reading: Reading): void {
  for (const resource of argumentsOf(call).flatMap(wordsOf)) {
    const { actions, place } = expandResource(call, resource, outer);
    for (const { method, path, name, isOptional } of actions) {
      const handler = handlerOf(place, place.controller, name);
      const route = { method, path, handler, line: call.line, router: reading.router };
      (isOptional ? reading.optionalRoutes : reading.routes).push(route);
    }
    visit(blockOf(call), place, reading);
    useConcerns(wordsOf(optionOf(call, 'concerns')), place, reading);
  }
}

/** The place inside a block, such as that of `namespace`, `scope` or `member`. */
function placeIn(call: SyntaxNode, macro: string, outer: Place): Place {
  const [first] = argumentsOf(call);
  if (isLevel(macro)) return { ...outer, path: outer.levels?.[macro] ?? outer.path };
  if (macro === 'shallow') return { ...outer, isShallow: true };
  if (macro === 'controller') return { ...outer, controller: wordOf(first) };
  if (macro !== 'namespace' && macro !== 'scope') return outer;
  const option = (key: string) => wordOf(optionOf(call, key));
  const segment = pathOf(optionOf(call, 'path') ?? first);
  return {
    ...outer,
    path: joinRoute(outer.path, segment),
    shallowPath: joinRoute(outer.shallowPath, option('shallow_path') ?? segment),
    module: joinRoute(outer.module, option('module') ?? (macro === 'namespace' ? pathOf(first) : '')),
    controller: option('controller') ?? outer.controller,
    action: option('action') ?? outer.action,
    isShallow: outer.isShallow || optionOf(call, 'shallow')?.type === 'true',
  };
}

function readMount(call: SyntaxNode, { path }: Place, { mounts, router }: Reading): void {
  const [arrow] = pairsOf(call);
  const target = constantPath(argumentsOf(call)[0] ?? arrow?.field('key'))?.replace(/^::/, '');
  const at = optionOf(call, 'at') ?? arrow?.field('value');
  if (target && at) mounts.push({ router, target, prefix: joinRoute(path, pathOf(at)) });
}

function visit(node: SyntaxNode | undefined, place: Place, reading: Reading): void {
  if (!node || ++reading.steps > MOST_STEPS) return;
  if (WRAPPERS.test(node.type)) for (const child of node.namedChildren) visit(child, place, reading);
  if (node.type !== 'call') return;
  const macro = wordCalled(node);
  const words = argumentsOf(node).flatMap(wordsOf);
  const block = blockOf(node);
  if (HTTP_METHODS.has(macro.toUpperCase()) || macro === 'match' || macro === 'root') {
    if (!node.field('block')) readRoute(node, macro, place, reading);
  } else if (macro === 'resources' || macro === 'resource') readResources(node, place, reading);
  else if (macro === 'concern' && block) reading.concerns.set(words[0] ?? '', block);
  else if (macro === 'concerns') useConcerns(words, place, reading);
  else if (macro === 'mount') readMount(node, place, reading);
  else if (macro === 'draw' && words[0]) {
    const specifier = `routes/${words[0]}`;
    reading.imports.push({ specifier, kind: 'import', names: [], line: node.line, form: FROM_ROOT });
    reading.mounts.push({ router: reading.router, specifier, prefix: place.path });
  } else visit(block, placeIn(node, macro, place), reading);
}

const opensRoutes = (call: SyntaxNode): boolean =>
  /^(draw|append|prepend)$/.test(calleeOf(call)) && calleeOf(call.field('receiver')) === 'routes';

const isBareRoute = (call: SyntaxNode): boolean =>
  DSL.test(macroOf(call)) || (HTTP_METHODS.has(macroOf(call).toUpperCase()) && pairsOf(call).length > 0);

export const read: Reader = ({ root }) => {
  const found: Found = { routes: [], optionalRoutes: [], mounts: [], imports: [] };
  const readBody = (body: SyntaxNode | undefined, router?: string) =>
    visit(body, TOP, { ...found, router, concerns: new Map(), steps: 0 });
  const blocks = root.source.includes('routes') ? root.descendants('call').filter(opensRoutes) : [];
  for (const block of blocks) {
    const owner = constantPath(block.field('receiver')?.field('receiver'))?.replace(/^::/, '');
    readBody(blockOf(block), owner?.endsWith('Engine') ? owner : undefined);
  }
  if (blocks.length > 0 || !root.namedChildren.some(isBareRoute)) return found;
  // Deployment scripts use the same words, so only the file's place can tell that these are routes.
  readBody(root);
  return { ...found, routes: [], optionalRoutes: [...found.routes, ...found.optionalRoutes] };
};
