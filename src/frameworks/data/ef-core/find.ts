import { append, groupBy, memoize, reachableFrom } from '../../../model/collections.js';
import type { Relation } from '../../../model/dna.js';
import type { FindEntities, Found } from '../../orm.js';
import { byLinks, type Class, declaredClasses, hierarchyOf, isInMigration } from '../shared/classes.js';
import { lastOfEach, plainType } from '../shared/model.js';
import { type Mapping, mappings, type Shape, shapes } from './read.js';

type Poco = Class<Shape>;

interface Property {
  name: string;
  type: string;
  isList: boolean;
  isComputed: boolean;
  /** The project's class that it holds, or holds a list of. */
  held?: Poco;
}

const LIST = /^(?:[\w.]*(?:Collection|List|Set|Enumerable)<([\w.]+)>|([\w.]+)\[\])\??$/;

export const findEntities: FindEntities = ({ files }) => {
  const classes = declaredClasses(files, shapes.of);
  const parts = groupBy(classes, ({ name, file }) => `${file.facts.namespace} ${name}`);
  const partsOf = (each: Poco) => parts.get(`${each.file.facts.namespace} ${each.name}`) ?? [each];
  const linked = byLinks(classes);
  /** A partial class is known by its first part. */
  const resolve = (from: Poco, written: string) => {
    const found = linked(from, written);
    return found && partsOf(found)[0];
  };
  const { lineageOf } = hierarchyOf(resolve);

  const mappingsOf = new Map<Poco, Mapping[]>();
  for (const file of files) {
    const from = { name: '', path: file.path, line: 1, file, bases: [] };
    for (const mapping of isInMigration(file.path) ? [] : (mappings.of(file) ?? [])) {
      const entity = resolve(from, mapping.type);
      if (entity) append(mappingsOf, entity, mapping);
    }
  }

  const declaredIn = memoize((part: Poco) =>
    part.file.facts.symbols.flatMap(
      ({ name, kind, parent, exported, signature = '', decorators }): Property | [] => {
        if (kind !== 'variable' || parent !== part.name || !exported || decorators?.includes('NotMapped'))
          return [];
        const type = signature.replace(/^: /, '');
        const [, listed, inArray] = LIST.exec(type) ?? [];
        const item = listed ?? inArray ?? type.replace(/\?$/, '');
        const isComputed = part.model?.computed.includes(name) ?? false;
        const held = item === part.name ? partsOf(part)[0] : resolve(part, item);
        return { name, type, isList: Boolean(listed ?? inArray), isComputed, held };
      },
    ),
  );
  const propertiesOf = memoize((each: Poco): Property[] => {
    const settings = lineageOf(each).flatMap((one) => mappingsOf.get(one) ?? []);
    return lastOfEach(lineageOf(each).toReversed().flatMap(partsOf).flatMap(declaredIn))
      .filter(({ name }) => !settings.some(({ ignored }) => ignored?.includes(name)))
      .map((one) =>
        settings.some(({ owned }) => owned?.includes(one.name)) ? { ...one, held: undefined } : one,
      );
  });
  const hasKey = (each: Poco) =>
    propertiesOf(each).some(({ name }) => name === 'Id' || name === `${each.name}Id`);
  // The context also takes in what its entities lead to.
  const ledTo = (each: Poco | undefined) =>
    each
      ? propertiesOf(each).flatMap(({ held, isComputed, isList }) =>
          held && (isList || !isComputed) && hasKey(held) ? held : [],
        )
      : mappingsOf.keys();
  const entities = new Set(
    [...reachableFrom<Poco | undefined>(undefined, ledTo)].filter((each) => each !== undefined),
  );

  const namedTable = (each: Poco) =>
    mappingsOf.get(each)?.find(({ table }) => table)?.table ??
    partsOf(each).find(({ model }) => model?.table)?.model?.table;

  function kindOf({ isList, name }: Property, own: Poco, other: Poco): Relation['kind'] {
    const back = propertiesOf(other).filter(
      (each) => each.held === own && (other !== own || each.name !== name),
    );
    if (isList)
      return back.length > 0 && back.every((each) => each.isList) && other !== own
        ? 'many-to-many'
        : 'one-to-many';
    return back.length > 0 && back.every((each) => !each.isList) ? 'one-to-one' : 'many-to-one';
  }

  return [...entities].map((own) => {
    const line = lineageOf(own).filter((each) => entities.has(each));
    const [, parent] = line;
    const root = line.at(-1) ?? own;
    const table =
      line.map(namedTable).find(Boolean) ?? mappingsOf.get(root)?.find(({ set }) => set)?.set ?? root.name;
    const entity: Found = {
      name: own.name,
      path: own.path,
      line: own.line,
      table,
      extends: parent?.name,
      fields: [],
      relations: [],
    };
    for (const property of propertiesOf(own)) {
      const { name, type, held, isList, isComputed } = property;
      if (parent && propertiesOf(parent).some((each) => each.name === name)) continue;
      if (held && entities.has(held) && (isList || !isComputed)) {
        const kind = kindOf(property, own, held);
        const through = kind === 'many-to-many' ? [own.name, held.name].sort().join('') : undefined;
        entity.relations.push({ name, kind, target: held.name, targetPath: held.path, through });
      } else if (!isComputed) entity.fields.push({ name, type: plainType(type) });
    }
    return entity;
  });
};
