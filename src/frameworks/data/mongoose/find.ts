import { groupBy } from '../../../model/collections.js';
import type { FindEntities, Found } from '../../orm.js';
import { byImports, declaredClasses, entityOf, hierarchyOf, isInMigration } from '../shared/classes.js';
import { lastOfEach, pluralOf } from '../shared/model.js';
import { mongooseFacts, type Schema } from './read.js';

export const findEntities: FindEntities = ({ files, origins }) => {
  const users = files.filter((file) => mongooseFacts.of(file) && !isInMigration(file.path));
  const schemas = users.flatMap((file) =>
    (mongooseFacts.of(file)?.schemas ?? []).map((each) => ({ ...each, path: file.path })),
  );
  const classes = declaredClasses(users, (file) => mongooseFacts.of(file)?.classes);
  const hierarchy = hierarchyOf<Schema>(byImports(classes, origins));
  const schemaNamed = byImports(schemas, origins);
  const classNamed = byImports(classes, origins);
  // A class that is the type of a path, and not its `ref`, is kept inside the other's documents.
  const embedded = new Set(
    classes.flatMap(({ model }) =>
      (model?.fields ?? []).flatMap(({ name, type }) =>
        model?.relations.some((relation) => relation.name === name) ? [] : (type?.replace('[]', '') ?? []),
      ),
    ),
  );

  const found = users.flatMap((file) =>
    (mongooseFacts.of(file)?.models ?? []).flatMap(
      ({ name, schema: written, line, table, parent }): Found | [] => {
        const usual = parent ? undefined : pluralOf(name.toLowerCase());
        const own = classNamed(file, written);
        if (own?.model?.abstract || (own && embedded.has(own.name))) return [];
        if (own) return entityOf(own, hierarchy, { table: own.model?.table ?? usual });
        const schema = schemaNamed(file, written) ?? {
          path: file.path,
          line,
          fields: [],
          relations: [],
          table,
        };
        return {
          ...schema,
          name,
          table: table ?? schema.table ?? usual,
          extends: parent,
          fields: lastOfEach(schema.fields),
        };
      },
    ),
  );
  // One model is often registered on several connections.
  const entities = [...groupBy(found, ({ name, path }) => `${name} ${path}`).values()].flatMap((same) =>
    same.slice(0, 1),
  );
  return entities.map((entity) => {
    const parent =
      entity.extends && entities.find(({ name }) => name === entity.extends?.replace(/Model$/, ''));
    return parent ? { ...entity, extends: parent.name, table: parent.table } : entity;
  });
};
