// Which inline module each point of a file lies in, and whether it is compiled only for tests.

import { lastAtOrBefore } from '../shared/positions.js';
import type { SyntaxNode } from '../syntax/node.js';
import { perTree } from '../syntax/per-tree.js';
import { isAside, plain } from './syntax.js';

export interface Place {
  /** As `ModuleFact.name`. */
  scope: string;
  testOnly: boolean;
}

export type PlaceOf = (node: { start: number }) => Place;

/** Lies before the first item, so that only `#![cfg(test)]` reaches it. */
export const WHOLE_FILE = { start: -1 };

const TEST_FUNCTION = /^#\[(\w+::)*(test|rstest|test_case|bench)\b/;
/** `any(test, …)` is also true outside tests. */
const TEST_CONDITION = /^#!?\[cfg\((all\((\s*[^(),]+,|\s*\w+\([^()]*\),)*\s*)?test\s*[,)]/;

export const within = (scope: string, name: string): string => (scope ? `${scope}::${name}` : name);

export const isTestFunction = (attribute: SyntaxNode): boolean => TEST_FUNCTION.test(attribute.text);

/** An attribute with the item that it is about. */
function extentOf(attribute: SyntaxNode): { start: number; end: number } {
  if (attribute.type === 'inner_attribute_item')
    return attribute.closest('mod_item') ?? { ...WHOLE_FILE, end: Infinity };
  let item = attribute.next;
  while (item && isAside(item)) item = item.next;
  return { start: attribute.start, end: (item ?? attribute).end };
}

function findPlaces(root: SyntaxNode): PlaceOf {
  const regions = root.descendants('mod_item', 'attribute_item', 'inner_attribute_item').flatMap((node) => {
    const body = node.field('body');
    if (body) return { start: body.start, end: body.end, name: plain(node.field('name')?.text ?? '') };
    if (!isTestFunction(node) && !TEST_CONDITION.test(node.text)) return [];
    const { start, end } = extentOf(node);
    return { start, end, name: '' };
  });
  const file: Place = { scope: '', testOnly: false };
  const changes: { at: number; place: Place }[] = [];
  const open: { end: number; place: Place }[] = [];
  const closeUpTo = (offset: number) => {
    for (let last = open.at(-1); last && last.end <= offset; last = open.at(-1)) {
      open.pop();
      changes.push({ at: last.end, place: open.at(-1)?.place ?? file });
    }
  };
  for (const { start, end, name } of regions.sort((a, b) => a.start - b.start)) {
    closeUpTo(start);
    const outer = open.at(-1)?.place ?? file;
    const place = name ? { ...outer, scope: within(outer.scope, name) } : { ...outer, testOnly: true };
    open.push({ end, place });
    changes.push({ at: start, place });
  }
  closeUpTo(Infinity);
  return ({ start }) => changes[lastAtOrBefore(changes, start, ({ at }) => at)]?.place ?? file;
}

export const placesOf = perTree(findPlaces);
