// Drizzle's tables, the groups of columns that they spread, and the relations that are declared apart from them.
import {
  argumentsOf,
  dottedName,
  itemsOf,
  literalOf,
  propertyOf,
  unwrap,
} from '../../../languages/javascript/nodes.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { lastPart } from '../../../model/text.js';
import type { Reader } from '../../framework.js';
import { ormFacts } from '../../orm.js';
import { calleeOf, pairsOf, resultOf, spreadsOf } from '../shared/javascript.js';
import type { Model } from '../shared/model.js';

/** Named after its variable. Its `relations` are its foreign keys. */
export interface DrizzleModel extends Model {
  line: number;
  form: 'table' | 'columns' | 'relations';
  spreads: string[];
}

export const drizzleModels = ormFacts<DrizzleModel[]>('drizzle');

const OWN_TABLE = /^(pg|mysql|sqlite|singlestore|gel|mssql|cockroach)Table$|^table$/;

/** `users` in `users.id`. */
const tableOfColumn = (node: SyntaxNode | undefined) => dottedName(resultOf(node)?.field('object'));

/** The calls of `text('a').notNull()`, the innermost first. */
function chainOf(node: SyntaxNode | undefined): SyntaxNode[] {
  const calls: SyntaxNode[] = [];
  for (let call = node; call?.type === 'call_expression'; call = call.field('function')?.field('object'))
    calls.push(call);
  return calls.reverse();
}

function columnsOf(object: SyntaxNode | undefined): Pick<DrizzleModel, 'fields' | 'relations' | 'spreads'> {
  const columns = pairsOf(object).map(([name, value]) => ({ name, calls: chainOf(value) }));
  return {
    fields: columns.map(({ name, calls }) => ({ name, type: calleeOf(calls[0]) })),
    relations: columns.flatMap(({ name, calls }) => {
      const target = tableOfColumn(argumentsOf(calls.find((call) => calleeOf(call) === 'references'))[0]);
      const isUnique = calls.some((call) => /^(unique|primaryKey)$/.test(calleeOf(call)));
      return target ? { name, kind: isUnique ? 'one-to-one' : 'many-to-one', target } : [];
    }),
    spreads: spreadsOf(object),
  };
}

function foreignKeysIn(extras: SyntaxNode | undefined, own: string): Model['relations'] {
  const parameter = (extras?.field('parameters')?.firstNamedChild ?? extras?.field('parameter'))?.text;
  return (extras?.descendants('call_expression') ?? []).flatMap((call) => {
    const [options] = calleeOf(call) === 'foreignKey' ? argumentsOf(call) : [];
    const column = dottedName(itemsOf(propertyOf(options, 'columns'))[0]);
    const target = tableOfColumn(itemsOf(propertyOf(options, 'foreignColumns'))[0]);
    if (!column || !target) return [];
    return { name: lastPart(column), kind: 'many-to-one', target: target === parameter ? own : target };
  });
}

function relationsIn(object: SyntaxNode | undefined): Model['relations'] {
  return pairsOf(object).flatMap(([name, call]) => {
    const [to, options] = argumentsOf(call);
    const target = dottedName(to);
    const toOne = propertyOf(options, 'fields') ? 'many-to-one' : 'one-to-one';
    return target ? { name, kind: calleeOf(call) === 'many' ? 'one-to-many' : toOne, target } : [];
  });
}

export const read: Reader = ({ root, facts }) => {
  if (!facts.imports.some(({ specifier }) => specifier.includes('drizzle-orm'))) return undefined;
  const variables = root
    .descendants('variable_declarator')
    .filter((node) => !node.closest('statement_block'))
    .map((node) => ({
      name: node.field('name')?.text ?? '',
      line: node.line,
      value: unwrap(node.field('value')),
    }));

  /** A table creator makes the real name from the one that it is given. */
  function tableName(callee: string, given: string | undefined): string | undefined {
    if (OWN_TABLE.test(callee)) return given;
    const creator = variables.find(({ name }) => name === callee)?.value;
    const [, before, after] =
      /^`(\w*)\$\{\w+\}(\w*)`$/.exec(resultOf(argumentsOf(creator)[0])?.text ?? '') ?? [];
    return given && before !== undefined ? `${before}${given}${after}` : undefined;
  }

  const models = variables.flatMap(({ name, line, value }): DrizzleModel | [] => {
    const [call] = chainOf(value);
    const [first, second, third] = argumentsOf(call);
    const callee = calleeOf(call);
    if (callee === 'relations' && first) {
      const relations = relationsIn(resultOf(second));
      return { name: first.text, line, form: 'relations', fields: [], relations, spreads: [] };
    }
    if (/[tT]able$/.test(callee) && resultOf(second)?.type === 'object') {
      const columns = columnsOf(resultOf(second));
      columns.relations.push(...foreignKeysIn(third, name));
      return { name, line, form: 'table', table: tableName(callee, literalOf(first)), ...columns };
    }
    const columns = columnsOf(resultOf(value));
    const isGroup = columns.fields.length > 0 && columns.fields.some(({ type }) => type);
    return isGroup && /drizzle-orm\/\w+-core/.test(root.source)
      ? { name, line, form: 'columns', ...columns }
      : [];
  });
  return models.length > 0 ? drizzleModels.keep(models) : undefined;
};
