import { groupBy, memoize } from '../../../model/collections.js';
import type { Relation } from '../../../model/dna.js';
import { nearestTo } from '../../../model/entities.js';
import { lastPart } from '../../../model/text.js';
import type { FindEntities, Found } from '../../orm.js';
import {
  byImports,
  type Class,
  declaredClasses,
  entityOf,
  hierarchyOf,
  isInMigration,
} from '../shared/classes.js';
import { snakeCase } from '../shared/model.js';
import { type AlchemyModel, alchemyModels } from './read.js';

type Alchemy = Class<AlchemyModel>;

/** Flask-SQLAlchemy's base, which names tables by itself. */
const FLASK_MODEL = /^((\w+\.)*db\.)?Model$/;
const DECLARATIVE_BASE = /DeclarativeBase(NoMeta)?$/;

const keyRelation = ([name, target]: [string, string]): Relation => ({ name, kind: 'many-to-one', target });

export const findEntities: FindEntities = ({ files, origins }) => {
  const tables = files.flatMap((file) =>
    (isInMigration(file.path) ? [] : (alchemyModels.of(file) ?? [])).flatMap((model) =>
      model.line ? { ...model, line: model.line, path: file.path } : [],
    ),
  );
  const tableNamed = byImports(tables, origins);
  const classes = declaredClasses(files, alchemyModels.of);
  const hierarchy = hierarchyOf<AlchemyModel>(byImports(classes, origins));
  const { lineageOf, foreignBasesOf } = hierarchy;
  const hasBase = (each: Alchemy, pattern: RegExp) => foreignBasesOf(each).some((base) => pattern.test(base));
  const inherits = (each: Alchemy, pattern: RegExp) => lineageOf(each).some((one) => hasBase(one, pattern));
  const namingOf = (each: Alchemy) => lineageOf(each).find(({ model }) => model?.naming)?.model?.naming;
  const isDecorated = ({ file, name }: Alchemy, pattern: RegExp) =>
    file.facts.symbols.some(
      (each) => each.name === name && each.decorators?.some((one) => pattern.test(one)),
    );

  const isMapped = memoize((each: Alchemy): boolean => {
    const { model } = each;
    if (model?.isSqlModel) return true;
    if (model?.abstract || !lineageOf(each).some((one) => one.model)) return false;
    if (hasBase(each, DECLARATIVE_BASE) || inherits(each, /SQLModel$/)) return false;
    // A mixin may name a table too, but it stands on no declarative base.
    const isOnBase =
      inherits(each, /Base|Model$/) ||
      lineageOf(each).some((one) => one !== each && isDecorated(one, /as_declarative/));
    if (model?.hasTable) return isOnBase || inherits(each, /^(?!object$)/) || isDecorated(each, /mapped/);
    const hasColumns = lineageOf(each).some((one) => one.model?.fields.length);
    return isOnBase && hasColumns && (inherits(each, FLASK_MODEL) || namingOf(each) !== undefined);
  });
  const isEntity = (each: Alchemy) =>
    isMapped(each) || (!each.model?.abstract && parentOf(each) !== undefined);
  const parentOf = (each: Alchemy) =>
    lineageOf(each).find((one) => one !== each && isMapped(one) && !one.model?.isSqlModel);

  function ownTable(each: Alchemy): string | undefined {
    const { model, name } = each;
    if (model?.hasTable) return model.table ?? tableNamed(each, model.mapped ?? '')?.table;
    const naming = namingOf(each) ?? (model?.isSqlModel && 'lower');
    return naming ? (naming === 'lower' ? name.toLowerCase() : undefined) : snakeCase(name);
  }
  /** A subclass shares its parent's table unless it has a key of its own. */
  const ownsTable = (each: Alchemy) => !parentOf(each) || each.model?.hasPrimaryKey || each.model?.mapped;
  const tableOf = (each: Alchemy) =>
    ownTable(lineageOf(each).find((one) => isMapped(one) && ownsTable(one)) ?? each);
  const keysOf = (each: Alchemy) => lineageOf(each).flatMap(({ model }) => model?.keys ?? []);

  const entities = classes.filter(isEntity);
  const named = groupBy(entities, ({ name }) => name);
  const atTable = groupBy(entities.filter(ownsTable), tableOf);

  function describe(own: Alchemy): Found {
    const parent = parentOf(own);
    const entity = entityOf(own, hierarchy, { table: tableOf(own), parent });
    const keys = keysOf(own)
      .filter(([column]) => entity.fields.some(({ name }) => name === column))
      .map(([column, table]): [string, string] => [
        column,
        nearestTo(own.path, atTable.get(table) ?? [])?.name ?? table,
      ]);
    for (const relation of entity.relations) {
      const isOpen = lineageOf(own).some(({ model }) => model?.undirected.includes(relation.name));
      const isSelf = relation.target === own.name && relation.kind === 'one-to-many';
      if (isOpen && !isSelf && keys.some(([, target]) => target === relation.target))
        relation.kind = 'many-to-one';
      if (!relation.through) continue;
      const link = nearestTo(own.path, named.get(lastPart(relation.through)) ?? []);
      relation.through = link
        ? tableOf(link)
        : (tableNamed(own, relation.through)?.table ?? relation.through);
    }
    const isTold = (target: string) =>
      target === parent?.name ||
      entity.relations.some((each) => each.target === target && each.kind === 'many-to-one');
    entity.relations.push(...keys.filter(([, target]) => !isTold(target)).map(keyRelation));
    return own.model?.mapped ? { ...entity, form: 'bare' } : entity;
  }

  return [
    ...entities.map(describe),
    ...tables.map(({ table = '', path, line, fields, keys }): Found => {
      return { name: table, table, path, line, form: 'table', fields, relations: keys.map(keyRelation) };
    }),
  ];
};
