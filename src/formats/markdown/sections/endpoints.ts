// The HTTP routes: one by one where the budget holds them, and otherwise counted by prefix.
import { groupBy, increment, mostFirst, unique } from '../../../model/collections.js';
import type { ApiEntry } from '../../../model/dna.js';
import { commonFolder } from '../../../model/paths.js';
import { formatNumber } from '../../../model/text.js';
import { code, name } from '../../escape.js';
import { byFile, folderName } from '../names.js';
import { type Block, fileList, more } from '../section.js';
import { headOf, type View } from '../view.js';

/** Routes are listed one by one while the budget has this many tokens for each. */
const TOKENS_PER_ROUTE = 100;
/** A prefix that holds more than this share of all routes, as `/api` does, is told by what follows it. */
const LARGEST_SHARE = 0.4;
const PREFIXES_SHOWN = 15;
const DEEPEST_PREFIX = 4;
const MOST_FILES_NAMED = 2;
const PLACEHOLDER = /^\{[^{}]+\}/;

/** The constant, as `{settings.PREFIX}`, that several routes and no others start with; or ''. */
function sharedPlaceholder(entries: ApiEntry[]): string {
  const [only = '', ...others] = unique(entries.map(({ route = '' }) => PLACEHOLDER.exec(route)?.[0] ?? ''));
  return entries.length > 1 && others.length === 0 ? only : '';
}

function oneByOne(all: ApiEntry[], { focusFirst }: View): Block {
  // A few routes of every file tell more than all the routes of a few.
  const entries = [...groupBy(all, ({ path }) => path).values()]
    .flatMap((own) => own.map((entry, place) => ({ entry, place })))
    .sort((a, b) => a.place - b.place)
    .map(({ entry }) => entry);
  const prefix = sharedPlaceholder(entries);
  const routes = (own: ApiEntry[]) =>
    Array.from(
      groupBy(own, ({ route }) => route),
      ([route = '', same]) =>
        code(
          `${unique(same.map(({ httpMethod }) => httpMethod)).join(',')} ${route.slice(prefix.length) || '/'}`,
        ),
    );
  return fileList(
    prefix ? `Endpoints, all under ${code(prefix)}` : 'Endpoints',
    focusFirst(entries, ({ path }) => [path]),
    (shown, base) => byFile(shown, base, routes),
    { least: 5 },
  );
}

const prefixOf = ({ route = '' }: ApiEntry, depth: number): string => {
  const start = route.split('/').filter(Boolean).slice(0, depth).join('/');
  // A constant that leads a route brings its own slashes.
  return route.startsWith('{') ? start : `/${start}`;
};

function groupsOf(entries: ApiEntry[], most: number, depth = 1): [string, ApiEntry[]][] {
  return [...groupBy(entries, (entry) => prefixOf(entry, depth))].flatMap(([prefix, own]) =>
    own.length > most && depth < DEEPEST_PREFIX ? groupsOf(own, most, depth + 1) : [[prefix, own]],
  );
}

/** The constant that most routes start with, and the routes without it. */
function afterPlaceholder(all: ApiEntry[]): [placeholder: string, entries: ApiEntry[]] {
  const counts = new Map<string, number>();
  for (const { route = '' } of all) increment(counts, PLACEHOLDER.exec(route)?.[0] ?? '');
  const [[start, count] = ['', 0]] = mostFirst(counts);
  if (start === '' || count * 2 <= all.length) return ['', all];
  const strip = (route: string) => (route.startsWith(start) ? route.slice(start.length) : route);
  return [start, all.map((entry) => ({ ...entry, route: strip(entry.route ?? '') }))];
}

function byPrefix(all: ApiEntry[], view: View): Block {
  const [placeholder, entries] = afterPlaceholder(all);
  const groups = groupsOf(entries, entries.length * LARGEST_SHARE).sort((a, b) => b[1].length - a[1].length);
  const counts = new Map<string, number>();
  for (const { path } of entries) increment(counts, path);
  const files = mostFirst(counts).map(([path]) => path);
  const home = commonFolder(files);
  const where =
    files.length > MOST_FILES_NAMED && home !== ''
      ? `${files.length} files in ${folderName(home)}`
      : [...files.slice(0, MOST_FILES_NAMED).map(name), ...more(files.length - MOST_FILES_NAMED)].join(', ');
  const render = (count: number): string[] => [
    `${formatNumber(entries.length)} endpoints, declared in ${where}. By prefix${placeholder && `, after ${code(placeholder)}`}: ${[
      ...groups.slice(0, count).map(([prefix, own]) => `${code(prefix)} ${own.length}`),
      ...more(groups.length - count),
    ].join(', ')}`,
  ];
  return { size: headOf(groups, PREFIXES_SHOWN, view).length, essential: 3, useful: PREFIXES_SHOWN, render };
}

export function endpoints(view: View): Block {
  const entries = view.dna.apiSurface.filter(({ kind }) => kind === 'endpoint');
  const isListed = view.dna.settings.focus || entries.length * TOKENS_PER_ROUTE <= view.budget;
  return isListed ? oneByOne(entries, view) : byPrefix(entries, view);
}
