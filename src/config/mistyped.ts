// Lists of patterns that are valid YAML, but not the list that their writer meant. A name may really hold a
// space, a comma or a dash, and a backslash may be an escape, so these draw a warning and keep their meaning.
import { joinPath } from '../model/paths.js';
import { clip } from '../model/text.js';
import type { ConfigFile } from './parse.js';
import { selection } from './selection.js';

const ODD = /[\s,;“”‘’]|^-|\\[\w*]/;
/** Each costs a pass over every path. */
const MOST_CHECKED = 20;
/** Nobody types a longer one, and a glob's matcher refuses a very long one. */
const LONGEST_CHECKED = 2000;
const LONGEST_ADVICE = 200;

interface Entry {
  key: (string | number)[];
  text: string;
}

function entriesOf({ values: { ignore, scope, rules = [] } }: ConfigFile): Entry[] {
  const at = (list: string[] | undefined, ...key: Entry['key']) =>
    (list ?? []).map((text, index) => ({ key: [...key, index], text }));
  return [
    ...at(ignore, 'ignore'),
    ...at(scope?.include, 'scope', 'include'),
    ...at(scope?.exclude, 'scope', 'exclude'),
    ...rules.flatMap(({ from, not_to }, index) => [
      ...at(from, 'rules', index, 'from'),
      ...at(not_to, 'rules', index, 'not_to'),
    ]),
  ];
}

/** The likely readings, from the one that splits least. The commas of `{a,b}` belong to the glob. */
function readingsOf(text: string): string[][] {
  const tidy = (piece: string) =>
    piece
      .trim()
      .replace(/^-\s*/, '')
      .replace(/^["'“‘]|["'”’]$/g, '')
      .replace(/\\(?=[\w*])/g, '/');
  return [[text], text.split(/[,;](?![^{]*\})/), text.split(/[\s,;](?![^{]*\})/)]
    .map((pieces) => pieces.map(tidy).filter((piece) => piece !== ''))
    .filter((pieces) => pieces.length > 0 && pieces[0] !== text);
}

async function matchAny(patterns: string[], { key }: Entry, paths: readonly string[]): Promise<boolean> {
  const plain = patterns.map((pattern) => pattern.replace(/^!/, ''));
  const asFolder = (pattern: string) =>
    joinPath((key[0] === 'scope' ? pattern.replaceAll('\\', '/') : pattern).replace(/^\/+/, ''));
  const [ignore, exclude] = key[0] === 'ignore' ? [plain, []] : [[], plain.map(asFolder)];
  return !paths.every(await selection({ include: [], exclude, ignore }));
}

async function meaningOf(entry: Entry, paths: readonly string[]): Promise<string[] | undefined> {
  if (await matchAny([entry.text], entry, paths)) return undefined;
  const readings = readingsOf(entry.text);
  for (const reading of readings) if (await matchAny(reading, entry, paths)) return reading;
  // A package matches no file. Its name has no space, comma or quote, though in PHP it has backslashes.
  return entry.key.includes('not_to') && !entry.text.includes('\\') ? readings.at(-1) : undefined;
}

/** Warns of each entry that matches no file as it stands, and would if it were read another way. */
export async function warnOfMistypedLists(config: ConfigFile, paths: readonly string[]): Promise<void> {
  const odd = entriesOf(config).filter(({ text }) => text.length <= LONGEST_CHECKED && ODD.test(text));
  for (const entry of odd.slice(0, MOST_CHECKED)) {
    const meant = await meaningOf(entry, paths);
    if (!meant) continue;
    const name = entry.key.filter((part) => typeof part === 'string').join('.');
    const advice = clip(`[${meant.map((each) => JSON.stringify(each)).join(', ')}]`, LONGEST_ADVICE);
    config.warn(entry.key, `an entry of ${name} matches nothing as it is typed. Did you mean ${advice}?`);
  }
}
