// Whether a value of some type has a member: the type is its owner, descends from it, or may stand for it.
import type { Analysis } from '../../analyze.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import type { Origin } from '../../layers/skeleton/origins.js';
import { memoize } from '../../model/collections.js';
import type { SymbolFact } from '../../model/facts.js';
import type { Definition } from '../../model/lookup.js';
import type { SourceFile } from '../../model/source-file.js';
import { lastPart } from '../../model/text.js';
import type { Finding } from './reader.js';
import { basesOf, originOfType } from './type-names.js';

/** Annotations that say nothing of what the value is. */
const ANY_TYPE = /^(any|Any|unknown|object|Object|var|auto|dynamic|[A-Z])$/;
const TYPE_KINDS = new Set<SymbolFact['kind']>(['class', 'interface', 'enum', 'type']);

export type Verdict = Finding['kind'] | false;

export const surest = (verdicts: Verdict[]): Verdict =>
  verdicts.includes('use') ? 'use' : verdicts.includes('possible') && 'possible';

/** Ruby reopens a class or a module, and C# has partial types: all of one full name are one type. */
function fullNameOf({ language, facts }: SourceFile, type: string): string | undefined {
  if (language === 'ruby')
    return facts.scopes?.find(({ nesting: [own = ''] }) => lastPart(own, '::') === type)?.nesting[0];
  const symbol = language === 'csharp' && facts.symbols.find(({ name, parent }) => name === type && !parent);
  return symbol
    ? `${symbol.namespace ?? facts.namespace}.${type}${/^<.*?>/.exec(symbol.signature ?? '')}`
    : undefined;
}

export function kinOf({ files, origins }: Analysis, { file: home, parts }: Definition) {
  const [{ name, parent: owner = '' }] = parts;
  const byPath = new Map(files.map((file) => [file.path, file]));

  /** Also a type that is nested in one of the file's own, or in one that it uses. */
  function typeAt(path: string, type: string): Origin | undefined {
    const outer = type.split('.').at(-2);
    const isIt = (symbol: SymbolFact) =>
      symbol.name === lastPart(type) &&
      symbol.parent &&
      (!outer || symbol.parent === outer) &&
      TYPE_KINDS.has(symbol.kind);
    const nestedIn = (each: string) =>
      byPath
        .get(each)
        ?.facts.symbols.filter(isIt)
        .map((symbol) => ({ path: each, symbol })) ?? [];
    const origin = originOfType(origins, path, type);
    // A file's own types hide those that it imports.
    if (origin?.path === path) return origin;
    return nestedIn(path)[0] ?? origin ?? byPath.get(path)?.links.flatMap(({ to }) => nestedIn(to))[0];
  }

  const basesIn = (path: string, symbol: SymbolFact) => basesOf(symbol, byPath.get(path));

  const ownerName = fullNameOf(home, owner);
  const namesakes =
    ownerName === undefined ? [] : files.filter((file) => fullNameOf(file, owner) !== undefined);
  const otherParts = new Set(namesakes.filter((file) => fullNameOf(file, owner) === ownerName));
  const isPart = (path: string) => otherParts.has(byPath.get(path) ?? home);

  const ownerOrigin = typeAt(home.path, owner);
  const ownerSymbol = ownerOrigin?.symbol;
  const ancestors = new Map(ownerSymbol ? [[ownerSymbol, ownerOrigin.path]] : []);
  for (const [symbol, path] of ancestors) {
    for (const base of basesIn(path, symbol)) {
      const origin = typeAt(path, base);
      if (origin?.symbol && !ancestors.has(origin.symbol)) ancestors.set(origin.symbol, origin.path);
    }
  }

  function isAncestor(path: string, type: string): boolean {
    const symbol = typeAt(path, type)?.symbol;
    return symbol !== undefined && ancestors.has(symbol);
  }

  /** A Go interface may have it from one that it embeds, and TypeScript's members are no symbols. */
  function declares(path: string, type: string): boolean {
    const origin = originOfType(origins, path, type);
    const { symbols = [], types = [] } = byPath.get(origin?.path ?? '')?.facts ?? {};
    const own = origin?.symbol?.name;
    const mayHide = home.language !== 'go' || types.some(([each]) => each === `${own}.`);
    return mayHide || symbols.some((each) => each.name === name && each.parent === own);
  }

  /** `use` where the type is the owner or inherits the member, and `possible` where it overrides it. */
  function byDescent(path: string, type: string, seen = new Set<SymbolFact>()): Verdict {
    if (path === home.path && type === owner) return 'use';
    if (home.language === 'go' && type === `${home.facts.namespace}.${owner}` && !typeAt(path, type))
      return 'use';
    const { symbol, path: declaredIn = path } = typeAt(path, type) ?? {};
    // A Ruby module that every file reopens leads to none of them.
    if (!symbol && home.language === 'ruby' && lastPart(type) === owner && otherParts.size > 0)
      return isPart(path) || otherParts.size === namesakes.length ? 'use' : 'possible';
    if (!symbol || seen.has(symbol)) return false;
    if (symbol.name === owner && isPart(declaredIn)) return 'use';
    if (symbol === ownerSymbol || (declaredIn === home.path && symbol.name === owner)) return 'use';
    const inherited = byBases(declaredIn, symbol, seen.add(symbol));
    const overrides = byPath
      .get(declaredIn)
      ?.facts.symbols.some((each) => each.name === name && each.parent === symbol.name);
    return inherited && (overrides ? 'possible' : inherited);
  }

  function byBases(path: string, symbol: SymbolFact, seen = new Set([symbol])): Verdict {
    const isDerived = symbol.kind === 'class' || symbol.kind === 'interface' || symbol.kind === 'enum';
    return surest(isDerived ? basesIn(path, symbol).map((base) => byDescent(path, base, seen)) : []);
  }

  const judgeIn = memoize((path: string) =>
    memoize((type: string): Verdict => {
      const descent = byDescent(path, type);
      if (descent) return descent;
      const kind = typeAt(path, type)?.symbol?.kind;
      if (kind === undefined && type.endsWith(`.${owner}`)) return 'possible';
      // Go and TypeScript need no word to say that a type fits an interface.
      if (kind === 'interface' && /^(go|typescript)$/.test(home.language) && declares(path, type))
        return 'possible';
      return (ANY_TYPE.test(lastPart(type)) || kind === 'type' || isAncestor(path, type)) && 'possible';
    }),
  );

  /** By the types around the node, innermost first. With `isSuper`, by their bases. */
  function judgeAround(
    { path, language, facts }: SourceFile,
    { line }: SyntaxNode,
    isSuper = false,
  ): Verdict {
    const around = facts.symbols.filter(({ loc }) => loc.start <= line && line <= loc.end).reverse();
    // In Ruby a class gets no methods from the module that it is written in.
    const innermost = language === 'ruby' ? around.findIndex(({ kind }) => TYPE_KINDS.has(kind)) : -1;
    const verdicts = (innermost < 0 ? around : around.slice(0, innermost + 1)).map((symbol): Verdict => {
      const type = TYPE_KINDS.has(symbol.kind) ? symbol.name : (symbol.parent ?? symbol.name);
      const own = isSuper ? typeAt(path, type) : undefined;
      if (own?.symbol) return byBases(own.path, own.symbol);
      return byDescent(path, type) || (isAncestor(path, type) && 'possible');
    });
    return verdicts.find(Boolean) ?? false;
  }

  return { judgeIn, judgeAround, otherParts };
}
