import { formatNumber } from '../../../model/text.js';
import type { ReportEntity } from '../entities.js';
import { legendKey } from './colours.js';
import { button, type Child, card, el, setChildren } from './dom.js';
import { entityPicture } from './entity-graph.js';
import { fileLink, group, pathLabel } from './lists.js';
import { report } from './state.js';

/** More boxes than this make a tangle. The others are a click away. */
const MOST_DRAWN = 12;

function details(entity: ReportEntity): Child[] {
  const file = report.files.find(({ path }) => path === entity.path);
  const hint = (text = '') => el('span', { class: 'hint' }, text);
  return [
    el(
      'p',
      {},
      el('strong', {}, entity.name),
      entity.table && hint(`table ${entity.table}`),
      file ? fileLink(file) : pathLabel(entity.path),
    ),
    group('Fields', entity.fields, ({ name, type }) => [el('span', {}, name), hint(type)]),
    group('Relations', entity.links, ({ name, kind, target }) => [
      el('span', {}, name),
      hint(`${kind} ${target}`),
    ]),
  ];
}

export function entitiesCard(): HTMLElement | undefined {
  const { entities } = report;
  if (entities.length === 0) return undefined;
  const stage = el('div', { class: 'stage' });
  const about = el('div', { class: 'entity-details' });
  const rest = el('p', { class: 'chips' });
  const hint = el('span', { class: 'hint' });
  const leadsTo = (from: number, to: number) => entities[from]?.links.some((link) => link.to === to);

  function show(picked?: number): void {
    const all = [...entities.keys()];
    const near =
      picked === undefined
        ? all
        : [picked, ...all.filter((id) => id !== picked && (leadsTo(id, picked) || leadsTo(picked, id)))];
    const drawn = near.slice(0, MOST_DRAWN);
    const pick = (id: number) => {
      show(id === picked ? undefined : id);
      stage.querySelector<SVGElement>('.picked')?.focus();
    };
    setChildren(stage, entityPicture(drawn, picked, pick));
    const chips = entities.flatMap(({ name, path }, id) =>
      drawn.includes(id) ? [] : button({ class: 'chip', title: path }, () => pick(id), name),
    );
    setChildren(rest, chips.length > 0 && el('span', { class: 'hint' }, 'Not drawn:'), chips);
    const entity = picked === undefined ? undefined : entities[picked];
    setChildren(about, entity ? details(entity) : []);
    const extent =
      drawn.length < all.length ? `The ${drawn.length} most connected of ${formatNumber(all.length)}. ` : '';
    hint.textContent = entity
      ? 'Pick it again to go back.'
      : `${extent}Pick one for its fields and neighbours.`;
  }

  show();
  const inherits = entities.some(({ links }) => links.some(({ kind }) => kind === 'extends'));
  const legend = el(
    'div',
    { class: 'legend' },
    legendKey('refers to', 'line'),
    inherits && legendKey('extends', 'line types'),
  );
  return card('entities', 'Data model', [], stage, about, rest, el('footer', {}, legend, hint));
}
