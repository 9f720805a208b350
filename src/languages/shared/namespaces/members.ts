// `value.name()` may call an extension or a member, and only the value's type tells which. Types are not
// inferred, so an extension is believed only where no type that the file can have a value of has such a member.
import { groupBy, lazy, memoize, memoizeWeakly } from '../../../model/collections.js';
import type { SymbolFact } from '../../../model/facts.js';
import type { ParsedFile } from '../../../model/source-file.js';

/** Members of the standard libraries' strings, collections and streams, in either language's casing. */
export const EVERYDAY_MEMBER = new RegExp(
  `^(${[
    'add(All|Range)?|all|any|append|apply|build|cast|clear|clone|close|compareTo|concat|contains(Key)?|copy(To)?',
    'count|create|dispose|distinct|(ends|starts)With|equals|filter|find|(first|last|single)(Or\\w+)?|flatMap|flush',
    'forEach|format|get(Type|HashCode|Value(OrDefault)?)?|groupBy|(last)?IndexOf|insert|invoke|is(Not)?Empty|join',
    'length|map|max|min|name|orderBy|parse|put|read|remove(At)?|replace|reverse|run|select(Many)?|set|size|skip',
    'sort|split|substring|sum|take|to(Array|Dictionary|HashSet|Int|List|Long|Set|String)|trim|try(Add|GetValue)',
    'union|value|where|write|and|or|xor|shl|shr',
  ].join('|')})$`,
  'i',
);

export interface Members {
  /** Whether a type in one of these files has a member of the symbol's name and sort, which `user` may mean. */
  hide(symbol: SymbolFact, files: readonly ParsedFile[], user: ParsedFile): boolean;
  /** Whether one of these types has. */
  mayHide(symbol: SymbolFact, types: () => ReadonlySet<string>): boolean;
  /** The names that a file has, with the types that those lead to: bases, and the signatures of the members that it uses. */
  typesAtHand(file: ParsedFile, mentioned: ReadonlySet<string>): Set<string>;
}

const keyOf = ({ name, kind }: SymbolFact) => (kind === 'variable' ? name : `${name}()`);
const membersOf = (file: ParsedFile) =>
  file.facts.symbols.filter(({ name, parent, receiver }) => parent && parent !== name && !receiver);
const typesIn = memoizeWeakly(
  ({ signature = '' }: SymbolFact) => signature.match(/\b\p{Lu}[\p{L}\d_]*/gu) ?? [],
);

export function indexMembers(all: readonly ParsedFile[]): Members {
  const inFile = memoize((file: ParsedFile) => groupBy(membersOf(file), keyOf));
  const anywhere = lazy(() => groupBy(all.flatMap(membersOf), keyOf));
  /** By a type's name: itself, its members and its extensions. By its own name: what belongs to no type. */
  const behind = lazy(() =>
    groupBy(
      all.flatMap(({ facts }) => facts.symbols.filter(({ signature }) => signature)),
      ({ name, parent, receiver }) => receiver ?? parent ?? name,
    ),
  );
  const isCalledBy = ({ facts }: ParsedFile, { name, parent }: SymbolFact) =>
    facts.uses?.some((use) => use.startsWith(`${parent}.${name}`));

  return {
    hide: (symbol, files, user) =>
      files.some((file) =>
        inFile(file)
          .get(keyOf(symbol))
          ?.some((member) => !member.isStatic || isCalledBy(user, member)),
      ),
    mayHide: (symbol, types) =>
      anywhere()
        .get(keyOf(symbol))
        ?.some(({ parent = '', isStatic }) => !isStatic && types().has(parent)) ?? false,
    typesAtHand(file, mentioned) {
      const types = new Set([...mentioned, ...file.facts.symbols.flatMap(typesIn)]);
      // A set visits what is added to it on the way.
      for (const type of types)
        for (const symbol of behind().get(type) ?? [])
          if (symbol.name === type ? symbol.parent !== type : mentioned.has(symbol.name))
            for (const next of typesIn(symbol)) types.add(next);
      return types;
    },
  };
}
