// `relationship("Order")`, or a relationship whose annotation quotes its model.
import { argumentOf, calleeOf, plainString } from '../../../languages/python/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { unique } from '../../../model/collections.js';
import type { Reader } from '../../framework.js';
import { classesOf, linkByName } from '../../shared/named.js';
import { ownFacts } from '../../shared/own-facts.js';

const named = ownFacts<string[]>('sqlalchemy');

function modelsNamedBy(call: SyntaxNode): string[] {
  const quoted = [
    argumentOf(call, 'argument', 0),
    ...(call.parent?.field('type')?.descendants('string') ?? []),
  ];
  return quoted.flatMap((node) => plainString(node)?.match(/\b[A-Z]\w*/g) ?? []);
}

export const read: Reader = ({ root, facts }) => {
  if (!/[rR]elationship\(/.test(root.source)) return undefined;
  const imported = new Set(facts.imports.flatMap(({ names }) => names.map(({ name, as }) => as ?? name)));
  const calls = root.descendants('call').filter((call) => /^[rR]elationship$/.test(calleeOf(call)));
  return named.keep(unique(calls.flatMap(modelsNamedBy)).filter((name) => !imported.has(name)));
};

export const createLinker = linkByName({
  wanted: named.of,
  offered: (file) => (file.language === 'python' ? classesOf(file) : []),
});
