import type { FindEntities } from '../../orm.js';
import { byImports, declaredClasses, entityOf, hierarchyOf } from '../shared/classes.js';
import { type TypeormModel, typeormModels } from './read.js';

export const findEntities: FindEntities = ({ files, origins }) => {
  const classes = declaredClasses(files, typeormModels.of);
  const hierarchy = hierarchyOf<TypeormModel>(byImports(classes, origins));
  const decorated = classes
    .filter(({ model }) => model?.abstract === false)
    .map((own) => {
      // Any other subclass of an entity has a table of its own, with all the columns that it inherits.
      const above = own.model?.isChild
        ? hierarchy.lineageOf(own).filter(({ model }) => model?.abstract === false)
        : [];
      const home = own.model?.isChild ? above.find(({ model }) => !model?.isChild) : own;
      return entityOf(own, hierarchy, { table: home?.model?.table, parent: above[1] });
    });
  const schemas = files.flatMap((file) =>
    (typeormModels.of(file) ?? []).flatMap(({ line, ...model }) =>
      line ? { ...model, line, path: file.path } : [],
    ),
  );
  return [...decorated, ...schemas];
};
