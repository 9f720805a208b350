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

/** Table → the model that describes it. A bare model is given its columns. */
function matchTables(models: Sourced[], tables: Sourced[]): Map<Sourced, Sourced> {
  const tablesNamed = groupBy(tables, ({ table }) => keyOf(table));
  const modelOf = new Map<Sourced, Sourced>();
  for (const model of models) {
    const candidates = tablesNamed.get(keyOf(model.table ?? model.name)) ?? [];
    const table = nearestTo(model.path, candidates);
    if (!table) continue;
    if (model.form === 'bare' && !model.extends) model.fields = table.fields;
    for (const each of model.form === 'bare' ? [table] : candidates)
      if (!modelOf.has(each) || modelOf.get(each)?.extends) modelOf.set(each, model);
  }
  return modelOf;
}

export function listEntities(found: Sourced[]): Entity[] {
  const models = found.filter(({ form }) => form !== 'table');
  const tables = found.filter(({ form }) => form === 'table');
  const modelOf = matchTables(models, tables);
  const joins = new Set(models.flatMap(({ relations }) => relations.map(({ through }) => keyOf(through))));
  const listed = [...models, ...tables.filter((each) => !modelOf.has(each) && !joins.has(keyOf(each.table)))];
  const named = groupBy(listed, ({ name }) => name);
  const tablesNamed = groupBy(tables, ({ table }) => keyOf(table));

  /** A foreign key names a table, which may be listed under its model's name. */
  function settle(owner: Sourced, { name, kind, target, targetPath, through }: Relation): Relation {
    const table =
      owner.form === 'table' ? nearestTo(owner.path, tablesNamed.get(keyOf(target)) ?? []) : undefined;
    const other = table ? (modelOf.get(table) ?? table) : undefined;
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
