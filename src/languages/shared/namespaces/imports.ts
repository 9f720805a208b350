// What a file's imports name, and what they bring into scope.
import type { ImportFact } from '../../../model/facts.js';
import type { QualifiedIndex } from '../qualified-names.js';
import { isWildcard, NESTED, PACKAGE_OBJECT, qualify, type Scope } from './dialect.js';
import type { Lookup, Match } from './lookup.js';

export interface Imports {
  /** The file's own imports of declarations. */
  matched: { fact: ImportFact; match: Match }[];
  /** Those that name neither a declaration nor a namespace of the project. */
  unmatched: ImportFact[];
  /** The namespaces that wildcards open. */
  opened: string[];
  /** Local name → the qualified name behind it, or nothing where the import has been matched already. */
  bound: Map<string, string | undefined>;
}

/**
 * A package object's implicits are used without being named, so a wildcard counts as a use of it. And what it
 * inherits is in its package without being declared there.
 */
function packageObjectFor(fact: ImportFact, roots: string[], lookup: Lookup): Match | undefined {
  const parts = fact.specifier.split('.').slice(0, isWildcard(fact) ? undefined : -1);
  const match = lookup.qualified([...parts, PACKAGE_OBJECT], roots);
  return isWildcard(fact) || match?.candidates.some(({ symbol }) => symbol.signature) ? match : undefined;
}

export function readImports(
  own: readonly ImportFact[],
  scope: Scope,
  index: QualifiedIndex,
  lookup: Lookup,
): Imports {
  const { matched, unmatched, bound }: Imports = { matched: [], unmatched: [], opened: [], bound: new Map() };
  const opened = new Set<string>();
  for (const [at, fact] of [...own, ...scope.inherited].entries()) {
    const roots = fact.form === NESTED ? scope.roots : [''];
    const mayBeNamespace = isWildcard(fact) || fact.names[0]?.as !== undefined || fact.form === NESTED;
    const namespace = mayBeNamespace
      ? roots.map((root) => qualify(root, fact.specifier)).find((name) => index.within(name).length > 0)
      : undefined;
    const needsMatch = at < own.length && namespace === undefined;
    const mayBePackageObject = index.has(PACKAGE_OBJECT) && (needsMatch || isWildcard(fact));
    const match =
      (needsMatch ? lookup.qualified(fact.specifier.split('.'), roots) : undefined) ??
      (mayBePackageObject ? packageObjectFor(fact, roots, lookup) : undefined);
    if (match) matched.push({ fact, match });
    else if (needsMatch) unmatched.push(fact);
    const target = namespace ?? fact.specifier;
    if (isWildcard(fact)) opened.add(target);
    else
      for (const { name, as = name } of fact.names)
        if (!bound.has(as)) bound.set(as, match ? undefined : target);
  }
  return { matched, unmatched, opened: [...opened], bound };
}
