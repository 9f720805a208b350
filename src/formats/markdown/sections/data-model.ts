import { squash } from '../../../languages/shared/inflect.js';
import { append, lazy, unique } from '../../../model/collections.js';
import type { Entity, Relation } from '../../../model/dna.js';
import { entityGraph } from '../../../model/entities.js';
import { counted } from '../../../model/text.js';
import { name } from '../../escape.js';
import { baseFor } from '../names.js';
import { type Block, list } from '../section.js';
import { SHORT_BRIEF, type View } from '../view.js';

/** How many fields, and how many entities of each relation, a line names in a short brief and in a longer one. */
const NAMED = { short: { fields: 3, entities: 3 }, long: { fields: 10, entities: 6 } };
const USEFUL_ENTITIES = 12;
/** Every entity has these, or a relation already tells of them. */
const PLUMBING = /^(id|_id|(created|updated|deleted|modified|inserted)_?(at|on)?)$|_id$/i;
const KEY = /[a-z]I[dD]$/;

const VERBS = ['extends', 'belongs to', 'has one', 'has many', 'many-to-many', 'subtypes'] as const;
type Verb = (typeof VERBS)[number];

/** How a relation reads from its own side and from the other. */
const READINGS: Record<Relation['kind'], [Verb, Verb]> = {
  'many-to-one': ['belongs to', 'has many'],
  'one-to-many': ['has many', 'belongs to'],
  'one-to-one': ['has one', 'has one'],
  'many-to-many': ['many-to-many', 'many-to-many'],
};

function some(names: string[], most: number): string {
  const shown = names.length > most + 1 ? names.slice(0, most) : names;
  return shown.map(name).join(', ') + (shown.length < names.length ? ` +${names.length - most}` : '');
}

/** Whether a table's name is what anyone would guess from its entity's. */
function isUsual(table: string, entity: string): boolean {
  const stem = squash(entity).replace(/(entity|model|table|y)$/, '');
  return squash(table).startsWith(stem) && squash(table).length <= stem.length + 'ies'.length;
}

export function dataModel({ dna, budget, focusFirst }: View): Block[] {
  const { entities = [] } = dna;
  const { ranked, targetOf, parentOf } = entityGraph(entities);
  const most = budget <= SHORT_BRIEF ? NAMED.short : NAMED.long;

  /** What each entity declares, then what only the other side does. Both come with the most connected first. */
  const linksOf = lazy(() => {
    const links = new Map<Entity, { verb: Verb; other: string }[]>();
    const rankOf = new Map(ranked.map((entity, rank) => [entity.name, rank]));
    for (const entity of ranked) {
      const parent = parentOf(entity);
      if (entity.extends) append(links, entity, { verb: 'extends', other: entity.extends });
      if (parent) append(links, parent, { verb: 'subtypes', other: entity.name });
      for (const relation of entity.relations) {
        const [own, back] = READINGS[relation.kind];
        const other = targetOf(relation);
        append(links, entity, { verb: own, other: relation.target });
        if (other && !other.relations.some((each) => targetOf(each) === entity))
          append(links, other, { verb: back, other: entity.name });
      }
    }
    const rank = ({ other }: { other: string }) => rankOf.get(other) ?? 0;
    for (const own of links.values()) own.sort((a, b) => rank(a) - rank(b));
    return links;
  });

  function describe(entity: Entity, place: string | undefined): string {
    // Each other entity is named once, by the first verb that fits.
    const links = (linksOf().get(entity) ?? []).toSorted(
      (a, b) => VERBS.indexOf(a.verb) - VERBS.indexOf(b.verb),
    );
    const verbOf = new Map(links.toReversed().map(({ other, verb }) => [other, verb]));
    const fields = entity.fields
      .map((field) => field.name)
      .filter((field) => !PLUMBING.test(field) && !KEY.test(field))
      .filter((field) => !entity.relations.some((relation) => relation.name === field));
    const relations = VERBS.flatMap((verb) => {
      const others = unique(
        links.flatMap((link) => (link.verb === verb && verbOf.get(link.other) === verb ? link.other : [])),
      );
      return others.length > 0 ? `${verb} ${some(others, most.entities)}` : [];
    });
    const table =
      entity.table && !entity.extends && !isUsual(entity.table, entity.name) && `table ${name(entity.table)}`;
    const notes = [place, table].filter(Boolean).join(', ');
    const facts = [some(fields, most.fields), ...relations].filter(Boolean).join('; ');
    return `${name(entity.name)}${notes && ` (${notes})`}${facts && `: ${facts}`}`;
  }

  const ordered = focusFirst(ranked, ({ path }) => [path]);
  const render = (count: number): string[] => {
    const shown = ordered.slice(0, count);
    const paths = unique(shown.map(({ path }) => path));
    const base = baseFor(paths);
    const [only] = paths.length === 1 && count > 1 ? paths : [];
    const sources = unique(shown.map(({ source }) => source))
      .map(name)
      .join(', ');
    const label = `${counted(entities.length, 'entity', 'entities')}, from ${sources}${only ? ` (in ${name(only)})` : base.note}:`;
    const isImplied = ({ name, path }: Entity) =>
      only || (base.folder && squash(path).startsWith(`${squash(`${base.folder}/${name}`)}.`));
    const lines = () =>
      shown.map((entity) => describe(entity, isImplied(entity) ? undefined : base.short(entity.path)));
    return list(label, ordered, lines).render(count);
  };
  return [
    { size: ordered.length, useful: USEFUL_ENTITIES * Math.max(1, Math.floor(budget / SHORT_BRIEF)), render },
  ];
}
