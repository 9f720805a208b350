// Some entities as boxes with their first fields. An arrow points from the many to the one.
import { Graph, layout } from '@dagrejs/dagre';
import { clip } from '../../../model/text.js';
import type { ReportEntity } from '../entities.js';
import { classes, svg } from './dom.js';
import { type Box, routeAmong } from './module-routes.js';
import { report } from './state.js';

const FIELDS_IN_A_BOX = 5;
const LONGEST_LABEL = 28;
/** In pixels. A character's width is that of the fixed-width fonts in styles/entities.css. */
const SIZE = { head: 24, row: 15, character: 7.3, padding: 9, margin: 14 };
const LEAST_SCALE = 0.72;

interface Edge {
  from: number;
  to: number;
  style?: 'both' | 'inherits';
  titles: string[];
}

function rowsOf({ fields }: ReportEntity): string[] {
  const shown = fields.length > FIELDS_IN_A_BOX + 1 ? fields.slice(0, FIELDS_IN_A_BOX) : fields;
  const rest = shown.length < fields.length ? [`+${fields.length - shown.length} more`] : [];
  return [...shown.map(({ name }) => clip(name, LONGEST_LABEL)), ...rest];
}

/** One for each pair, however many relations join it. */
function edgesAmong(shown: ReadonlyMap<number, ReportEntity>): Edge[] {
  const edges = new Map<string, Edge>();
  const links = [...shown].flatMap(([id, entity]) => entity.links.map((link) => ({ ...link, id, entity })));
  // The first link of a pair gives its arrow, so those that show who holds the key go first.
  const isVague = ({ kind }: { kind: string }) => Number(kind === 'one-to-one' || kind === 'many-to-many');
  for (const { id, entity, name, kind, target, to } of links.sort((a, b) => isVague(a) - isVague(b))) {
    if (to === undefined || to === id || !shown.has(to)) continue;
    const key = [id, to].sort().join();
    const ends = kind === 'one-to-many' ? { from: to, to: id } : { from: id, to };
    const style = kind === 'extends' ? 'inherits' : kind === 'many-to-many' ? 'both' : undefined;
    const edge = edges.get(key) ?? { ...ends, style, titles: [] };
    edge.titles.push(`${entity.name}${name && `.${name}`}: ${kind} ${target}`);
    edges.set(key, edge);
  }
  return [...edges.values()];
}

function boxElement(entity: ReportEntity, box: Box, isPicked: boolean, onPick: () => void): SVGElement {
  const [x, y] = [box.x - box.width / 2, box.y - box.height / 2];
  const element = svg(
    'g',
    {
      class: classes('entity', isPicked && 'picked'),
      tabindex: 0,
      role: 'button',
      'aria-label': entity.name,
    },
    svg('rect', { x, y, width: box.width, height: box.height, rx: 6 }),
    svg(
      'text',
      { class: 'name', x: x + SIZE.padding, y: y + SIZE.head / 2 + 1 },
      clip(entity.name, LONGEST_LABEL),
    ),
    rowsOf(entity).map((row, at) =>
      svg('text', { x: x + SIZE.padding, y: y + SIZE.head + (at + 0.5) * SIZE.row }, row),
    ),
  );
  element.addEventListener('click', onPick);
  element.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    onPick();
  });
  return element;
}

export function entityPicture(
  ids: number[],
  picked: number | undefined,
  onPick: (id: number) => void,
): SVGElement {
  const shown = new Map([...report.entities.entries()].filter(([id]) => ids.includes(id)));
  const edges = edgesAmong(shown);
  const graph = new Graph();
  graph.setGraph({ rankdir: 'RL', nodesep: 14, edgesep: 7, ranksep: 46 });
  for (const [id, entity] of shown) {
    const rows = rowsOf(entity);
    const longest = Math.min(
      LONGEST_LABEL,
      Math.max(entity.name.length, ...rows.map(({ length }) => length)),
    );
    const height = SIZE.head + rows.length * SIZE.row + (rows.length > 0 ? SIZE.padding / 2 : 0);
    graph.setNode(String(id), { width: longest * SIZE.character + 2 * SIZE.padding, height });
  }
  for (const { from, to } of edges) graph.setEdge(String(from), String(to), {});
  layout(graph);

  const boxOf = (id: number): Box => graph.node(String(id));
  const bendsOf = ({ from, to }: Edge): Box[] => graph.edge(String(from), String(to)).points.slice(1, -1);
  // With a margin, each link ends in a straight piece, from which its arrowhead takes its direction.
  const route = routeAmong(
    ids.map(boxOf).map((box) => ({ ...box, width: box.width + SIZE.margin })),
    'LR',
  );
  const parts = [...ids.map(boxOf), ...edges.flatMap(bendsOf)];
  const left = Math.min(...parts.map(({ x, width = 0 }) => x - width / 2)) - SIZE.margin;
  const top = Math.min(...parts.map(({ y, height = 0 }) => y - height / 2)) - SIZE.margin;
  const width = Math.max(...parts.map(({ x, width = 0 }) => x + width / 2)) + SIZE.margin - left;
  const height = Math.max(...parts.map(({ y, height = 0 }) => y + height / 2)) + SIZE.margin - top;

  const arrow = {
    viewBox: '0 0 8 8',
    refX: 7,
    refY: 4,
    markerWidth: 7,
    markerHeight: 7,
    orient: 'auto-start-reverse',
  };
  const picture = svg(
    'svg',
    {
      class: 'entities',
      viewBox: `${left} ${top} ${width} ${height}`,
      role: 'group',
      'aria-label': 'Entities and their relations',
    },
    svg('defs', {}, svg('marker', { id: 'arrow-entity', ...arrow }, svg('path', { d: 'M0,0L8,4L0,8z' }))),
    edges.map((edge) =>
      svg(
        'path',
        {
          class: classes('relation', edge.style, (edge.from === picked || edge.to === picked) && 'lit'),
          d: route(boxOf(edge.from), boxOf(edge.to), bendsOf(edge)),
        },
        svg('title', {}, edge.titles.join('\n')),
      ),
    ),
    Array.from(shown, ([id, entity]) => boxElement(entity, boxOf(id), id === picked, () => onPick(id))),
  );
  Object.assign(picture.style, { maxWidth: `${width}px`, minWidth: `${width * LEAST_SCALE}px` });
  return picture;
}
