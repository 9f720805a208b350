// Subcommands, GraphQL operations and gRPC services, a line for each kind.
import { groupBy, unique } from '../../../model/collections.js';
import type { InterfaceEntry } from '../../../model/dna.js';
import { commonFolder } from '../../../model/paths.js';
import { code, name } from '../../escape.js';
import { folderName } from '../names.js';
import { type Block, more } from '../section.js';
import { headOf, type View } from '../view.js';

const LABELS: Record<InterfaceEntry['kind'], string> = {
  command: 'Subcommands',
  graphql: 'GraphQL',
  grpc: 'gRPC',
};
/** In a short brief. */
const MOST_NAMES = 24;
/** More commands under one are only counted. */
const MOST_INNER = 6;

/** What code calls its program, and no user does. */
const ANY_PROGRAM = /^(cli|main|app|root|program|parser)$/;

interface Item {
  group: string;
  text: string;
}

function placeOf(entries: InterfaceEntry[]): string {
  const [first = '', ...others] = unique(entries.map(({ path }) => path));
  const folder = commonFolder([first, ...others]);
  return others.length === 0 ? ` in ${name(first)}` : folder && ` in ${folderName(folder)}`;
}

/** `remote (add, list)`. */
function itemsOf(group: string, entries: InterfaceEntry[]): Item[] {
  const words = unique(entries.map((each) => each.name)).map((each) => each.split(' '));
  return Array.from(
    groupBy(words, ([first = '']) => first),
    ([first, own]) => {
      const inner = unique(own.flatMap(([, second]) => second ?? []));
      const within = inner.length > MOST_INNER ? `${inner.length} commands` : inner.map(shown).join(', ');
      return { group, text: within ? `${shown(first)} (${within})` : shown(first) };
    },
  );
}

/** A colon is safe, and usual in the name of a command. */
const shown = (word: string): string => (/^[a-z\d]+(?:[:-][a-z\d]+)*$/i.test(word) ? word : name(word));

function block(kind: InterfaceEntry['kind'], entries: InterfaceEntry[], view: View): Block {
  const groups = [...groupBy(entries, ({ group = '' }) => (ANY_PROGRAM.test(group) ? '' : group))].sort(
    (a, b) => b[1].length - a[1].length,
  );
  // The groups take turns, so that each is named.
  const items = groups
    .flatMap(([group, own]) => itemsOf(group, own).map((item, place) => ({ item, place })))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
  const render = (count: number): string[] => {
    const parts = Array.from(
      groupBy(items.slice(0, count), ({ group }) => group),
      ([group, own]) =>
        (group ? `${kind === 'command' ? code(group) : name(group)} ` : '') +
        own.map(({ text }) => text).join(', '),
    );
    return [`${LABELS[kind]}${placeOf(entries)}: ${[...parts, ...more(items.length - count)].join('; ')}`];
  };
  return { size: headOf(items, MOST_NAMES, view).length, least: 4, useful: 12, render };
}

export function interfaces(view: View): Block[] {
  return Array.from(
    groupBy(view.dna.interfaces ?? [], ({ kind }) => kind),
    ([kind, own]) => block(kind, own, view),
  );
}
