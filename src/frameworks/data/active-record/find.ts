import { squash } from '../../../languages/shared/inflect.js';
import { compareText, groupBy, memoize } from '../../../model/collections.js';
import { nearestTo } from '../../../model/entities.js';
import { baseOf } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';
import { lastPart } from '../../../model/text.js';
import type { FindEntities, Found, Sources } from '../../orm.js';
import { type Class, entityOf, hierarchyOf, isInMigration, type Resolve } from '../shared/classes.js';
import { pluralOf, snakeCase } from '../shared/model.js';
import { type Change, replay } from '../shared/tables.js';
import { type RecordModel, recordFacts } from './read.js';

type RubyClass = Class<RecordModel>;

const ROOT = /^(::)?(ActiveRecord::Base|ApplicationRecord)$/;
/** The tables of Rails's own queue, cache and cable databases. */
const SIDE_DATABASE = /(^|\/)db\/(queue|cache|cable)_\w+\.\w+$/;

const outerOf = (name: string) => name.slice(0, Math.max(0, name.lastIndexOf('::')));

/** An application's dump says it all; its migrations are read only where it keeps none. */
function tablesOf({ files, documents }: Sources<Change>): Found[] {
  const scripts = files.flatMap((file) => {
    const items = recordFacts.of(file)?.changes;
    return items && /(^|\/)db\//.test(file.path) ? { path: file.path, items } : [];
  });
  const own = [...scripts, ...documents].filter(({ path }) => !SIDE_DATABASE.test(path));
  const apps = [...groupBy(own, ({ path }) => path.slice(0, path.lastIndexOf('db/')))];
  const isDump = ({ path }: { path: string }) =>
    /(schema\.rb|\.sql)$/.test(path) && !/^\d/.test(baseOf(path));
  // The migrations of an engine are in the dump of the application around it.
  const dumped = apps.flatMap(([app, all]) => (all.some(isDump) ? app : []));
  return apps.flatMap(([app, all]) =>
    dumped.some((outer) => app.startsWith(outer))
      ? replay(all.filter(isDump))
      : replay(
          all.sort(
            (a, b) =>
              Number.parseInt(baseOf(a.path), 10) - Number.parseInt(baseOf(b.path), 10) ||
              compareText(a.path, b.path),
          ),
        ),
  );
}

function classesOf(file: SourceFile): RubyClass[] {
  const { path, facts } = file;
  const models = recordFacts.of(file)?.models;
  return (isInMigration(path) || recordFacts.of(file)?.changes ? [] : (facts.scopes ?? [])).flatMap(
    ({ nesting: [name], superclass, mixins }) => {
      const model = models?.find((each) => each.name === name);
      if (!name || !(superclass || model || mixins.length > 0)) return [];
      const line =
        facts.symbols.find((each) => lastPart(each.name, '::') === lastPart(name, '::'))?.loc.start ?? 1;
      return { name, path, line, file, bases: [...(superclass ? [superclass] : []), ...mixins], model };
    },
  );
}

export const findEntities: FindEntities<Change> = (sources) => {
  const tables = tablesOf(sources);
  const tableNames = new Map(tables.map(({ name }) => [squash(name), name]));
  const classes = sources.files.flatMap(classesOf);
  // Acronyms are spelled as the application likes: `api_key` may name `APIKey`.
  const named = groupBy(classes, ({ name }) => squash(name));
  const lookUp = (from: RubyClass, written: string, but?: RubyClass): RubyClass | undefined => {
    for (let scope = written.startsWith('::') ? '' : from.name; ; scope = outerOf(scope)) {
      const full = squash(`${scope}::${written}`.replace(/^:+/, ''));
      const found = nearestTo(from.path, named.get(full)?.filter(({ name }) => name !== but?.name) ?? []);
      if (found || scope === '') return found;
    }
  };
  const resolve: Resolve<RecordModel> = (from, written) => lookUp(from, written, from);
  const hierarchy = hierarchyOf(resolve);
  const { lineageOf, foreignBasesOf } = hierarchy;
  const isEntity = memoize(
    (each: RubyClass) =>
      !each.model?.abstract &&
      !each.name.endsWith('ApplicationRecord') &&
      lineageOf(each).some((one) => foreignBasesOf(one).some((base) => ROOT.test(base))),
  );

  function tableOf(each: RubyClass): string | undefined {
    const lineage = lineageOf(each);
    const naming = lineage.find(({ model }) => model?.hasTable);
    if (naming) return naming.model?.table;
    const { name } = lineage.findLast(isEntity) ?? each;
    const word = snakeCase(lastPart(name, '::'));
    const outer = named.get(squash(outerOf(name))) ?? [];
    const nested = `${snakeCase(outerOf(name)).replaceAll('::', '_')}_`;
    const prefix = outer.some(isEntity)
      ? nested
      : (outer.find(({ model }) => model?.prefix)?.model?.prefix ?? '');
    // Engines and an application's own inflections change the name, and the schema shows how.
    const candidates = [prefix, nested].flatMap((start) => [
      start + pluralOf(word),
      `${start}${word}s`,
      start + word,
    ]);
    return candidates.map((table) => tableNames.get(squash(table))).find(Boolean) ?? candidates[0];
  }

  const models = classes.filter(isEntity).map((own): Found => {
    const table = tableOf(own);
    const parent = lineageOf(own).find((each) => each !== own && isEntity(each));
    const entity = entityOf(own, hierarchy, { table, parent, targetOf: ({ target }) => lookUp(own, target) });
    const relations = entity.relations.flatMap((relation) => {
      const other = named.get(squash(relation.target))?.find(isEntity);
      // The target of a `through` association is a guess unless a model of that name exists.
      if (relation.kind === 'many-to-many' && relation.through === undefined && !other) return [];
      return relation.through === ''
        ? { ...relation, through: other && [table, tableOf(other)].sort().join('_') }
        : relation;
    });
    return { ...entity, relations, form: 'bare' };
  });
  return [...models, ...tables];
};
