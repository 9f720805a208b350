import { compareText, memoize } from '../../../model/collections.js';
import { baseOf } from '../../../model/paths.js';
import { lastPart } from '../../../model/text.js';
import type { FindEntities, Found } from '../../orm.js';
import { type Class, declaredClasses, entityOf, hierarchyOf } from '../shared/classes.js';
import { pluralOf, snakeCase } from '../shared/model.js';
import { type Change, replay } from '../shared/tables.js';
import { type EloquentModel, eloquentFacts } from './read.js';

type Eloquent = Class<EloquentModel>;

const ROOT =
  /^(Illuminate\\(Database\\Eloquent\\(Model|Relations\\\w*Pivot)|Foundation\\Auth\\User)|Eloquent)$/;
/** Packages keep the models that an application extends in such a namespace. */
const LIBRARY_MODEL = /\\(Models|Eloquent)\\(?!Builder|Collection|Factories|Relations|Casts|Scope)\w+$/;

function fullName({ file: { facts } }: Eloquent, written: string): string {
  if (written.startsWith('\\')) return written.slice(1);
  const [head, ...rest] = written.split('\\');
  const imported = facts.imports.find(({ names }) => names.some(({ name, as }) => (as ?? name) === head));
  return (imported ? [imported.specifier, ...rest] : [facts.namespace, written]).filter(Boolean).join('\\');
}

export const findEntities: FindEntities<Change> = ({ files, documents }) => {
  const migrations = files
    .map((file) => ({ path: file.path, items: eloquentFacts.of(file)?.changes ?? [] }))
    .filter(({ items }) => items.length > 0)
    .sort((a, b) => compareText(baseOf(a.path), baseOf(b.path)));
  const tables = replay([...documents, ...migrations]);
  const tableNames = new Set(tables.map(({ name }) => name));

  const classes = declaredClasses(files, (file) => eloquentFacts.of(file)?.models);
  for (const { bases, model } of classes) bases.push(...(model?.traits ?? []));
  const named = new Map(
    classes.map((each) => [[each.file.facts.namespace, each.name].filter(Boolean).join('\\'), each]),
  );
  const hierarchy = hierarchyOf<EloquentModel>((from, written) => {
    const found = named.get(fullName(from, written));
    return found === from ? undefined : found;
  });
  const { lineageOf, foreignBasesOf } = hierarchy;
  const librariesOf = memoize((each: Eloquent) =>
    foreignBasesOf(each).flatMap((base) => (each.model?.traits.includes(base) ? [] : fullName(each, base))),
  );
  const inherits = (each: Eloquent, pattern: RegExp) =>
    lineageOf(each).some((one) => librariesOf(one).some((base) => pattern.test(base)));

  function tableOf(each: Eloquent): string | undefined {
    const naming = lineageOf(each).find(({ model }) => model?.hasTable);
    if (naming) return naming.model?.table;
    const word = snakeCase(each.name);
    const known = [pluralOf(word), `${word}s`, word, word.replace(/_pivot$/, '')].find((table) =>
      tableNames.has(table),
    );
    // A pivot is told its table by the relation that uses it.
    return known ?? (inherits(each, /Pivot$/) ? undefined : pluralOf(word));
  }
  const hasKnownTable = (each: Eloquent) => tableNames.has(tableOf(each) ?? '');
  const models = classes.filter(
    (each) => inherits(each, ROOT) || (inherits(each, LIBRARY_MODEL) && hasKnownTable(each)),
  );
  const extended = new Set(models.flatMap((each) => lineageOf(each).slice(1)));
  // A base is often not declared abstract; what gives it away is that it has no table.
  const isBase = (each: Eloquent) =>
    extended.has(each) &&
    !each.model?.hasTable &&
    (tables.length > 0 ? !hasKnownTable(each) : /Base|Model$/.test(each.name));
  const entities = new Set(models.filter((each) => !each.model?.abstract && !isBase(each)));

  const described = [...entities].map((own): Found => {
    const table = tableOf(own);
    const entity = entityOf(own, hierarchy, {
      table,
      parent: lineageOf(own).find((each) => each !== own && entities.has(each) && tableOf(each) === table),
      targetOf: ({ target }, declarer) =>
        named.get(fullName(declarer, target)) ?? { name: lastPart(target, '\\') },
    });
    for (const relation of entity.relations)
      if (relation.through === '')
        relation.through = [own.name, relation.target].map(snakeCase).sort().join('_');
    return { ...entity, form: 'bare' };
  });
  return [...described, ...tables];
};
