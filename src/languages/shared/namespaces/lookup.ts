// Finds the one declaration that a dotted name means in a file.
import { stemOf } from '../../../model/paths.js';
import type { ParsedFile } from '../../../model/source-file.js';
import type { Declaration, QualifiedIndex } from '../qualified-names.js';
import { DISTANCE, type Dialect, qualify } from './dialect.js';

/** The declarations that a name may mean, all equally near, and the name that follows it. */
export interface Match {
  candidates: readonly Declaration[];
  member?: string;
}

export interface Lookup {
  /** A name that starts with its namespace, under any of `roots`. */
  qualified(parts: readonly string[], roots: readonly string[]): Match | undefined;
  /** A name that is declared in the first of these groups of namespaces to have it. */
  simple(parts: readonly string[], tiers: readonly string[][], farthest: number): Match | undefined;
}

export function createLookup(file: ParsedFile, index: QualifiedIndex, dialect: Dialect): Lookup {
  function nearest(all: readonly Declaration[], member: string | undefined, farthest: number) {
    let least = farthest;
    let candidates: Declaration[] = [];
    for (const declaration of all) {
      if (declaration.symbol.fileLocal && declaration.file !== file) continue;
      const distance = dialect.distance(file.path, declaration.file.path);
      if (distance > least || !dialect.admits(declaration, file, member)) continue;
      if (distance < least) [least, candidates] = [distance, []];
      candidates.push(declaration);
    }
    return candidates.length > 0 ? { candidates, member } : undefined;
  }

  return {
    qualified(parts, roots) {
      for (const [at, name] of parts.entries()) {
        if (!index.has(name)) continue;
        for (const root of roots) {
          const all = index.find(qualify(root, parts.slice(0, at).join('.')), name);
          const match = nearest(all, parts[at + 1], DISTANCE.stranger);
          if (match) return match;
        }
      }
      return undefined;
    },
    simple([name = '', member], tiers, farthest) {
      if (!index.has(name)) return undefined;
      for (const tier of tiers) {
        const all = tier.flatMap((namespace) => index.find(namespace, name));
        const match = nearest(all, member, farthest);
        if (match) return match;
      }
      return undefined;
    },
  };
}

export function declaresMember({ file, symbol }: Declaration, member: string | undefined): boolean {
  return file.facts.symbols.some(({ name, parent }) => name === member && parent === symbol.name);
}

export const isType = ({ symbol }: Declaration): boolean => !/^(function|method|variable)$/.test(symbol.kind);

export function inOneFile(candidates: readonly Declaration[]): Declaration | undefined {
  const [first] = candidates;
  return candidates.every(({ file }) => file === first?.file) ? first : undefined;
}

/**
 * The declaration that is meant, or none where that cannot be told. A type that is spread over files is found by
 * the member that is used, or else by the file that is named after that member or the type.
 */
export function settle({ candidates, member }: Match): Declaration | undefined {
  const where = (test: (declaration: Declaration) => boolean) => inOneFile(candidates.filter(test));
  if (candidates.length === 1) return candidates[0];
  if (candidates.some(({ namespace }) => namespace !== candidates[0]?.namespace)) return undefined;
  return (
    where((each) => each.symbol.name === member || declaresMember(each, member)) ??
    inOneFile(candidates) ??
    where((each) => stemOf(each.file.path) === member && declaresMember(each, member)) ??
    where((each) => isType(each) && stemOf(each.file.path) === each.symbol.name)
  );
}

/** Of extensions that share a name, those on a type that the file declares, or failing that, names. */
function overloadsFor(
  file: ParsedFile,
  { candidates }: Match,
  mentioned: ReadonlySet<string>,
): Declaration[] {
  const onOwnType = candidates.filter(({ symbol }) =>
    file.facts.symbols.some(({ name }) => name === symbol.receiver),
  );
  return onOwnType.length > 0
    ? onOwnType
    : candidates.filter(({ symbol }) => mentioned.has(symbol.receiver ?? ''));
}

/** An import of their name brings them all, so one on a type that the file only comes by is good enough. */
export function importedOverloads(
  file: ParsedFile,
  match: Match,
  mentioned: ReadonlySet<string>,
  atHand: () => ReadonlySet<string>,
): Declaration[] {
  const named = overloadsFor(file, match, mentioned);
  return named.length > 0 ? named : overloadsFor(file, match, atHand());
}

/** Extensions of one type differ only in type arguments or parameters, and an import of their name brings them all. */
export function ofOneReceiver({ candidates }: Match): Declaration[] | undefined {
  const [first] = candidates;
  const isAlike = ({ symbol, namespace }: Declaration) =>
    symbol.receiver !== undefined &&
    symbol.receiver === first?.symbol.receiver &&
    namespace === first.namespace;
  return candidates.every(isAlike) ? [...candidates] : undefined;
}

/** A type parameter, by custom: `T`, `T2`, `TSource`. */
const extendsAnyType = ({ symbol }: Declaration) => /^T(\d|[A-Z][a-z]\w*)?$/.test(symbol.receiver ?? '');

/** Of overloads in several files, those whose signature names the fewest types. */
function plainest(overloads: Declaration[]): Declaration[] {
  const typesIn = ({ symbol }: Declaration) => new Set(symbol.signature?.match(/\b[A-Z]\w+/g)).size;
  const least = Math.min(...overloads.map(typesIn));
  return overloads.filter((each) => typesIn(each) === least);
}

/** An overload for any type is the one, unless the file names another's type: then either may be. */
export function likeliestOverload(
  file: ParsedFile,
  match: Match,
  mentioned: ReadonlySet<string>,
): Declaration | undefined {
  const general = match.candidates.filter(extendsAnyType);
  const fitting = [...general, ...overloadsFor(file, match, mentioned)];
  const isOneClass = ({ symbol }: Declaration) =>
    symbol.parent && symbol.parent === general[0]?.symbol.parent;
  return inOneFile(fitting) ?? (fitting.every(isOneClass) ? inOneFile(plainest(general)) : undefined);
}
