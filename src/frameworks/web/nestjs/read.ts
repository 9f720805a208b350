// Reads the controllers, modules and settings of NestJS. The linker puts the files together.

import { decoratorName, decoratorsOf } from '../../../languages/javascript/describe.js';
import {
  argumentsOf,
  itemsOf,
  keyOf,
  literalOf,
  methodOf,
  propertyOf,
} from '../../../languages/javascript/nodes.js';
import { valueBehind } from '../../../languages/javascript/scopes.js';
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Reader } from '../../framework.js';
import { httpMethodOf, joinRoute } from '../../shared/routes.js';
import { pathOf } from '../route-path.js';
import { NEST, type NestFacts } from './facts.js';

const SETTINGS = new Set(['setGlobalPrefix', 'enableVersioning', 'register']);

const argumentOf = (decorator: SyntaxNode | undefined) => argumentsOf(decorator?.firstNamedChild)[0];
const named = (decorators: SyntaxNode[], name: string) =>
  decorators.find((each) => decoratorName(each) === name);
const pathsIn = (node: SyntaxNode | undefined) => (node ? itemsOf(node).map(pathOf) : ['']);
const versionsIn = (node: SyntaxNode | undefined) =>
  node && itemsOf(node).map((item) => (item.text === 'VERSION_NEUTRAL' ? '' : pathOf(item)));

function routesOf(owner: SyntaxNode, controller: SyntaxNode): NestFacts['routes'] {
  const router = owner.field('name')?.text;
  const options = argumentOf(controller);
  const prefixes = pathsIn(options?.type === 'object' ? propertyOf(options, 'path') : options);
  const methods = partsOf(owner.field('body')).filter((member) => member.type === 'method_definition');
  return methods.flatMap((member) => {
    const decorators = decoratorsOf(member);
    const versions = versionsIn(argumentOf(named(decorators, 'Version')) ?? propertyOf(options, 'version'));
    const route = { handler: `${router}.${keyOf(member)}`, line: member.line, router, versions };
    return decorators.flatMap((decorator) => {
      const name = decoratorName(decorator);
      const method = name === 'Sse' ? 'GET' : httpMethodOf(name);
      if (!method) return [];
      return prefixes.flatMap((prefix) =>
        pathsIn(argumentOf(decorator)).map((path) => ({ ...route, method, path: joinRoute(prefix, path) })),
      );
    });
  });
}

/** The tree that `RouterModule.register` takes. A child may be a bare module. */
function modulePaths(list: SyntaxNode | undefined, outer: string): NestFacts['modulePaths'] {
  return itemsOf(valueBehind(list)).flatMap((item) => {
    const path = joinRoute(outer, pathOf(propertyOf(item, 'path')));
    const module = item.type === 'object' ? propertyOf(item, 'module') : item;
    const own: NestFacts['modulePaths'] = module?.type === 'identifier' ? [[module.text, path]] : [];
    const children = propertyOf(item, 'children');
    return children?.type === 'array' ? own.concat(modulePaths(children, path)) : own;
  });
}

function readSetting(facts: NestFacts, call: SyntaxNode): void {
  const [first, second] = argumentsOf(call);
  if (call.field('function')?.text === 'RouterModule.register') {
    facts.modulePaths = facts.modulePaths.concat(modulePaths(first, ''));
  } else if (methodOf(call) === 'setGlobalPrefix') {
    const excluded = itemsOf(propertyOf(second, 'exclude')).map((item) => propertyOf(item, 'path') ?? item);
    facts.prefix = { path: pathOf(first), excluded: excluded.flatMap((item) => literalOf(item) ?? []) };
  } else if (methodOf(call) === 'enableVersioning' && /URI$/.test(propertyOf(first, 'type')?.text ?? 'URI')) {
    const marker = propertyOf(first, 'prefix');
    facts.versioning = {
      marker: marker ? (literalOf(marker) ?? '') : 'v',
      defaults: versionsIn(propertyOf(first, 'defaultVersion')) ?? [''],
    };
  }
}

export const read: Reader = ({ root }) => {
  if (!/@nestjs\/|@Controller\(/.test(root.source)) return undefined;
  const facts: NestFacts = { routes: [], controllers: [], modulePaths: [] };
  for (const owner of root.descendants('class_declaration')) {
    const decorators = decoratorsOf(owner);
    const controller = named(decorators, 'Controller');
    if (controller) facts.routes = facts.routes.concat(routesOf(owner, controller));
    for (const { type, text } of itemsOf(
      propertyOf(argumentOf(named(decorators, 'Module')), 'controllers'),
    )) {
      if (type === 'identifier') facts.controllers.push([text, owner.field('name')?.text ?? '']);
    }
  }
  for (const name of root.spelled(SETTINGS, 'property_identifier')) {
    if (name.parent?.parent) readSetting(facts, name.parent.parent);
  }
  if (/\bNestFactory\.create\b/.test(root.source)) facts.starts = true;
  const saysAnything = Object.values(facts).some((value) => !Array.isArray(value) || value.length > 0);
  return saysAnything ? NEST.keep(facts) : undefined;
};
