// The declared type of a field, or of a method's result, for following `a.b.c()` from file to file.
import type { Analysis } from '../../analyze.js';
import { groupBy, lazy } from '../../model/collections.js';
import type { SymbolFact } from '../../model/facts.js';
import { dirOf } from '../../model/paths.js';
import { lastPart } from '../../model/text.js';
import { basesOf, originOfType, typesIn } from './type-names.js';

/** The names that a value's type may have, as the file at `path` calls them. None for a literal. */
export interface Typing {
  path: string;
  types: string[];
}

export type MemberTypes = (owner: Typing, member: string) => Typing | undefined;

/** By custom these hold, or give, the one instance of their own type. */
const SINGLETON = /^(shared(Instance)?|default|(get_?)?instance|Self)$/i;

/** What follows the parameters; of Go's several results, the first. */
export function resultOf({ signature = '' }: SymbolFact): string | undefined {
  const written = signature.replace(/ (throws|where) [^>]*$/, '');
  const first = /\) \((?:\w+ )?([^(),]+)[^()]*\)$/.exec(written)?.[1];
  return first ?? /\)\s*(?::|->)?\s*([^()]+)$/.exec(written)?.[1];
}

export function memberTypes({ files, origins }: Analysis): MemberTypes {
  const byFolder = lazy(() => groupBy(files, ({ path }) => dirOf(path)));

  function declared(home: string, type: string, member: string): Typing | undefined {
    // Go may declare a method in any file of its type's folder.
    const near = (byFolder().get(dirOf(home)) ?? []).filter(
      ({ path, language }) => path === home || language === 'go',
    );
    for (const { path, facts } of near) {
      const symbol = facts.symbols.find(({ name, parent }) => name === member && parent === type);
      if (symbol && symbol.kind !== 'method' && symbol.kind !== 'variable') return { path, types: [] };
      const written =
        facts.types?.find(([name]) => name === `${type}.${member}`)?.[1] ??
        (symbol?.kind === 'method' ? resultOf(symbol) : symbol?.signature);
      if (written) return { path, types: typesIn(written.replace(/\b(Self|self|static|this)\b/, type)) };
    }
    return SINGLETON.test(member) ? { path: home, types: [type] } : undefined;
  }

  /** In the type itself, or else in the nearest of its bases to have it. */
  function inherited(path: string, type: string, member: string, seen: Set<SymbolFact>): Typing | undefined {
    const { symbol, path: home = path } = originOfType(origins, path, type) ?? {};
    if (!symbol || seen.has(symbol)) return undefined;
    seen.add(symbol);
    const own = declared(home, symbol.name, member);
    const file = byFolder()
      .get(dirOf(home))
      ?.find((each) => each.path === home);
    const overrides = file?.facts.symbols.some(
      ({ name, parent }) => name === member && parent === symbol.name,
    );
    if (own || overrides || (symbol.kind !== 'class' && symbol.kind !== 'interface')) return own;
    for (const base of basesOf(symbol, file)) {
      const found = inherited(home, base, member, seen);
      // What a base gives as its own type is the subclass, for all that we know.
      if (found) return found.types.includes(lastPart(base)) ? undefined : found;
    }
    return undefined;
  }

  return ({ path, types }, member) => {
    for (const type of types) {
      const found = inherited(path, type, member, new Set());
      // A type that leads nowhere may be a parameter of its owner, and so anything.
      const isKnown = found?.types.some((each) => originOfType(origins, found.path, each)?.symbol);
      if (isKnown) return found;
    }
    return undefined;
  };
}
