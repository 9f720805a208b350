import { groupBy } from '../../../model/collections.js';
import type { ApiEntry, DnaOutput, EntryPoint, SymbolEntry } from '../../../model/dna.js';
import { qualifiedName } from '../../../model/module-tree.js';
import { ancestorsOf, stemOf } from '../../../model/paths.js';
import { isSpelledAlike } from '../../../model/words.js';
import { type Base, byFile, declaration, withoutWrappers } from '../names.js';
import { type Block, fileList, line } from '../section.js';
import { SHORT_BRIEF, type View } from '../view.js';
import { endpoints } from './endpoints.js';
import { interfaces } from './interfaces.js';

/** A function or class tells what a package does; a type or constant mostly supports one. */
const KIND_WEIGHT = new Map([
  ['function', 1],
  ['class', 1.5],
]);
const OTHER_KIND_WEIGHT = 0.25;

/** A method of this many lines does no more than hand a field over. */
const ACCESSOR_LINES = 3;
const ACCESSOR = /^(?:(?:get|is)[A-Z]\w*\(\)|set[A-Z]\w*\([^,]+\))/;
const EVERY_OBJECT_HAS = /^(toString|equals|hashCode|GetHashCode|__(repr|str|eq|hash)__)$/i;

/** Constructors that take nothing, plain getters and setters, and what every object has go without saying. */
function isBoilerplate({ name, parent, loc }: SymbolEntry, signature: string): boolean {
  if (!parent) return false;
  if (EVERY_OBJECT_HAS.test(name)) return true;
  if (name === parent || name === 'constructor') return signature.startsWith('()');
  return loc.end - loc.start < ACCESSOR_LINES && ACCESSOR.test(name + signature);
}

/** `Visit.Visit(…)` is called as `new Visit(…)`. */
const asCalled = (symbol: string): string => symbol.replace(/^(\w+)\.(?:\1|constructor)$/, 'new $1');

/** Fewer than this, or than this share of a list, are a sample that tells nothing of the rest. */
const LEAST_SHOWN = { count: 5, share: 0.02 };
const LARGE_SURFACE = 200;
/** A short brief has no use for a list of which it would have to show more than this. */
const LONGEST_SAMPLE = 24;

/** What a header declares is not told again for the file that defines it. */
function withoutDefinitions(entries: ApiEntry[]): ApiEntry[] {
  const declared = new Set(entries.flatMap(({ path, symbol }) => (/\.h(h|pp)?$/.test(path) ? symbol : [])));
  return entries.filter(({ path, symbol }) => !(declared.has(symbol) && /\.c(c|pp)?$/.test(path)));
}

const withoutOverloads = (entries: ApiEntry[]): ApiEntry[] =>
  [...groupBy(entries, ({ symbol }) => symbol).values()].flatMap((same) => same.slice(0, 1));

/** Behind a program, the library of some other package is not what the repository offers. */
function mainLibraryOf({ entryPoints, workspaces }: DnaOutput['architecture']): EntryPoint | undefined {
  const folders = new Set(workspaces.map(({ path }) => path));
  const homeOf = ({ path }: EntryPoint) => ancestorsOf(path).find((folder) => folders.has(folder));
  const [first] = entryPoints;
  return entryPoints.find((each) => each.kind === 'library' && first && homeOf(each) === homeOf(first));
}

function signatures({ dna, ranked, focusFirst, budget }: View): Block {
  const exportsOf = groupBy(
    dna.apiSurface.filter(({ kind }) => kind !== 'endpoint'),
    ({ path }) => path,
  );
  const main = mainLibraryOf(dna.architecture);
  const isShort = budget <= SHORT_BRIEF;
  // Nobody imports a program, and the map has named its parts.
  if (isShort && !main && dna.architecture.entryPoints.length > 0 && !dna.settings.focus) return line(false);
  const weighed = ranked.flatMap((file) => {
    const symbols = new Map(
      withoutWrappers(file.symbols ?? []).map((symbol) => [qualifiedName(symbol), symbol]),
    );
    const own = exportsOf.get(file.path) ?? [];
    return (isShort ? withoutOverloads(own) : own).flatMap((entry) => {
      const symbol = symbols.get(entry.symbol);
      if (!symbol || (entry.signature === '' && !entry.entry) || isBoilerplate(symbol, entry.signature))
        return [];
      // The map has told as much.
      if (isShort && entry.signature === '' && isSpelledAlike(entry.symbol, stemOf(file.path))) return [];
      if (isShort && entry.symbol === 'default' && entry.entry !== entry.path) return [];
      const reach = entry.entry === undefined ? 1 : entry.entry === main?.path ? 100 : 30;
      const size = Math.log2(2 + symbol.loc.end - symbol.loc.start);
      return {
        entry,
        weight:
          reach *
          Math.sqrt(1 + (symbol.uses ?? 0)) *
          size *
          (KIND_WEIGHT.get(symbol.kind) ?? OTHER_KIND_WEIGHT),
      };
    });
  });
  const all = withoutDefinitions(weighed.sort((a, b) => b.weight - a.weight).map(({ entry }) => entry));
  // Of a large library, a short brief has room only for what its users import.
  const offered = all.filter(({ kind, entry }) => kind === 'export' && main && entry === main.path);
  const entries = isShort && all.length > LARGE_SURFACE && offered.length > 0 ? offered : all;
  const show = (shown: ApiEntry[], base: Base) =>
    byFile(shown, base, (own) =>
      own.map(({ symbol, signature }) => declaration(asCalled(symbol), signature)),
    );
  const label = main ? 'Exports, the public and most used first' : 'Exports, the most used first';
  const least = Math.max(LEAST_SHOWN.count, isShort ? entries.length * LEAST_SHOWN.share : 0);
  const block = fileList(
    label,
    focusFirst(entries, ({ path }) => [path]),
    show,
    { least },
  );
  if (!isShort) return { ...block, useful: 20 };
  return { ...block, useful: main ? 12 : 0, size: least > LONGEST_SAMPLE ? 0 : block.size };
}

export function apiSurface(view: View): Block[] {
  return [endpoints(view), ...interfaces(view), signatures(view)];
}
