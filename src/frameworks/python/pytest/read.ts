import { argumentOf, calleeOf, plainString, stringsIn } from '../../../languages/python/syntax.js';
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { ImportFact } from '../../../model/facts.js';
import type { Reader } from '../../framework.js';
import { type Fixture, fixtures } from './facts.js';

const MAY_TEST = /def test|fixture|pytest_plugins/;
const ASKS_BY_STRING = new Set(['usefixtures', 'getfixturevalue']);

const decoratorsOf = ({ parent }: SyntaxNode) =>
  parent?.type === 'decorated_definition'
    ? partsOf(parent).flatMap((each) => (each.type === 'decorator' && each.firstNamedChild) || [])
    : [];

function fixtureOf(name: string, decorators: SyntaxNode[]): Fixture | undefined {
  const mark = decorators.find((each) => /(^|\.)fixture$/.test((each.field('function') ?? each).text));
  if (!mark) return undefined;
  const isAutomatic = argumentOf(mark, 'autouse')?.type === 'true' || undefined;
  return { name, as: plainString(argumentOf(mark, 'name')), isAutomatic };
}

/** A parameter with a default, or one that `parametrize` fills, asks for nothing. */
function askedFor(definition: SyntaxNode, decorators: SyntaxNode[]): string[] {
  const filled = decorators
    .filter((each) => calleeOf(each) === 'parametrize' && !argumentOf(each, 'indirect'))
    .flatMap((each) => argumentOf(each, 'argnames', 0)?.text.match(/\w+/g) ?? []);
  return partsOf(definition.field('parameters'))
    .flatMap((each) => (each.type === 'typed_parameter' ? (each.firstNamedChild ?? []) : each))
    .flatMap(({ type, text }) => (type === 'identifier' && !filled.includes(text) ? text : []));
}

function pluginsIn(root: SyntaxNode): ImportFact[] {
  const lists = root.source.includes('pytest_plugins') ? root.descendants('assignment') : [];
  return lists
    .filter((each) => each.field('left')?.text === 'pytest_plugins')
    .flatMap((each) => each.descendants('string'))
    .flatMap((item) => {
      const specifier = plainString(item);
      return specifier && /^[\w.]+$/.test(specifier)
        ? { specifier, kind: 'dynamic', names: [], line: item.line }
        : [];
    });
}

export const read: Reader = ({ root }) => {
  if (!MAY_TEST.test(root.source)) return undefined;
  const offered: Fixture[] = [];
  const wanted = new Set<string>();
  for (const definition of root.descendants('function_definition')) {
    const name = definition.field('name')?.text ?? '';
    const decorators = decoratorsOf(definition);
    const fixture = fixtureOf(name, decorators);
    if (fixture) offered.push(fixture);
    if (fixture || name.startsWith('test'))
      for (const each of askedFor(definition, decorators)) wanted.add(each);
  }
  for (const word of /usefixtures|getfixturevalue/.test(root.source)
    ? root.spelled(ASKS_BY_STRING, 'identifier')
    : []) {
    for (const each of stringsIn(word.closest('call')?.field('arguments'))) wanted.add(each);
  }
  return { ...fixtures.keep({ offered, wanted: [...wanted] }), imports: pluginsIn(root) };
};
