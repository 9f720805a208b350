import { groupBy } from '../../../model/collections.js';
import type { FindEntities } from '../../orm.js';
import { byImports, type Class, entityOf, hierarchyOf, isInMigration } from '../shared/classes.js';
import { type DrizzleModel, drizzleModels } from './read.js';

export const findEntities: FindEntities = ({ files, origins }) => {
  // A table inherits the columns that it spreads, as a class does those of its bases.
  const all = files.flatMap((file) =>
    (isInMigration(file.path) ? [] : (drizzleModels.of(file) ?? [])).map(
      (model): Class<DrizzleModel> => ({ ...model, path: file.path, file, bases: model.spreads, model }),
    ),
  );
  const { tables = [], apart = [] } = Object.fromEntries(
    groupBy(all, ({ model }) => (model?.form === 'relations' ? 'apart' : 'tables')),
  );
  const hierarchy = hierarchyOf<DrizzleModel>(byImports(tables, origins));
  const declaredFor = groupBy(apart, (each) => hierarchy.resolve(each, each.name));
  return tables
    .filter(({ model }) => model?.form === 'table')
    .map((own) => {
      const entity = entityOf(own, hierarchy, { table: own.model?.table });
      const declared = (declaredFor.get(own) ?? []).flatMap(
        (each) =>
          entityOf(each, hierarchy, {
            table: undefined,
            targetOf: ({ target }) => hierarchy.resolve(each, target),
          }).relations,
      );
      const isTold = (target: string) =>
        declared.some((each) => each.target === target && each.kind !== 'one-to-many');
      return {
        ...entity,
        relations: [...declared, ...entity.relations.filter(({ target }) => !isTold(target))],
      };
    });
};
