// What is exported or declared by assignment: `module.exports`, `exports.name`, prototypes and other objects.
import { append } from '../../model/collections.js';
import { partsOf } from '../shared/comments.js';
import type { SyntaxNode } from '../syntax/node.js';
import { type Declared, describe, methodsOf } from './describe.js';
import { argumentsOf, isDeferred, isFunction, keyOf, literalOf, propertyOf, unwrap } from './nodes.js';
import { exportValue, type Scope } from './symbols.js';

const EXPORTS = /^(?:module\.)?exports$/;

/** `a.b` and `a['b']` alike, as the object's text and the key. */
function accessOf(node: SyntaxNode | undefined): [object: string, key: string] | undefined {
  const key = node?.field('property')?.text ?? literalOf(node?.field('index'));
  const object = node?.field('object');
  return object && key !== undefined ? [object.text, key] : undefined;
}

/** The name that an assignment to `target` exports; `default` for the module as a whole. */
export function exportedName(target: SyntaxNode | undefined): string | undefined {
  const [object = '', key] = accessOf(target) ?? [];
  return object === 'module' && key === 'exports' ? 'default' : EXPORTS.test(object) ? key : undefined;
}

function exportMembers(scope: Scope, object: SyntaxNode | undefined): void {
  for (const member of object?.type === 'object' ? partsOf(object) : []) {
    const key = keyOf(member);
    if (key) exportValue(scope, key, member.field('value') ?? member, member);
  }
}

/** The variable that a chain such as `var app = exports = module.exports = {}` starts with. */
function variableOf(assignment: SyntaxNode): string | undefined {
  let outer = assignment.parent;
  while (outer?.type === 'assignment_expression') outer = outer.parent;
  const name = outer?.type === 'variable_declarator' ? outer.field('name') : undefined;
  return name?.type === 'identifier' ? name.text : undefined;
}

const statementOf = (node: SyntaxNode) => node.closest('expression_statement') ?? node;

function readExport(scope: Scope, name: string, assignment: SyntaxNode): void {
  const value = unwrap(assignment);
  const variable = variableOf(assignment);
  // Compilers announce their exports with `exports.a = exports.b = void 0`.
  if (name === '__esModule' || value?.text === 'void 0') return;
  if (variable) append(scope.exports, variable, name);
  else if (name === 'default' && value?.type === 'object') exportMembers(scope, value);
  else exportValue(scope, name, value, statementOf(assignment));
}

function readCall(scope: Scope, call: SyntaxNode): void {
  const callee = call.field('function')?.text;
  const [target, ...rest] = argumentsOf(call);
  if (!EXPORTS.test(target?.text ?? '')) return;
  if (callee === 'Object.assign' || callee === 'Object.defineProperties') {
    for (const object of rest) exportMembers(scope, object);
  }
  const name = callee === 'Object.defineProperty' ? literalOf(rest[0]) : undefined;
  if (name && name !== '__esModule') {
    exportValue(scope, name, propertyOf(rest[1], 'value') ?? call, statementOf(call));
  }
}

/** `moduleName` is the variable that stands for `module.exports`, whose every property is an export. */
function attachMembers(owners: Map<string, Declared>, assignment: SyntaxNode, moduleName?: string): void {
  const [object = '', key] = accessOf(assignment.field('left')) ?? [];
  const owner = owners.get(object.replace(/\.prototype$/, ''));
  const value = unwrap(assignment);
  if (!owner || !key || isDeferred(assignment)) return;
  if (key === 'prototype' && value?.type === 'object') owner.members = owner.members.concat(methodsOf(value));
  if (!isFunction(value) && (object !== moduleName || key === 'prototype')) return;
  const member = describe(key, value, statementOf(assignment));
  if (isFunction(value)) member.symbol.kind = 'method';
  owner.members.push(member);
}

export function readAssignments(scope: Scope, root: SyntaxNode): void {
  const assignments = root.descendants('assignment_expression');
  for (const assignment of assignments) {
    const name = exportedName(assignment.field('left'));
    if (name && !isDeferred(assignment)) readExport(scope, name, assignment);
  }
  for (const statement of root.source.includes('exports') ? root.namedChildren : []) {
    const call = statement.type === 'expression_statement' ? statement.child('call_expression') : undefined;
    if (call) readCall(scope, call);
  }
  const owners = new Map(scope.declared.map((declared) => [declared.symbol.name, declared]));
  const whole = assignments.find((assignment) => exportedName(assignment.field('left')) === 'default');
  const moduleName = whole && variableOf(whole);
  for (const assignment of assignments) attachMembers(owners, assignment, moduleName);
}
