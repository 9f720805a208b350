// Java, Kotlin, Scala and C# are linked by one resolver. This is what it must be told about each.
import type { ImportFact, SymbolFact } from '../../../model/facts.js';
import type { ParsedFile } from '../../../model/source-file.js';
import type { Declaration } from '../qualified-names.js';

/** How a use of a member of the file's own type starts. */
export const OWN_MEMBER = 'this.';
/** The form of an import inside a namespace, whose name may start from there. */
export const NESTED = 'nested';
/** What a Scala package object is found by, within its package. */
export const PACKAGE_OBJECT = 'package';

/** How near one file is to another in the build. Of several declarations of a name, the nearest wins. */
export const DISTANCE = {
  sameSourceSet: 0,
  sameModule: 1,
  otherVariant: 2,
  dependency: 3,
  dependencyVariant: 4,
  /** No manifest joins the two, though a build plugin might. */
  stranger: 5,
  hidden: 6,
};

/** What a file can name without qualifying it. */
export interface Scope {
  /** The namespaces that it is in, innermost first. They hide whatever a wildcard import brings. */
  enclosing: string[];
  /** The namespaces from which a qualified name may start. */
  roots: string[];
  /** Imports written elsewhere that hold here too, as C#'s global usings. */
  inherited: readonly ImportFact[];
}

export interface Dialect {
  files: ParsedFile[];
  /** The names that a symbol is found by. An extension is found as `.name`. */
  namesOf(symbol: SymbolFact, file: ParsedFile): string[];
  scopeOf(file: ParsedFile): Scope;
  distance(from: string, to: string): number;
  /** Whether a use in `from` can mean the declaration, given the name that follows it in the use. */
  admits(declaration: Declaration, from: ParsedFile, member: string | undefined): boolean;
  isStandard(specifier: string): boolean;
  /** The library that the manifests around `path` list for a name. */
  listedLibrary(specifier: string, path: string): string | undefined;
  /** What to call a library that they do not list. */
  libraryOf(specifier: string): string;
  /** The build makes it, or it is written in a file that is not analysed. */
  isMadeElsewhere(specifier: string): boolean;
}

export const isWildcard = (fact: ImportFact): boolean => fact.names[0]?.name === '*';

export const qualify = (namespace: string, name: string): string =>
  namespace && name ? `${namespace}.${name}` : namespace + name;

/** `a.b.c`, `a.b` and `a`. */
export function outward(name: string): string[] {
  const parts = name === '' ? [] : name.split('.');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('.'));
}
