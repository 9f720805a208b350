import type { FindEntities } from '../../orm.js';
import { byLinks, type Class, declaredClasses, entityOf, hierarchyOf } from '../shared/classes.js';
import { snakeCase } from '../shared/model.js';
import { type JpaModel, jpaModels } from './read.js';

type Jpa = Class<JpaModel>;

export const findEntities: FindEntities = ({ files }) => {
  const classes = declaredClasses(files, jpaModels.of);
  const hierarchy = hierarchyOf(byLinks(classes));
  const { lineageOf } = hierarchy;
  const strategyOf = (each: Jpa) =>
    lineageOf(each).find(({ model }) => model?.strategy)?.model?.strategy ?? 'SINGLE_TABLE';
  const isEntity = (each: Jpa) =>
    each.model?.abstract === false && !(each.model.isAbstractClass && strategyOf(each) === 'TABLE_PER_CLASS');
  // Spring's naming strategy parts the words of a class's name; JPA's own takes it as it is.
  const usesSpring = files.some(({ facts }) =>
    facts.imports.some(({ specifier }) => specifier.startsWith('org.springframework.')),
  );

  function tableOf({ name, model }: Jpa): string | undefined {
    const usual = model?.entityName ?? name;
    return model?.hasTable ? model.table : usesSpring ? snakeCase(usual) : usual;
  }

  return classes.filter(isEntity).map((own) => {
    const entities = lineageOf(own).filter(isEntity);
    const table = tableOf((strategyOf(own) === 'SINGLE_TABLE' && entities.at(-1)) || own);
    return entityOf(own, hierarchy, { table, parent: entities[1] });
  });
};
