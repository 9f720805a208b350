import type { ChangedEntity, DnaDiff } from '../../diff/types.js';
import type { Entity, Relation } from '../../model/dna.js';
import { type Block, named, openList } from './blocks.js';

const NAMES_IN_A_ROW = 12;

function some(label: string, items: string[]): string[] {
  const rest = items.length > NAMES_IN_A_ROW ? [`${items.length - NAMES_IN_A_ROW} more`] : [];
  return items.length > 0 ? [`${label} ${[...items.slice(0, NAMES_IN_A_ROW), ...rest].join(', ')}`] : [];
}

const namesOf = (items: { name: string }[]): string[] => items.map(({ name }) => named(name));
const relationRow = ({ name, kind, target }: Relation): string => `${named(name)} (${kind} ${named(target)})`;

const row = (verb: string, { name, path }: Entity | ChangedEntity, facts: string[]): string =>
  `${verb} ${named(name)} in ${named(path)}${facts.length > 0 ? `: ${facts.join('; ')}` : ''}`;

function changedRow(entity: ChangedEntity): string {
  const { oldName, oldTable, table = '', fields, relations } = entity;
  return row('changed', entity, [
    ...(oldName ? [`was ${named(oldName)}`] : []),
    ...(oldTable ? [`table ${named(oldTable)} → ${named(table)}`] : []),
    ...some('removed', namesOf(fields.removed)),
    ...some('added', namesOf(fields.added)),
    ...some(
      'retyped',
      fields.changed.map(({ name, before, after }) => `${named(name)} ${named(before)} → ${named(after)}`),
    ),
    ...some('removed relation', relations.removed.map(relationRow)),
    ...some('added relation', relations.added.map(relationRow)),
  ]);
}

export function entityBlock({ entityChanges }: DnaDiff): Block {
  const { added = [], removed = [], changed = [] } = entityChanges ?? {};
  return openList('Data model', [
    ...removed.map((entity) => row('removed', entity, [])),
    ...changed.map(changedRow),
    ...added.map((entity) => row('added', entity, some('with', namesOf(entity.fields)))),
  ]);
}
