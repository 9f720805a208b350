// C and C++ declare a name in a header and define it in another file. To whoever asks, that is one symbol.
import { groupBy, memoize, reachableFrom, unique } from '../model/collections.js';
import { familyOf } from '../model/families.js';
import { type Definition, definitionsIn } from '../model/lookup.js';
import { qualifiedName } from '../model/module-tree.js';
import { stemOf } from '../model/paths.js';
import type { SourceFile } from '../model/source-file.js';

const HEADER = /\.(h(h|pp|xx|\+\+)?|cuh|(cpp|cc|cxx)m|ixx|mpp)$/i;

function announces(header: Definition, { file, parts: [symbol] }: Definition): boolean {
  const [prototype] = header.parts;
  return (
    HEADER.test(header.file.path) &&
    !HEADER.test(file.path) &&
    (symbol.exported || symbol.parent !== undefined) &&
    prototype.kind === symbol.kind &&
    qualifiedName(prototype) === qualifiedName(symbol) &&
    file.links.some(({ to }) => to === header.file.path)
  );
}

export function withoutPrototypes(definitions: Definition[]): Definition[] {
  return definitions.filter((header) => !definitions.some((other) => announces(header, other)));
}

/** The headers that declare a definition, or the files that define what a header declares. */
export function counterpartsOf(files: readonly SourceFile[], definition: Definition): Definition[] {
  return definitionsIn(files, ({ name }) => name === definition.parts[0].name).filter(
    (other) => announces(other, definition) || announces(definition, other),
  );
}

/**
 * Gives the files that reach a C or C++ source file through a header, since none includes it: all that include its
 * own header, and those that use one of its names from a header that serves many.
 */
export function usersThroughHeaders(
  files: readonly SourceFile[],
  importersOf: (path: string) => readonly SourceFile[],
): (source: SourceFile) => SourceFile[] {
  const own = files.filter(({ language }) => familyOf(language) === 'c');
  const headers = new Map(own.filter(({ path }) => HEADER.test(path)).map((file) => [file.path, file]));
  const declaredIn = memoize(({ facts }: SourceFile) => groupBy(facts.symbols, qualifiedName));
  const usedIn = memoize(({ facts }: SourceFile) => new Set(facts.uses));
  const includedBy = (file: SourceFile) => file.links.flatMap(({ to }) => headers.get(to) ?? []);

  return (source) => {
    if (familyOf(source.language) !== 'c' || headers.has(source.path)) return [];
    const offered = source.facts.symbols.filter(({ exported, parent }) => exported || parent);
    const users = new Set<SourceFile>();
    for (const header of reachableFrom(source, includedBy)) {
      const defined = offered.filter((symbol) => declaredIn(header).has(qualifiedName(symbol)));
      if (header === source || defined.length === 0) continue;
      if (stemOf(header.path) === stemOf(source.path))
        for (const each of importersOf(header.path)) users.add(each);
      const names = unique(defined.map(({ name, parent }) => parent ?? name));
      for (const file of reachableFrom(header, ({ path }) => importersOf(path))) {
        if (!headers.has(file.path) && names.some((name) => usedIn(file).has(name))) users.add(file);
      }
    }
    users.delete(source);
    return [...users];
  };
}
