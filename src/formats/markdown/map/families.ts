// Files, or folders, that are so many of one kind that a pattern tells more than their names.
import { groupBy, increment, mostFirst, sum } from '../../../model/collections.js';
import type { ModuleNode, SymbolEntry } from '../../../model/dna.js';
import { baseOf, extensionOf, relativeTo, stemOf } from '../../../model/paths.js';
import { formatNumber } from '../../../model/text.js';
import { code, name } from '../../escape.js';
import { isMarker, isPlumbing, withoutWrappers } from '../names.js';

export interface Family {
  /** Its count, its pattern and what the members share, as Markdown. */
  text: string;
  members: ModuleNode[];
}

const LEAST_MEMBERS = 5;
/** What fewer of the members have than this is not what they share. */
const LEAST_SHARE = 0.6;
/** Methods are the same by chance more often than names and base types are. */
const LEAST_METHOD_SHARE = 0.8;
/** An ending tells a file's kind; a beginning, unless most have it, only its subject. */
const LEAST_OF_FOLDER = { suffix: 0.25, prefix: 0.5 };
/** Folders are alike when the files that they share are this much of all that they hold. */
const LEAST_OF_CONTENTS = 0.35;
const MOST_PATTERNS = 2;
const MOST_SHARED_FILES = 4;

const UNTELLING =
  /^[@.]?(default|_.*|log(ger)?|T|derive|cfg.*|inline|allow|available|Suppress.*|fmt|from|init|object|(\w+::)?test)$/i;

/** What any script, or any migration, sets. */
const SCRIPT_LOCAL = /^(args|parser|(down_)?revision|branch_labels|depends_on)$/;

const SUFFIX = /(?<=.)(?:[._-][A-Za-z\d]+|[A-Z][a-z\d]+)$/;
const PREFIX = /^(?:[A-Za-z][a-z\d]+[._-]|[A-Z]?[a-z]{3,}(?=[A-Z]))/;
const NUMBERED = /^[VM]?\d[\d_-]{2,}/;
const TRANSLATION = /(^|\/)(langs?|locales?|i18n|translations)\/[a-z]{2,3}([-_][A-Za-z]{2,4})?\.\w+$/;

function patternsOf({ path }: ModuleNode): string[] {
  const [stem, extension] = [stemOf(path), extensionOf(path)];
  if (NUMBERED.test(stem)) return [`<number>*${extension}`];
  if (TRANSLATION.test(path)) return [`<language>${extension}`];
  const [suffix, prefix] = [SUFFIX.exec(stem), PREFIX.exec(stem)];
  return [suffix && `*${suffix[0]}${extension}`, prefix && `${prefix[0]}*${extension}`].flatMap(
    (each) => each ?? [],
  );
}

/** What a type extends or implements, read from the signature in any of the ways that languages write it. */
function basesOf({ kind, signature = '' }: SymbolEntry): string[] {
  if (kind !== 'class') return [];
  const plain = signature.replace(/<[^ ].*?>+|\[.*?\]+/g, '');
  const listed =
    /^\(([\w., =]*)\)$/.exec(plain)?.[1] ??
    /(?:\b(?:extends|implements|is)|[<:]) (.*)/.exec(plain.replace(/\(.*?\)/g, ''))?.[1];
  return (listed ?? '')
    .split(/,| implements | with /)
    .flatMap((base) => /^\s*(?:public )?([\w.:\\]+)\s*$/.exec(base)?.[1] ?? []);
}

/** In the order of how much they tell. */
const TRAITS: [verb: string, least: number, of: (symbol: SymbolEntry) => string[]][] = [
  ['based on', LEAST_SHARE, (symbol) => (symbol.parent ? [] : basesOf(symbol))],
  [
    'marked',
    LEAST_SHARE,
    ({ parent, decorators = [] }) => (parent ? [] : decorators.map((each) => `@${each}`)),
  ],
  [
    'defining',
    LEAST_SHARE,
    ({ parent, name, exported, kind }) =>
      !parent && exported && !(kind === 'variable' && SCRIPT_LOCAL.test(name)) ? [name] : [],
  ],
  [
    'with',
    LEAST_METHOD_SHARE,
    (symbol) =>
      symbol.parent && symbol.kind !== 'variable' && !isPlumbing(symbol) ? [`.${symbol.name}`] : [],
  ],
];

const quantity = (count: number, of: number): string => (count === of ? 'each' : 'most');

/** The values that at least `least` of the members have, the commonest first. */
function shared<T>(members: T[], least: number, valuesOf: (member: T) => string[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const member of members) for (const value of new Set(valuesOf(member))) increment(counts, value);
  return mostFirst([...counts].filter(([, count]) => count >= members.length * least));
}

function traitOf(members: ModuleNode[]): string | undefined {
  for (const [verb, least, of] of TRAITS) {
    const [best, next] = shared(members, least, ({ symbols = [] }) =>
      withoutWrappers(symbols)
        .flatMap(of)
        .filter((value) => !UNTELLING.test(value)),
    );
    if (!best) continue;
    const names =
      next && next[1] >= best[1] * LEAST_METHOD_SHARE && verb !== 'based on' ? [best, next] : [best];
    const quantifier = quantity(names.at(-1)?.[1] ?? 0, members.length);
    return `${quantifier} ${verb} ${names.map(([value]) => name(value)).join(' and ')}`;
  }
  return undefined;
}

function family(pattern: string, members: ModuleNode[], trait = traitOf(members)): Family {
  return { text: `${formatNumber(members.length)} ${code(pattern)}${trait ? `, ${trait}` : ''}`, members };
}

/** Among the files of one folder: those named alike, or else all of them where they declare the same thing. */
export function fileFamilies(files: ModuleNode[]): Family[] {
  if (files.length < LEAST_MEMBERS) return [];
  const named = new Map(files.filter((file) => !isMarker(file)).map((file) => [file, patternsOf(file)]));
  const [all = []] = [...groupBy(named.keys(), ({ path }) => extensionOf(path)).values()].sort(
    (a, b) => b.length - a.length,
  );
  const families: Family[] = [];
  let covered = 0;
  while (families.length < MOST_PATTERNS) {
    const [[pattern, count] = ['', 0]] = shared([...named.values()], 0, (patterns) => patterns);
    if (
      count < LEAST_MEMBERS ||
      count < named.size * LEAST_OF_FOLDER[pattern.startsWith('*') ? 'suffix' : 'prefix']
    )
      break;
    const members = [...named].flatMap(([file, patterns]) => (patterns.includes(pattern) ? file : []));
    for (const member of members) named.delete(member);
    families.push(family(pattern, members));
    covered += count;
  }
  const trait = all.length > LEAST_MEMBERS && covered < all.length * LEAST_SHARE && traitOf(all);
  return trait ? [family(`*${extensionOf(all[0]?.path ?? '')}`, all, trait)] : families;
}

/** Folders side by side that hold files of the same names, or of names made from their own. */
export function folderFamily(folders: { path: string; within: ModuleNode[] }[]): Family | undefined {
  if (folders.length < LEAST_MEMBERS) return undefined;
  const common = shared(folders, LEAST_SHARE, ({ path, within }) =>
    within
      .filter((file) => !isMarker(file))
      .map((file) => {
        const [own, inside] = [baseOf(path), relativeTo(file.path, path)];
        return own.length > 2 || inside.startsWith(`${own}.`) ? inside.replace(own, '<name>') : inside;
      }),
  );
  const members = folders.flatMap(({ within }) => within);
  const contents = members.filter((file) => !isMarker(file)).length;
  const shown = common.slice(0, MOST_SHARED_FILES);
  const fewest = shown.at(-1)?.[1];
  if (!fewest || sum(common, ([, count]) => count) < contents * LEAST_OF_CONTENTS) return undefined;
  const files = shown.map(([file]) => name(file)).join(', ');
  return {
    text: `${formatNumber(folders.length)} folders ${code('<name>')}, ${quantity(fewest, folders.length)} with ${files}`,
    members,
  };
}
