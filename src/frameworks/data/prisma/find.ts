import { groupBy } from '../../../model/collections.js';
import type { Relation } from '../../../model/dna.js';
import { nearestTo } from '../../../model/entities.js';
import type { FindEntities, Found } from '../../orm.js';
import { isInMigration } from '../shared/classes.js';
import type { PrismaField, PrismaModel } from './parse.js';

function kindOf(field: PrismaField, owner: PrismaModel, target: PrismaModel): Relation['kind'] {
  const other = target.fields.find(
    (each) => each !== field && each.type === owner.name && each.relation === field.relation,
  );
  if (field.isList) return other?.isList ? 'many-to-many' : 'one-to-many';
  return (other ? other.isList : field.hasKey) ? 'many-to-one' : 'one-to-one';
}

export const findEntities: FindEntities<PrismaModel> = ({ documents }) => {
  const all = documents.flatMap(({ path, items }) =>
    isInMigration(path) ? [] : items.map((model) => ({ ...model, path })),
  );
  // A project that runs on several databases has a copy of its schema for each.
  const copies = groupBy(all, ({ name, fields }) => [name, ...fields.map((field) => field.name)].join());
  const models = [...copies.values()].flatMap((same) => same.slice(0, 1));
  const named = groupBy(models, ({ name }) => name);
  return models.map((model) => {
    const { name, path, line, table = name } = model;
    const entity: Found = { name, path, line, table, fields: [], relations: [] };
    for (const field of model.fields) {
      const target = nearestTo(path, named.get(field.type) ?? []);
      if (target)
        entity.relations.push({ name: field.name, kind: kindOf(field, model, target), target: target.name });
      else entity.fields.push({ name: field.name, type: field.type + (field.isList ? '[]' : '') });
    }
    return entity;
  });
};
