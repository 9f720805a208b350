import { groupBy } from '../../../model/collections.js';
import type { Relation } from '../../../model/dna.js';
import { dirOf } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';
import { lastPart } from '../../../model/text.js';
import type { FindEntities, Found } from '../../orm.js';
import { type Class, declaredClasses, hierarchyOf } from '../shared/classes.js';
import { lastOfEach, pluralOf, snakeCase } from '../shared/model.js';
import { gormFacts, type Struct, type StructField } from './read.js';

type Go = Class<Struct>;

const GORM_MODEL: StructField[] = [
  { name: 'ID', type: 'uint' },
  { name: 'CreatedAt', type: 'time.Time' },
  { name: 'UpdatedAt', type: 'time.Time' },
  { name: 'DeletedAt', type: 'gorm.DeletedAt' },
];
const BOOKKEEPING = /^(ID|Id|UUID|(Creat|Updat|Delet|Modifi)\w+)$/;

/** For a struct in a file with no sign of GORM, what the language has recorded of its fields. */
function plainStruct({ name, file }: Go): Struct {
  const types = (file.facts.types ?? []).filter(([key]) => key.startsWith(`${name}.`));
  const isMethod = (member: string) =>
    file.facts.symbols.some((each) => each.parent === name && each.name === member);
  const members = types.map(([key, type]) => ({ name: lastPart(key), type, held: type }));
  return {
    name,
    fields: members.filter((each) => /^\p{Lu}/u.test(each.name) && !isMethod(each.name)),
    embeds: members.flatMap((each) => (each.name === '' ? each.type : [])),
    isTagged: false,
    hasKey: false,
  };
}

export const findEntities: FindEntities = ({ files }) => {
  const classes = declaredClasses(files, (file) => gormFacts.of(file)?.structs);
  for (const each of classes) {
    each.model ??= plainStruct(each);
    each.bases = each.model.embeds;
  }
  const named = groupBy(classes, ({ name }) => name);
  const lookUp = (from: SourceFile, written: string) =>
    named
      .get(lastPart(written))
      ?.find(({ path }) =>
        written.includes('.')
          ? dirOf(path) !== dirOf(from.path) && from.links.some(({ to }) => to === path)
          : dirOf(path) === dirOf(from.path),
      );
  const { lineageOf } = hierarchyOf<Struct>((from, written) => lookUp(from.file, written));
  const migrated = new Set(
    files.flatMap((file) => gormFacts.of(file)?.migrated.map((name) => lookUp(file, name)) ?? []),
  );
  const tables = new Map(
    files.flatMap(
      (file) => gormFacts.of(file)?.tables.map(([name, table]) => [lookUp(file, name), table] as const) ?? [],
    ),
  );

  const embedded = new Set(classes.flatMap((each) => lineageOf(each).slice(1)));
  const hasModel = (each: Go) => each.bases.includes('gorm.Model');
  const isBase = (each: Go) =>
    embedded.has(each) &&
    (/Base|Model$|Common/i.test(each.name) ||
      each.model?.fields.every(({ name }) => BOOKKEEPING.test(name)) === true);
  function isEntity(each: Go): boolean {
    const lineage = lineageOf(each);
    if (migrated.has(each)) return true;
    if (tables.has(each)) return lineage.some((one) => one.model?.isTagged || hasModel(one));
    // One that embeds an entity is a view of it.
    const holder = lineage.find((one) => one.model?.hasKey || hasModel(one));
    if (!holder || isBase(each) || lineage.slice(1).some((one) => migrated.has(one) || tables.has(one)))
      return false;
    return holder === each
      ? hasModel(each) || !each.model?.fields.every(({ name }) => BOOKKEEPING.test(name))
      : isBase(holder);
  }
  const entities = new Set(classes.filter(isEntity));
  // GORM makes a table of whatever an association leads to.
  const hasField = (each: Go, wanted: string) =>
    lineageOf(each).some(({ model }) =>
      model?.fields.some(({ name }) => name.toLowerCase() === wanted.toLowerCase()),
    );
  for (const own of entities) {
    for (const { name, held = '', through, isColumn } of own.model?.fields ?? []) {
      const other = isColumn ? undefined : lookUp(own.file, held);
      if (!other || !hasField(other, 'ID')) continue;
      if (through || hasField(own, `${name}ID`) || hasField(other, `${own.name}ID`)) entities.add(other);
    }
  }

  return [...entities].map((own) => {
    const table = tables.has(own) ? (tables.get(own) ?? undefined) : pluralOf(snakeCase(own.name));
    const entity: Found = {
      name: own.name,
      path: own.path,
      line: own.line,
      table,
      fields: [],
      relations: [],
    };
    const fields = lastOfEach(
      lineageOf(own)
        .toReversed()
        .flatMap((each) =>
          [...(hasModel(each) ? GORM_MODEL : []), ...(each.model?.fields ?? [])].map((field) => ({
            ...field,
            file: each.file,
          })),
        ),
    );
    for (const { name, type = '', held = '', through, isColumn, file } of fields) {
      const other = isColumn ? undefined : lookUp(file, held);
      if (!other || !entities.has(other)) {
        entity.fields.push({ name, type });
        continue;
      }
      const hasKey = fields.some((each) => each.name.toLowerCase() === `${name}id`.toLowerCase());
      const isKeyedBack = other.model?.fields.some(
        (each) => each.name.toLowerCase() === `${own.name}id`.toLowerCase(),
      );
      const toOne: Relation['kind'] = !hasKey && isKeyedBack ? 'one-to-one' : 'many-to-one';
      const kind = through ? 'many-to-many' : type.includes('[]') ? 'one-to-many' : toOne;
      entity.relations.push({ name, kind, target: other.name, targetPath: other.path, through });
    }
    return entity;
  });
};
