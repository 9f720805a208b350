import { argumentsOf, keyOf, literalOf, unwrap } from '../../../languages/javascript/nodes.js';
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { unique } from '../../../model/collections.js';
import type { Reader } from '../../framework.js';
import { store } from './facts.js';

const MAY_USE =
  /\b(mutations|getters) *[:=]|\b(dispatch|commit)\(\s*["'`]|\bmap(Actions|Mutations|Getters)\(|\bgetters[.[]|\bnamespaced\b/;
const TABLES = new Set(['actions', 'mutations', 'getters']);
const CALLS = new Set(['dispatch', 'commit', 'mapActions', 'mapMutations', 'mapGetters']);
const NAME = /^[\w/-]+$/;

function keysAt({ parent, fieldName }: SyntaxNode): string[] {
  const table = fieldName === 'key' || fieldName === 'name' ? unwrap(parent?.field('value')) : undefined;
  return table?.type === 'object' ? partsOf(table).flatMap((member) => keyOf(member) ?? []) : [];
}

function namedAt(word: SyntaxNode): string[] {
  const callee = word.fieldName === 'property' ? word.parent : word;
  const around = callee?.parent;
  if (word.text === 'getters') {
    const name = around?.field('property')?.text ?? literalOf(around?.field('index'));
    return name && callee?.fieldName === 'object' ? [name] : [];
  }
  if (!CALLS.has(word.text) || callee?.fieldName !== 'function') return [];
  const [first, second] = argumentsOf(around);
  const own = literalOf(first);
  if (!word.text.startsWith('map')) return own ? [own] : [];
  const listed = partsOf(second ?? first).flatMap((item) => literalOf(item.field('value') ?? item) ?? []);
  return listed.map((name) => (own ? `${own}/${name}` : name));
}

export const read: Reader = ({ root }) => {
  if (!MAY_USE.test(root.source)) return undefined;
  const words = root.spelled(new Set([...TABLES, ...CALLS]), 'identifier', 'property_identifier');
  const offered = words.filter(({ text }) => TABLES.has(text)).flatMap(keysAt);
  const wanted = unique(words.flatMap(namedAt)).filter((name) => NAME.test(name));
  return offered.length + wanted.length > 0 ? store.keep({ offered, wanted }) : undefined;
};
