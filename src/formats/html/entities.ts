import type { Entity, EntityField, Relation } from '../../model/dna.js';
import { entityGraph } from '../../model/entities.js';

export interface ReportEntity extends Pick<Entity, 'name' | 'path' | 'line' | 'table'> {
  fields: EntityField[];
  /** `to` is absent where the target is a library's. */
  links: { name: string; kind: Relation['kind'] | 'extends'; target: string; to?: number }[];
}

/** The most connected first. */
export function describeEntities(entities: readonly Entity[] = []): ReportEntity[] {
  const { ranked, targetOf, parentOf } = entityGraph(entities);
  const ids = new Map<Entity | undefined, number>(ranked.map((entity, id) => [entity, id]));
  return ranked.map((entity) => {
    const { name, path, line, table, fields, relations, extends: parent } = entity;
    const links: ReportEntity['links'] = relations.map((relation) => ({
      name: relation.name,
      kind: relation.kind,
      target: relation.target,
      to: ids.get(targetOf(relation)),
    }));
    if (parent) links.unshift({ name: '', kind: 'extends', target: parent, to: ids.get(parentOf(entity)) });
    return { name, path, line, table, fields, links };
  });
}
