// Follows a name through imports, aliases and re-exports to the declaration behind it.
import { increment, memoize } from '../../model/collections.js';
import type { Binding, SymbolFact } from '../../model/facts.js';
import type { Link, SourceFile } from '../../model/source-file.js';

export interface Origin {
  path: string;
  /** None where the name stands for the module as a whole. */
  symbol?: SymbolFact;
}

export interface Origins {
  /** What another file gets when it imports `name` from `path`. */
  ofExport(path: string, name: string): Origin | undefined;
  /** What `name` means inside `path`: its own declaration, or what it imports under that name. */
  ofLocal(path: string, name: string): Origin | undefined;
  /** Every name that `path` exports, its own and those that it passes on. */
  exportsOf(path: string): Map<string, Origin>;
}

/** Top-level declarations by each name that they are exported under, then by their own. */
function declaredIn(file: SourceFile | undefined): Map<string, SymbolFact> {
  const declared = new Map<string, SymbolFact>();
  const topLevel = file?.facts.symbols.filter((symbol) => !symbol.parent) ?? [];
  const declare = (name: string, symbol: SymbolFact) => declared.has(name) || declared.set(name, symbol);
  for (const symbol of topLevel) for (const name of symbol.exportedAs ?? []) declare(name, symbol);
  for (const symbol of topLevel) declare(symbol.name, symbol);
  return declared;
}

/** The names that a file takes from others. Most files are only asked for what they declare, and never need it. */
interface Scope {
  bound: Map<string, { link: Link; binding: Binding }>;
  wildcards: Link[];
}

function scopeOf(file: SourceFile | undefined): Scope {
  const scope: Scope = { bound: new Map(), wildcards: [] };
  for (const link of file?.links ?? []) {
    for (const binding of link.names) {
      const name = binding.as ?? binding.name;
      if (name === '*') scope.wildcards.push(link);
      else if (!scope.bound.has(name) || link.kind === 'reexport') scope.bound.set(name, { link, binding });
    }
  }
  return scope;
}

export function createOrigins(files: readonly SourceFile[]): Origins {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const declaredAt = memoize((path: string) => declaredIn(byPath.get(path)));
  const scopeAt = memoize((path: string) => scopeOf(byPath.get(path)));

  /** The files whose names `path` passes on wholesale, nearest first, starting with itself. */
  const sourcesOf = memoize((path: string): string[] => {
    const sources = new Set([path]);
    for (const source of sources) {
      for (const link of scopeAt(source).wildcards) if (link.kind === 'reexport') sources.add(link.to);
    }
    return [...sources];
  });

  /** Name → the file, among those, that exports it. Built only for files that are asked for a name they lack. */
  const passedOn = memoize((path: string): Map<string, string> => {
    const owners = new Map<string, string>();
    for (const source of sourcesOf(path)) {
      const offer = (name: string) =>
        owners.has(name) || (name === 'default' && source !== path) || owners.set(name, source);
      for (const [name, symbol] of declaredAt(source)) {
        if (symbol.exported && (symbol.exportedAs?.includes(name) ?? true)) offer(name);
      }
      for (const [name, { link }] of scopeAt(source).bound) if (link.kind === 'reexport') offer(name);
    }
    return owners;
  });

  function follow(start: string, wanted: string, isFromInside = false): Origin | undefined {
    const seen = new Set<string>();
    for (let path = start, name = wanted; !seen.has(`${path}\0${name}`); ) {
      seen.add(`${path}\0${name}`);
      const symbol = declaredAt(path).get(name);
      if (symbol?.exported) return { path, symbol };
      const { bound, wildcards } = scopeAt(path);
      const wildcard = () => wildcards.find((link) => passedOn(link.to).has(name));
      const own = bound.get(name);
      // What a file imports for itself does not hide, from others, the same name that it passes on wholesale.
      const isHidden =
        own?.link.kind === 'import' && !(isFromInside && seen.size === 1) && wildcard()?.kind === 'reexport';
      const imported = isHidden ? undefined : own;
      if (symbol && imported?.link.kind !== 'reexport') return { path, symbol };
      if (imported?.binding.name === '*') return { path: imported.link.to };
      const next = imported?.link.to ?? wildcard()?.to;
      if (next === undefined) return undefined;
      if (imported) [path, name] = [next, imported.binding.name];
      else path = passedOn(next).get(name) ?? next;
    }
    return undefined;
  }

  const exportAt = memoize((path: string) => memoize((name: string) => follow(path, name)));
  const localAt = memoize((path: string) => memoize((name: string) => follow(path, name, true)));
  return {
    ofExport(path, name) {
      const symbol = declaredAt(path).get(name);
      return symbol?.exported ? { path, symbol } : exportAt(path)(name);
    },
    ofLocal(path, name) {
      const imported = scopeAt(path).bound.get(name);
      // A default import of a module that exports no declaration, or a CommonJS one, is the module.
      return (
        localAt(path)(name) ?? (imported?.binding.name === 'default' ? { path: imported.link.to } : undefined)
      );
    },
    exportsOf(path) {
      const found = new Map<string, Origin>();
      for (const [name, source] of passedOn(path)) {
        const origin = exportAt(source)(name);
        if (origin) found.set(name, origin);
      }
      return found;
    },
  };
}

/** The declarations of other files that this one uses. Passing a name on is not a use of it. */
export function symbolsUsedBy(file: SourceFile, origins: Origins): Set<SymbolFact> {
  const used = new Set<SymbolFact>();
  const use = (origin: Origin | undefined) => origin?.symbol && used.add(origin.symbol);
  for (const { to, kind, names } of file.links) {
    if (kind === 'reexport') continue;
    for (const { name, members = [] } of names) {
      const origin = name === '*' ? undefined : origins.ofExport(to, name);
      if (!use(origin)) for (const member of members) use(origins.ofExport(origin?.path ?? to, member));
    }
  }
  return used;
}

/** How many production files use each symbol. */
export function countUses(files: readonly SourceFile[], origins: Origins): Map<SymbolFact, number> {
  const uses = new Map<SymbolFact, number>();
  for (const file of files) {
    if (file.category === 'production')
      for (const symbol of symbolsUsedBy(file, origins)) increment(uses, symbol);
  }
  return uses;
}
