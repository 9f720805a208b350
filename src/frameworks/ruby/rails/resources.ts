// Where a line of a Rails routes file stands, and what `resources` makes of that.

import { wordOf, wordsOf } from '../../../languages/ruby/syntax.js';
import { plural, singular } from '../../../languages/shared/inflect.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { joinRoute } from '../../shared/routes.js';
import { pathOf } from '../route-path.js';
import { optionOf, wordCalled } from './options.js';

type Level = 'collection' | 'member' | 'new';

export interface Place {
  path: string;
  /** The folder of its controllers. */
  module: string;
  controller?: string;
  action?: string;
  /** The paths of the resource around it. */
  levels?: Record<Level, string>;
  /** The path without the resources around it, at which shallow members are. */
  shallowPath: string;
  isShallow?: boolean;
}

export interface Action {
  method: string;
  path: string;
  name: string;
  /** An application that is only an API has no forms, unless it asks for them. */
  isOptional: boolean;
}

const ACTIONS: [name: string, method: string, level: Level, suffix?: string][] = [
  ['index', 'GET', 'collection'],
  ['create', 'POST', 'collection'],
  ['new', 'GET', 'new'],
  ['edit', 'GET', 'member', 'edit'],
  ['show', 'GET', 'member'],
  ['update', 'PATCH', 'member'],
  ['update', 'PUT', 'member'],
  ['destroy', 'DELETE', 'member'],
];

/** The standard actions of one resource, and the place of the lines in its block. */
export function expandResource(
  call: SyntaxNode,
  name: string,
  outer: Place,
): { actions: Action[]; place: Place } {
  const option = (key: string) => wordOf(optionOf(call, key));
  const isSingle = wordCalled(call) === 'resource';
  const renamed = optionOf(call, 'path');
  const segment = renamed ? pathOf(renamed) : name;
  const shallow = optionOf(call, 'shallow');
  const isShallow = shallow ? shallow.type === 'true' : outer.isShallow;
  const collection = joinRoute(outer.path, segment);
  const base = isShallow && !isSingle ? joinRoute(outer.shallowPath, segment) : collection;
  const param = option('param') ?? 'id';
  const member = isSingle ? base : joinRoute(base, `:${param}`);
  const levels = { collection, member, new: joinRoute(collection, 'new') };
  const only = optionOf(call, 'only');
  const except = wordsOf(optionOf(call, 'except'));
  const actions = ACTIONS.filter(
    ([action]) =>
      (!only || wordsOf(only).includes(action)) &&
      !except.includes(action) &&
      !(isSingle && action === 'index'),
  ).map(([action, method, level, suffix = '']) => ({
    method,
    path: joinRoute(levels[level], suffix),
    name: action,
    isOptional: !only && (action === 'new' || action === 'edit'),
  }));
  const place: Place = {
    path: isSingle ? base : joinRoute(base, `:${singular(option('as') ?? name)}_${param}`),
    module: joinRoute(outer.module, option('module') ?? ''),
    controller: option('controller') ?? (isSingle ? plural(name) : name),
    levels,
    shallowPath: outer.shallowPath,
    isShallow,
  };
  return { actions, place };
}
