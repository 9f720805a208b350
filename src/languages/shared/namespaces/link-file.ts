// Links one file's imports and uses to the files that declare them.
import { lazy } from '../../../model/collections.js';
import type { ImportFact } from '../../../model/facts.js';
import type { Link, ParsedFile } from '../../../model/source-file.js';
import { mergeLinks } from '../links.js';
import { type Declaration, namespaceOf, type QualifiedIndex } from '../qualified-names.js';
import type { Dialect } from './dialect.js';
import { readImports } from './imports.js';
import {
  createLookup,
  importedOverloads,
  isType,
  likeliestOverload,
  ofOneReceiver,
  settle,
} from './lookup.js';
import { EVERYDAY_MEMBER, type Members } from './members.js';
import { matchUses } from './uses.js';
import { otherHalvesOf, runningWith, variantsIn } from './variants.js';

interface Linked {
  links: Link[];
  /** Imports that name nothing in the project. */
  unmatched: ImportFact[];
  /** Imports that name several things. */
  ambiguous: ImportFact[];
}

function linkTo({ file, symbol, namespace }: Declaration, from: ParsedFile, fact?: ImportFact): Link {
  const [binding] = fact?.names ?? [];
  const as = binding?.name === symbol.name ? binding.as : undefined;
  return {
    to: file.path,
    kind: 'import',
    names: [{ name: symbol.parent ?? symbol.name, ...(as && { as }) }],
    specifier: fact?.specifier,
    cycleSafe: namespace === namespaceOf(from),
  };
}

export function linkFile(
  file: ParsedFile,
  index: QualifiedIndex,
  members: Members,
  dialect: Dialect,
): Linked {
  const scope = dialect.scopeOf(file);
  const lookup = createLookup(file, index, dialect);
  const imports = readImports(file.facts.imports, scope, index, lookup);
  const mentioned = lazy(() => new Set(file.facts.uses?.flatMap((use) => use.match(/[\p{L}\d_]+/gu) ?? [])));
  const atHand = lazy(() => members.typesAtHand(file, mentioned()));

  const imported = imports.matched.map(({ fact, match }) => {
    const only = settle(match);
    const targets = only
      ? [only]
      : (variantsIn(match) ?? ofOneReceiver(match) ?? importedOverloads(file, match, mentioned(), atHand));
    return { fact, targets };
  });
  const used = matchUses(file, { index, dialect, lookup, scope, imports }).flatMap(
    (match) =>
      settle(match) ??
      variantsIn(match) ??
      likeliestOverload(file, match, mentioned()) ??
      likeliestOverload(file, match, atHand()) ??
      [],
  );

  // The members of the types in sight hide functions of the same name.
  const types = [...imported.flatMap(({ targets }) => targets), ...used].filter(isType);
  const inSight = [...new Set([file, ...types.map((type) => type.file)])];
  // C# indexes a generic type with the number of its parameters.
  const isOwnType = (name: string) => ['', '`1', '`2', '`3'].some((arity) => index.has(name + arity));
  function isMeant({ symbol }: Declaration): boolean {
    const { name, receiver } = symbol;
    if (members.hide(symbol, inSight, file)) return false;
    if (receiver === undefined) return true;
    if (EVERYDAY_MEMBER.test(name)) return isOwnType(receiver) && atHand().has(receiver);
    return mentioned().has(receiver) || !members.mayHide(symbol, atHand);
  }

  const linksTo = (target: Declaration, fact?: ImportFact): Link[] => [
    linkTo(target, file, fact),
    ...runningWith(file, otherHalvesOf(target, index, dialect)).map((half) => ({
      ...linkTo(half, file, fact),
      isUnlisted: true,
    })),
  ];
  const expected = file.facts.symbols.flatMap((symbol) =>
    symbol.platform === 'actual'
      ? otherHalvesOf({ file, symbol, namespace: namespaceOf(file, symbol) }, index, dialect)
      : [],
  );
  return {
    links: mergeLinks([
      ...imported.flatMap(({ fact, targets }) => targets.flatMap((target) => linksTo(target, fact))),
      ...used.filter((each) => isType(each) || isMeant(each)).flatMap((target) => linksTo(target)),
      ...expected.map((target) => linkTo(target, file)),
    ]),
    unmatched: imports.unmatched,
    ambiguous: imported.flatMap(({ fact, targets }) => (targets.length > 0 ? [] : [fact])),
  };
}
