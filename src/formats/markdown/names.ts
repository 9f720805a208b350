// How paths and symbols are written, with nothing repeated that the reader already has.
import { groupBy } from '../../model/collections.js';
import type { ModuleNode, SymbolEntry } from '../../model/dna.js';
import { declarationOf, qualifiedName } from '../../model/module-tree.js';
import { baseOf, commonFolder, dirOf, relativeTo } from '../../model/paths.js';
import { clip } from '../../model/text.js';
import { code, name } from '../escape.js';

const LONGEST_DECLARATION = 140;

export const folderName = (folder: string): string => name(`${folder || '.'}/`);

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** An empty file that only makes its folder a package is not worth naming. */
export const isMarker = (file?: ModuleNode): boolean => file?.name === '__init__.py' && file.loc === 0;

/** For each folder, its path and then its files. */
export function byFolder(paths: string[]): string[] {
  return Array.from(groupBy(paths, dirOf), ([folder, own]) =>
    [folderName(folder), ...own.map((path) => name(baseOf(path)))].join(' '),
  );
}

/** Paths joined by `separator`, after the folder that they share. */
export function underCommonFolder(paths: string[], separator: string): string {
  const folder = commonFolder(paths);
  const joined = paths.map((path) => name(relativeTo(path, folder))).join(separator);
  return folder === '' ? joined : `${folderName(folder)} ${joined}`;
}

/** Naming a folder once pays from this many paths on. */
const LEAST_SHARING = 3;

export interface Base {
  /** ` (in src/shop/)` for a label, or ''. */
  note: string;
  folder: string;
  short(path: string): string;
}

/** Takes the folder that all `paths` share out of them. A top-level folder costs too little to make a reader add it back. */
export function baseFor(paths: string[]): Base {
  const shared = commonFolder(paths);
  const folder = new Set(paths).size >= LEAST_SHARING && shared.includes('/') ? shared : '';
  return {
    folder,
    note: folder && ` (in ${folderName(folder)})`,
    short: (path) => name(relativeTo(path, folder)),
  };
}

/** For each file, its path and then what `show` makes of its entries. */
export function byFile<T extends { path: string }>(
  entries: T[],
  base: Base,
  show: (own: T[]) => string[],
): string[] {
  return Array.from(
    groupBy(entries, (entry) => entry.path),
    ([path, own]) => [base.short(path), ...show(own)].join(' '),
  );
}

export function declaration(symbol: string, signature: string | undefined): string {
  return code(clip(declarationOf(symbol, signature), LONGEST_DECLARATION));
}

const lengthOf = ({ loc }: SymbolEntry): number => loc.end - loc.start + 1;
/** A symbol that no file uses by name still matters when it is long: this many lines count as one use. */
const LINES_PER_USE = 80;

/** Constructors, operators and accessors tell nothing of what a type is for. */
const PLUMBING =
  /^(constructor|initialize|new|toString|equals|hashCode|ToString|Equals|GetHashCode|Dispose|Deconstruct|component(?:Did|Will)\w+|(?:dis)?connectedCallback|data|setup|(?:un)?mounted|created|before(?:Mount|Unmount|Destroy)|ngOn\w+|[_#~[].*|operator\W.*)$/;
const ACCESSOR = /^([gs]et|is)[A-Z]/;
/** A variable, alias or accessor this short is noise unless another file uses it. */
const IDLE_LINES = 3;

export const isPlumbing = (symbol: SymbolEntry): boolean =>
  symbol.parent !== undefined &&
  (PLUMBING.test(symbol.name) ||
    symbol.name === symbol.parent ||
    (ACCESSOR.test(symbol.name) && lengthOf(symbol) <= IDLE_LINES));

export const isIdle = (symbol: SymbolEntry): boolean =>
  ['variable', 'type'].includes(symbol.kind) && !symbol.uses && lengthOf(symbol) <= IDLE_LINES;

/** Without the modules that only wrap other declarations, which Ruby opens again in every file. */
export function withoutWrappers(symbols: SymbolEntry[]): SymbolEntry[] {
  const owners = new Set(symbols.map((symbol) => symbol.parent));
  return symbols.filter(({ name, kind, loc }, index) => {
    const next = symbols[index + 1]?.loc;
    return kind !== 'class' || owners.has(name) || !next || next.start <= loc.start || next.end >= loc.end;
  });
}

/** A file's exports and public methods: the most used first, then the longest. */
export function rankedSymbols(file: ModuleNode): SymbolEntry[] {
  const all = withoutWrappers(file.symbols ?? []).filter((symbol) => symbol.name !== 'default');
  const exported = all.filter((symbol) => symbol.exported);
  const weight = (symbol: SymbolEntry) => (symbol.uses ?? 0) + lengthOf(symbol) / LINES_PER_USE;
  const ranked = (exported.length > 0 ? exported : all)
    .filter((symbol) => !isPlumbing(symbol))
    .sort((a, b) => weight(b) - weight(a));
  return [...groupBy(ranked, qualifiedName).values()].flatMap(([first]) => first ?? []);
}
