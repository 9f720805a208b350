// What became of the data model.
import { groupBy } from '../model/collections.js';
import type { DnaOutput, Entity, Relation } from '../model/dna.js';
import { addedAndRemoved } from './side.js';
import type { ChangedEntity, DnaDiff } from './types.js';

const SKELETON_LAYER = 1;

/** Tried in turn. A table is what stays when a class is renamed, or when a model is written for it. */
const IDENTITIES: ((entity: Entity) => string | undefined)[] = [
  ({ name, path }) => `${name} ${path}`,
  ({ name, table }) => `${name} ${table}`,
  ({ name }) => name,
  ({ table, extends: parent }) => (parent ? undefined : table),
];

const brokenSchemas = ({ diagnostics }: DnaOutput): string[] =>
  diagnostics.flatMap(({ kind, path }) => (kind === 'schema' && path) || []);

function changeOf(old: Entity, now: Entity): ChangedEntity[] {
  const typeOf = new Map(old.fields.map(({ name, type }) => [name, type]));
  const retyped = now.fields.flatMap(({ name, type: after }) => {
    const before = typeOf.get(name);
    return before && after && before !== after ? { name, before, after } : [];
  });
  const fields = { ...addedAndRemoved(old.fields, now.fields, ({ name }) => name), changed: retyped };
  const keyOf = ({ name, kind, target }: Relation) => `${name} ${kind} ${target}`;
  const relations = addedAndRemoved(old.relations, now.relations, keyOf);
  const was = {
    ...(old.name !== now.name && { oldName: old.name }),
    ...(old.table && now.table && old.table !== now.table && { oldTable: old.table }),
  };
  const lists = [...Object.values(fields), ...Object.values(relations), Object.keys(was)];
  const { name, path, table } = now;
  return lists.some(({ length }) => length > 0) ? [{ name, path, table, ...was, fields, relations }] : [];
}

/** Nothing where a side could not record its entities. */
export function entityChanges(
  before: DnaOutput,
  after: DnaOutput,
  warn: (warning: string) => void,
): Pick<DnaDiff, 'entityChanges'> {
  if (
    ![before, after].every(({ entities, settings }) => entities && settings.layers.includes(SKELETON_LAYER))
  )
    return {};
  const [removed, added] = [new Set(before.entities), new Set(after.entities)];
  const changed: ChangedEntity[] = [];
  for (const identityOf of IDENTITIES) {
    const candidates = groupBy(removed, identityOf);
    for (const now of added) {
      const identity = identityOf(now);
      const old = identity === undefined ? undefined : candidates.get(identity)?.shift();
      if (!old) continue;
      removed.delete(old);
      added.delete(now);
      changed.push(...changeOf(old, now));
    }
  }
  // What a broken file hides has not gone, and what its repair shows is not new.
  const { added: broken, removed: repaired } = addedAndRemoved(brokenSchemas(before), brokenSchemas(after));
  for (const path of broken)
    warn(`${path} could not be read whole, so its entities are not reported as removed.`);
  const outside = (paths: string[], entities: Set<Entity>) =>
    [...entities].filter(({ path }) => !paths.includes(path));
  return { entityChanges: { added: outside(repaired, added), removed: outside(broken, removed), changed } };
}
