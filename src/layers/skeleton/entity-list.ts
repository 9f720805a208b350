// Makes one list of what the ORMs found, in which a table that a model describes is not listed again.
import type { Found } from '../../frameworks/orm.js';
import { squash } from '../../languages/shared/inflect.js';
import { compareText, groupBy } from '../../model/collections.js';
import type { Entity, Relation } from '../../model/dna.js';
import { nearestTo } from '../../model/entities.js';
import { lastPart } from '../../model/text.js';

type Sourced = Found & { source: string };

/** Naming strategies differ in case and separators, and a schema's name is often left to the connection. */
const keyOf = (table = ''): string => squash(lastPart(table));

/** The tables that a model describes. A bare model is given the columns of its own. */
function matchTables(models: Sourced[], tables: Sourced[]): Set<Sourced> {
  const tablesNamed = groupBy(tables, ({ table }) => keyOf(table));
  const described = new Set<Sourced>();
  for (const model of models) {
    const candidates = tablesNamed.get(keyOf(model.table ?? model.name)) ?? [];
    const own = candidates.filter(({ source }) => source === model.source);
    const table = nearestTo(model.path, own.length > 0 ? own : candidates);
    if (table && model.form === 'bare' && !model.extends) model.fields = table.fields;
    for (const each of candidates) described.add(each);
  }
  return described;
}

/** Two keys, and perhaps an id. */
const JOIN_COLUMNS = 3;

/** Whether a table is no more than a model's many-to-many relation. */
function joinTest(models: Sourced[]): (table: Sourced) => boolean {
  const relations = models.flatMap((model) =>
    model.relations.flatMap((each) => (each.kind === 'many-to-many' ? { ...each, from: model.table } : [])),
  );
  const tableOf = new Map(models.map(({ name, table }) => [name, table]));
  const pairOf = (tables: (string | undefined)[]) => tables.map(keyOf).sort().join();
  const named = new Set(relations.map(({ through }) => keyOf(through)));
  const pairs = new Set(relations.map(({ from, target }) => pairOf([from, tableOf.get(target)])));
  return ({ table, fields, relations: keys }) =>
    named.has(keyOf(table)) ||
    (fields.length <= JOIN_COLUMNS && pairs.has(pairOf(keys.map(({ target }) => target))));
}

export function listEntities(found: Sourced[]): Entity[] {
  const models = found.filter(({ form }) => form !== 'table');
  const tables = found.filter(({ form }) => form === 'table');
  const described = matchTables(models, tables);
  const isJoin = joinTest(models);
  const listed = [...models, ...tables.filter((each) => !described.has(each) && !isJoin(each))];
  const named = groupBy(listed, ({ name }) => name);
  const atTable = groupBy(listed, (each) => (each.extends ? '' : keyOf(each.table ?? each.name)));

  /** A foreign key names a table, which may be listed under its model's name. */
  function settle(owner: Sourced, { name, kind, target, targetPath, through }: Relation): Relation {
    const other =
      owner.form === 'table' ? nearestTo(owner.path, atTable.get(keyOf(target)) ?? []) : undefined;
    const namesakes = named.get(other?.name ?? target) ?? [];
    const path =
      namesakes.length > 1 && (other?.path ?? targetPath ?? nearestTo(owner.path, namesakes)?.path);
    return {
      name,
      kind,
      target: other?.name ?? target,
      ...(path && { targetPath: path }),
      ...(through && { through }),
    };
  }

  return listed
    .map((entity) => ({
      name: entity.name,
      path: entity.path,
      line: entity.line,
      source: entity.source,
      ...(entity.table && { table: entity.table }),
      ...(entity.extends && { extends: entity.extends }),
      fields: entity.fields.map(({ name, type }) => ({ name, ...(type && { type }) })),
      relations: entity.relations.map((relation) => settle(entity, relation)),
    }))
    .sort((a, b) => compareText(a.path, b.path) || a.line - b.line || compareText(a.name, b.name));
}
