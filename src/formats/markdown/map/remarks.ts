// What the map says beside a folder's or a file's name. None of it repeats that name.
import { groupBy, increment, memoize, unique } from '../../../model/collections.js';
import type { ModuleNode, SymbolEntry } from '../../../model/dna.js';
import { dirOf, stemOf } from '../../../model/paths.js';
import { wordSet } from '../../../model/text.js';
import { isSpelledAlike, wordsBeyond } from '../../../model/words.js';
import { name, prose } from '../../escape.js';
import { isIdle, rankedSymbols } from '../names.js';
import type { View } from '../view.js';
import type { Area } from './areas.js';

const LONGEST_PURPOSE = { folder: 120, file: 84 };
/** A phrase can end before one of these and still be true. A comma alone may be that of a list. */
const CLAUSE =
  /[;:] | [-—–] | \((?=[^)]*\)?$)|, (?:where|when|\w+ which) |,?(?<! (?:in|of|for|to|from|with|by|on|at|through)) (?:which|so that|such as|including|in order|as well as|e\.g\.|i\.e\.) /g;
/** As many symbols as say about as much as a purpose does. */
export const FIRST_SYMBOLS = 2;
const TYPES_SHOWN = 3;
const FEW_FILES = 3;
const TYPE_KINDS: SymbolEntry['kind'][] = ['class', 'interface', 'enum', 'type'];
/** A name that this many files of an area declare says nothing of one of them. */
const COMMONPLACE = 3;
/** As `version_125`: one of a series, and no more telling than the next. */
const SERIAL = /_\d+$/;
/** What a module calls itself, in JavaScript and in Lua. */
const UNNAMED = /^(default|M)$/;
/** These describe the arguments of one function or component, and not their folder. */
const OF_ONE_COMPONENT = /.(Props|Args|Params|Parameters)$/;
const FILLER = wordSet('module default main new create make get use init run base impl props options i');

/** Whole, or up to the end of a clause; nothing where that cannot be done. */
function shortened(text: string, longest: number): string | undefined {
  if (text.length <= longest) return text;
  const end = [...text.matchAll(CLAUSE)].find(({ index }) => index <= longest && index >= longest / 3);
  return end && text.slice(0, end.index).replace(/,? (?:for (?:example|instance)|only|even)$/, '');
}

export function folderPurpose(purpose: string): string {
  const { folder } = LONGEST_PURPOSE;
  return prose(shortened(purpose, folder) ?? `${purpose.slice(0, folder).replace(/\s+\S*$/, '')}…`);
}

export interface Remarks {
  /** The types that other files use most, for a folder of which nothing else can be said. */
  types: string[];
  /** The file's purpose or, failing that, its first `symbols` that tell something; or ''. */
  on(file: ModuleNode, symbols: number): string;
}

/** Of its own files: what is left over from the folders in it tells nothing of the whole. */
function mostUsedTypes({ files, path }: Area): string[] {
  const types = files
    .filter((file) => dirOf(file.path) === path)
    .flatMap(({ symbols = [] }) =>
      symbols.filter(({ uses, parent, exported }) => uses && exported && !parent),
    )
    .filter((symbol) => TYPE_KINDS.includes(symbol.kind) && !UNNAMED.test(symbol.name))
    .filter((symbol) => !OF_ONE_COMPONENT.test(symbol.name));
  return unique(types.sort((a, b) => (b.uses ?? 0) - (a.uses ?? 0)).map((type) => type.name));
}

/** As `Router .add .match, parse`. A type is left out where the file is called after it, or only adds to it. */
function symbolText(file: ModuleNode, symbols: SymbolEntry[]): string {
  const isImplied = (owner: string) =>
    UNNAMED.test(owner) ||
    isSpelledAlike(owner, stemOf(file.path)) ||
    !file.symbols?.some((symbol) => symbol.name === owner);
  const owners = groupBy(symbols, (symbol) => symbol.parent ?? symbol.name);
  return Array.from(owners, ([owner, own]) =>
    [
      isImplied(owner) ? [] : name(owner),
      own.flatMap((symbol) => (symbol.parent ? name(`.${symbol.name}`) : [])),
    ]
      .flat()
      .join(' '),
  ).join(', ');
}

export function remarksFor(area: Area, { purposeAt }: View): Remarks {
  const declared = new Map<string, number>();
  for (const { symbols = [] } of area.files)
    for (const each of new Set(symbols.map((symbol) => symbol.name))) increment(declared, each);
  const isRare = (symbol: string) => (declared.get(symbol) ?? 0) < COMMONPLACE;
  const used =
    area.purpose || area.families.length > 0 ? [] : mostUsedTypes(area).filter(isRare).slice(0, TYPES_SHOWN);
  // One type tells of its own file, and not of a folder of many.
  const types = used.length === 1 && area.files.length > FEW_FILES ? [] : used;
  const telling = memoize((file: ModuleNode) => {
    const own = rankedSymbols(file).filter(
      (symbol) =>
        !isIdle(symbol) &&
        !(symbol.parent && symbol.kind === 'variable') &&
        isRare(symbol.name) &&
        !SERIAL.test(symbol.name) &&
        !types.includes(symbol.name) &&
        wordsBeyond(symbol.name, file.path, FILLER).length > 0,
    );
    // Uses are not counted for methods, so any declaration that other files use goes before them.
    return own.toSorted((a, b) => Number(Boolean(b.uses)) - Number(Boolean(a.uses)));
  });
  return {
    types,
    on(file, symbols) {
      const purpose = shortened(purposeAt.get(file.path) ?? '', LONGEST_PURPOSE.file);
      const named =
        purpose && symbols <= FIRST_SYMBOLS ? '' : symbolText(file, telling(file).slice(0, symbols));
      return [purpose && prose(purpose), named].filter(Boolean).join('; ');
    },
  };
}
