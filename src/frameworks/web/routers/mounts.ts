// The ways in which one router comes under another, or takes a prefix of its own.

import {
  argumentsOf,
  dottedName,
  isFunction,
  itemsOf,
  literalOf,
  loadedBy,
  methodOf,
  propertyOf,
  unwrap,
} from '../../../languages/javascript/nodes.js';
import { declarationOf, valueBehind, valueOfName } from '../../../languages/javascript/scopes.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { MountFact } from '../../../model/facts.js';
import { pathOf } from '../route-path.js';
import { readingsOf } from './tables.js';
import { branchesOff, chainEnd, holderOf, receiverOf, returnedBy, routerAt, wrapsPlugin } from './track.js';

type Target = Pick<MountFact, 'target' | 'specifier'>;

const PREFIX_NAME = /(?:prefix|path|base|url|root|endpoint|version)$/i;

/** Whatever an expression may be the routes of. One that turns out to have none is dropped later. */
function targetsOf(expression: SyntaxNode | undefined): Target[] {
  const node = unwrap(expression);
  if (!node) return [];
  const specifier = loadedBy(node);
  if (specifier !== undefined) return [{ specifier }];
  if (isFunction(node)) return [{ target: holderOf(node) }];
  if (node.type === 'member_expression' && node.field('object')?.type !== 'this') {
    const [owner, ...others] = targetsOf(node.field('object'));
    const member = node.field('property')?.text;
    if (!owner) return [];
    return [owner.target ? { target: `${owner.target}.${member}` } : owner, ...others];
  }
  const own = routerAt(node);
  const value = node.type.endsWith('identifier') ? valueOfName(declarationOf(node)) : node;
  const callee = value?.field('function') ?? value?.field('constructor');
  if (!value || !callee || own?.evidence === 'certain' || value.end > node.end)
    return own ? [{ target: own.name }] : [];
  if (loadedBy(value) !== undefined) return [{ target: node.text }];
  // Koa mounts `router.routes()`; any other call is taken to build the router that it returns.
  const maker = methodOf(value) === 'routes' ? receiverOf(value) : callee;
  const made = targetsOf(wrapsPlugin(value) ? argumentsOf(value)[0] : maker);
  return own ? [{ target: own.name }, ...made] : made;
}

function isPrefix(node: SyntaxNode | undefined): boolean {
  const [first] = itemsOf(node);
  const isText = /^(?:string|template_string|regex|binary_expression)$/.test(valueBehind(first)?.type ?? '');
  return isText || PREFIX_NAME.test(dottedName(first) ?? '') || /^[A-Z][A-Z\d_]+$/.test(first?.text ?? '');
}

/** `@fastify/autoload` registers a folder, given as a path from the calling file. */
function autoloaded(options: SyntaxNode | undefined): Omit<MountFact, 'router'> | undefined {
  const folder = valueBehind(propertyOf(options, 'dir'));
  if (!folder || !/dirname|import\.meta/.test(folder.text)) return undefined;
  const parts = folder.descendants('string').map(literalOf);
  return { folder: parts.join('/'), prefix: pathOf(propertyOf(propertyOf(options, 'options'), 'prefix')) };
}

function mountedBy(verb: string, given: (SyntaxNode | undefined)[]): Omit<MountFact, 'router'>[] {
  const [first, ...rest] = given;
  const under = (prefixes: string[], nodes: (SyntaxNode | undefined)[]) =>
    prefixes.flatMap((prefix) =>
      nodes
        .flatMap((node) => itemsOf(valueBehind(node)?.type === 'array' ? valueBehind(node) : node))
        .flatMap(targetsOf)
        .map((target) => ({ ...target, prefix })),
    );
  if (verb === 'openapi')
    return under([''], [first]).concat(first ? { target: holderOf(first), prefix: '' } : []);
  if (verb === 'register') {
    const options = valueBehind(rest[0]);
    const folder = autoloaded(options);
    return folder ? [folder] : under([pathOf(propertyOf(options, 'prefix'))], [first]);
  }
  const hasPrefix = verb === 'route' || (rest.length > 0 && isPrefix(first));
  return hasPrefix ? under(itemsOf(first).map(pathOf), rest) : under([''], given);
}

/** What a call to `use`, `route`, `register`, `openapi` or `basePath` mounts. */
export function calledMounts(call: SyntaxNode): MountFact[] {
  const verb = methodOf(call) ?? '';
  const written = argumentsOf(call);
  const router = routerAt(receiverOf(call));
  if (!router) return [];
  if (verb === 'basePath') {
    const prefix = pathOf(written[0]);
    const isChild = branchesOff(call);
    return [
      isChild ? { router: router.name, target: holderOf(call), prefix } : { target: router.name, prefix },
    ];
  }
  return readingsOf(call)
    .flatMap((read) => mountedBy(verb, written.map(read)))
    .filter(({ prefix }) => router.evidence !== 'none' || prefix.startsWith('/'))
    .map((mount) => ({ router: router.name, ...mount }));
}

/** What follows from a mention of a router: it is returned, or handed to a function that adds routes to it. */
export function impliedMounts(mention: SyntaxNode): MountFact[] {
  const value = chainEnd(mention);
  const owner = returnedBy(value);
  const call = value.parent?.type === 'arguments' ? value.parent.parent : undefined;
  const isHandedOver =
    call &&
    chainEnd(call).parent?.type === 'expression_statement' &&
    !/^(?:use|route|register)$/.test(methodOf(call) ?? '');
  const router = owner || isHandedOver ? routerAt(mention) : undefined;
  if (!router || router.evidence === 'none') return [];
  if (owner)
    return holderOf(owner) === router.name
      ? []
      : [{ router: holderOf(owner), target: router.name, prefix: '' }];
  const callee = call?.field('function') ?? call?.field('constructor');
  return targetsOf(callee).map((target) => ({ router: router.name, ...target, prefix: '' }));
}

/** `new Router({ prefix })`, as in Koa. */
export function ownPrefix(construction: SyntaxNode): MountFact[] {
  const prefix = propertyOf(argumentsOf(construction)[0], 'prefix');
  const router = prefix && routerAt(construction);
  return router?.evidence === 'certain' ? [{ target: router.name, prefix: pathOf(prefix) }] : [];
}
