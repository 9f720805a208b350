// Questions about the data model that the analysis and its reports share.
import { groupBy } from './collections.js';
import type { Entity, Relation } from './dna.js';
import { commonFolder } from './paths.js';

/** The candidate in the same file, or else the first of those that share most folders with `path`. */
export function nearestTo<T extends { path: string }>(path: string, candidates: readonly T[]): T | undefined {
  if (candidates.length < 2) return candidates[0];
  const closeness = (other: T) => (other.path === path ? path : commonFolder([path, other.path])).length;
  return candidates.reduce((best, each) => (closeness(each) > closeness(best) ? each : best));
}

export interface EntityGraph {
  /** Nothing where the other side is a library's. */
  targetOf(relation: Relation): Entity | undefined;
  parentOf(entity: Entity): Entity | undefined;
  /** Those with relations to or from the most others first, then those with most fields. */
  ranked: Entity[];
}

export function entityGraph(entities: readonly Entity[]): EntityGraph {
  const named = groupBy(entities, ({ name }) => name);
  const targetOf = ({ target, targetPath }: Relation) =>
    named.get(target)?.find(({ path }) => path === (targetPath ?? path));
  const parentOf = (entity: Entity) =>
    nearestTo(entity.path, named.get(entity.extends ?? '')?.filter((each) => each !== entity) ?? []);
  const neighbours = new Map(entities.map((entity) => [entity, new Set<Entity>()]));
  for (const entity of entities) {
    for (const other of [...entity.relations.map(targetOf), parentOf(entity)]) {
      if (!other || other === entity) continue;
      neighbours.get(entity)?.add(other);
      neighbours.get(other)?.add(entity);
    }
  }
  const degree = (entity: Entity) => neighbours.get(entity)?.size ?? 0;
  const ranked = entities.toSorted((a, b) => degree(b) - degree(a) || b.fields.length - a.fields.length);
  return { targetOf, parentOf, ranked };
}
