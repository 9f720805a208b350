// The routes that one call of `Route::resource` or its like stands for.

import { entryOf, plainString, stringsIn } from '../../../languages/php/syntax.js';
import { singular } from '../../../languages/shared/inflect.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { joinRoute } from '../../shared/routes.js';

const ACTIONS: [action: string, method: string, isOfMember: boolean, suffix?: string][] = [
  ['index', 'GET', false],
  ['create', 'GET', false, 'create'],
  ['store', 'POST', false],
  ['show', 'GET', true],
  ['edit', 'GET', true, 'edit'],
  ['update', 'PUT', true],
  ['update', 'PATCH', true],
  ['destroy', 'DELETE', true],
];

export interface Resource {
  /** As in `admin/photos.comments`. */
  name: string;
  /** The method that declares it. */
  kind: string;
  /** The values of an option, whether it is chained or in the array of options. */
  option(name: string): SyntaxNode[] | undefined;
}

function leftOut({ kind, option }: Resource): string[] {
  const isReadOnly = /singleton/i.test(kind) && !option('creatable');
  return [
    ...(option('except')?.flatMap(stringsIn) ?? []),
    ...(kind.startsWith('api') ? ['create', 'edit'] : []),
    ...(/singleton/i.test(kind) ? ['index'] : []),
    ...(isReadOnly ? ['create', 'store', ...(option('destroyable') ? [] : ['destroy'])] : []),
  ];
}

export function expandResource(resource: Resource): { method: string; path: string; action: string }[] {
  const { name, kind, option } = resource;
  const prefix = name.slice(0, name.lastIndexOf('/') + 1);
  const outer = name.slice(prefix.length).split('.');
  const own = outer.pop() ?? '';
  const withParameter = (part: string) => {
    const renamed = plainString(entryOf(option('parameters')?.[0], part));
    return `${part}/{${(renamed ?? singular(part)).replaceAll('-', '_')}}`;
  };
  const parents = outer.map((part) => `${withParameter(part)}/`).join('');
  const collection = prefix + parents + own;
  const member = /singleton/i.test(kind)
    ? collection
    : prefix + (option('shallow') ? '' : parents) + withParameter(own);
  const only = option('only')?.flatMap(stringsIn);
  const except = leftOut(resource);
  return ACTIONS.filter(([action]) => (only?.includes(action) ?? true) && !except.includes(action)).map(
    ([action, method, isOfMember, suffix = '']) => ({
      method,
      path: joinRoute(isOfMember ? member : collection, suffix),
      action,
    }),
  );
}
