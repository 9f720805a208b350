// The operations of a schema in GraphQL's own language.
import { Kind } from 'graphql/language/kinds.js';
import { parse } from 'graphql/language/parser.js';
import type { OperationFact } from '../../../model/system-facts.js';

const ROOTS = { query: 'Query', mutation: 'Mutation', subscription: 'Subscription' };

/** Throws if the text is not GraphQL. */
export function operationsIn(text: string): OperationFact[] {
  const { definitions } = parse(text);
  const roots = new Map(Object.values(ROOTS).map((name) => [name, name]));
  for (const definition of definitions) {
    if (definition.kind !== Kind.SCHEMA_DEFINITION) continue;
    roots.clear();
    for (const { operation, type } of definition.operationTypes) roots.set(type.name.value, ROOTS[operation]);
  }
  return definitions.flatMap((definition) => {
    if (definition.kind !== Kind.OBJECT_TYPE_DEFINITION && definition.kind !== Kind.OBJECT_TYPE_EXTENSION)
      return [];
    const group = roots.get(definition.name.value);
    return (group ? (definition.fields ?? []) : []).map(({ name }) => ({
      kind: 'graphql' as const,
      name: name.value,
      group,
      line: name.loc?.startToken.line ?? 1,
    }));
  });
}
