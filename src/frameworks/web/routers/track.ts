// Which router an expression stands for. `app.get('/a', b)` has the shape of a client's request and of a
// cache lookup too, so each router comes with how much there is to show that it is one.

import { exportedName } from '../../../languages/javascript/commonjs.js';
import {
  argumentsOf,
  FUNCTIONS,
  isFunction,
  keyOf,
  methodOf,
  unwrap,
  wrapped,
} from '../../../languages/javascript/nodes.js';
import {
  declarationOf,
  moduleOf,
  parametersOf,
  valueAssignedTo,
  valueOfName,
} from '../../../languages/javascript/scopes.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';

export interface Router {
  /** Unique in its file. One that other files can reach has the name of its top-level symbol. */
  name: string;
  /** `certain`: made by a framework or typed as its router. `likely`: named as routers are. */
  evidence: 'certain' | 'likely' | 'none';
}

/** Methods that hand back the router that they are called on. */
const CHAINED =
  /^(?:get|post|put|patch|delete|head|options|all|on|use|route|register|openapi|onError|notFound|param|set|enable|disable|addHook|decorate\w*|withTypeProvider|set\w+(?:Handler|Compiler)|basePath)$/;
const FACTORY =
  /^(?:express|[fF]astify|\w*Hono|(?:\w+\.)?(?:Koa|Promise|Express)?Router|require\(['"](?:express|fastify)['"]\)(?:\.Router)?)$/;
const ROUTER_TYPE =
  /^: *(?:(?:express|core)\.(?:Application|I?Router|Express)|Express|I?Router|Fastify\w*Instance|\w*Hono)\b/;
const ROUTER_NAME = /^_?(?:app|router?|routes|server|fastify)$|[a-z\d_](?:App|[rR]outer|Routes?)$/;
const CLIENT = /^(?:axios|ky|got|ofetch|superagent|supertest|request|wretch|nock)\b|(?:Map|Cache|Client)$/;
/** They send or fake requests through objects that are named and called just as routers are. */
const CLIENT_MODULE = /^(?:@inertiajs\/|msw\b|fetch-mock|pretender)/;
const FRAMEWORK_MODULE = /^(?:express|fastify|hono|express-promise-router|@koa\/router|koa-router)$/;

const nameAt = (node: SyntaxNode) => `@${node.start}`;
const fieldName = (node: SyntaxNode, field: string | undefined) =>
  `${node.closest('class_declaration', 'class')?.field('name')?.text ?? 'default'}.${field}`;

function variableName(identifier: SyntaxNode): string {
  const declaration = declarationOf(identifier);
  const isLocal = declaration?.closest('statement_block', 'formal_parameters', 'arrow_function');
  return identifier.text + (declaration && isLocal ? nameAt(declaration) : '');
}

/** The call before this one in a chain such as `app.get(…).post(…)`, or what the chain starts on. */
export function receiverOf(call: SyntaxNode): SyntaxNode | undefined {
  return unwrap(call.field('function')?.field('object'));
}

/** The last call of the chain that starts at `node`. */
export function chainEnd(node: SyntaxNode): SyntaxNode {
  let end = wrapped(node);
  while (end.fieldName === 'object' && end.parent?.parent && CHAINED.test(methodOf(end.parent.parent) ?? ''))
    end = wrapped(end.parent.parent);
  return end;
}

/** `fastify-plugin` hands back the plugin that it is given. */
export function wrapsPlugin(call: SyntaxNode): boolean {
  return /^(?:fp|fastifyPlugin)$/.test(call.field('function')?.text ?? '');
}

/** The name of the variable, field, export or function that a value ends up in. */
export function holderOf(node: SyntaxNode): string {
  const own = node.type.endsWith('declaration') ? node.field('name') : undefined;
  if (own) return variableName(own);
  if (node.type === 'method_definition') return keyOf(node) ?? nameAt(node);
  let value = chainEnd(node);
  const call = value.parent?.type === 'arguments' ? value.parent.parent : undefined;
  if (call && wrapsPlugin(call)) return holderOf(call);
  while (value.parent?.type === 'assignment_expression') value = value.parent;
  const { parent } = value;
  const left = parent?.type === 'variable_declarator' ? parent.field('name') : value.field('left');
  if (left?.type === 'identifier') return left.text === 'exports' ? 'default' : variableName(left);
  if (left) return exportedName(left) ?? fieldName(node, left.field('property')?.text);
  if (parent?.type === 'export_statement') return 'default';
  if (parent?.type.endsWith('field_definition'))
    return fieldName(node, (parent.field('name') ?? parent.field('property'))?.text);
  const owner = returnedBy(value);
  return owner ? holderOf(owner) : nameAt(node);
}

/** The function whose result a value is. */
export function returnedBy(value: SyntaxNode): SyntaxNode | undefined {
  const isResult = value.parent?.type === 'return_statement' || value.fieldName === 'body';
  return isResult ? value.closest(...FUNCTIONS) : undefined;
}

/** Whether a value is a new router of a framework, under whatever name its maker was imported. */
function isMade(value: SyntaxNode | undefined): boolean {
  const callee = value?.field('function') ?? value?.field('constructor');
  if (!callee) return false;
  return (
    FACTORY.test(callee.text) ||
    (callee.type === 'identifier' && FRAMEWORK_MODULE.test(moduleOf(callee) ?? ''))
  );
}

function judge(name: string, spelling: string, declaration?: SyntaxNode): Router {
  const type = declaration?.parent?.field('type')?.text ?? '';
  return {
    name,
    evidence: ROUTER_TYPE.test(type) ? 'certain' : ROUTER_NAME.test(spelling) ? 'likely' : 'none',
  };
}

/** A function that is handed a router stands for it, as a Fastify plugin does. */
function parameterRouter(declaration: SyntaxNode, owner: SyntaxNode): Router {
  const isPlugin =
    declaration.text === 'instance' ||
    /^: *FastifyPlugin/.test(owner.parent?.field('type')?.text ?? '') ||
    (methodOf(owner.parent?.parent) === 'register' && argumentsOf(owner.parent?.parent)[0] === owner);
  const router = judge(holderOf(owner), declaration.text, declaration);
  return isPlugin && router.evidence === 'none' ? { ...router, evidence: 'likely' } : router;
}

function namedRouter(identifier: SyntaxNode): Router | undefined {
  const declaration = declarationOf(identifier);
  const owner = declaration?.closest(...FUNCTIONS);
  if (declaration && owner && parametersOf(owner).includes(declaration))
    return parameterRouter(declaration, owner);
  const own = judge(variableName(identifier), identifier.text, declaration);
  if (CLIENT_MODULE.test(moduleOf(identifier) ?? '')) return undefined;
  const value = valueOfName(declaration);
  if (isMade(value ?? valueAssignedTo(identifier))) return { ...own, evidence: 'certain' };
  // A value that does not come before its use would lead back here.
  if (!value || value.end > identifier.start || isFunction(value) || value.type === 'member_expression')
    return CLIENT.test(identifier.text) ? undefined : own;
  const made = routerAt(value);
  return (
    made && (made.evidence === 'certain' || own.evidence === 'none' ? made : { ...own, name: made.name })
  );
}

/** `app.basePath('/a')` makes a second router, where `new Hono().basePath('/a')` only ever has one. */
export function branchesOff(call: SyntaxNode): boolean {
  return methodOf(call) === 'basePath' && receiverOf(call)?.type.endsWith('identifier') === true;
}

/** Nothing for what is plainly no router. */
export function routerAt(expression: SyntaxNode | undefined): Router | undefined {
  let node = unwrap(expression);
  while (node && CHAINED.test(methodOf(node) ?? '') && !branchesOff(node)) node = receiverOf(node);
  if (node?.type === 'identifier' || node?.type === 'shorthand_property_identifier') return namedRouter(node);
  if (node?.type === 'member_expression') {
    const field = node.field('property')?.text ?? '';
    const isOwn = node.field('object')?.type === 'this';
    if (isOwn && isMade(valueAssignedTo(node))) return { name: fieldName(node, field), evidence: 'certain' };
    return CLIENT.test(field) ? undefined : judge(isOwn ? fieldName(node, field) : nameAt(node), field);
  }
  const callee = (node?.field('function') ?? node?.field('constructor'))?.text;
  if (!node || callee === undefined || CLIENT.test(callee)) return undefined;
  const name = holderOf(node);
  return isMade(node) || branchesOff(node) ? { name, evidence: 'certain' } : judge(name, callee);
}
