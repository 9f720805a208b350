// What the names that a file uses mean. Extractors write a use in one of three ways:
//   `A.b.c`   a name and those that follow it
//   `.name`   a member of some value, which may be an extension
//   `this.x`  a member of the file's own type, which another part of that type may declare
import { lazy, memoize, unique } from '../../../model/collections.js';
import type { ParsedFile } from '../../../model/source-file.js';
import { namespaceOf, type QualifiedIndex } from '../qualified-names.js';
import { DISTANCE, type Dialect, OWN_MEMBER, type Scope } from './dialect.js';
import type { Imports } from './imports.js';
import { isType, type Lookup, type Match } from './lookup.js';

interface Context {
  index: QualifiedIndex;
  dialect: Dialect;
  lookup: Lookup;
  scope: Scope;
  imports: Imports;
}

const withoutCall = (name: string) => name.replace('()', '');

export function matchUses(file: ParsedFile, { index, dialect, lookup, scope, imports }: Context): Match[] {
  const { opened, bound } = imports;
  const tiers = [...scope.enclosing.map((namespace) => [namespace]), opened];
  const asOneTier = [unique(tiers.flat())];
  const named = [unique([namespaceOf(file), ...opened]).filter(Boolean)];

  /** Without a manifest to vouch for it, only a type in a namespace that the file names is believed. */
  function inUnrelatedModule(parts: string[]): Match | undefined {
    const match = lookup.simple(parts, named, DISTANCE.stranger);
    return match?.candidates.every(isType) ? match : undefined;
  }

  function byName(parts: string[]): Match | undefined {
    const head = withoutCall(parts[0] ?? '');
    if (bound.has(head)) {
      const target = bound.get(head);
      return target ? lookup.qualified([...target.split('.'), ...parts.slice(1)], ['']) : undefined;
    }
    return (
      lookup.simple(parts, tiers, DISTANCE.dependencyVariant) ??
      (parts.length > 1 ? lookup.qualified(parts, scope.roots) : undefined) ??
      inUnrelatedModule(parts)
    );
  }

  const otherParts = lazy(() =>
    file.facts.symbols
      .filter(({ parent }) => !parent)
      .flatMap((symbol) => index.find(namespaceOf(file, symbol), dialect.namesOf(symbol, file)[0] ?? ''))
      .filter(
        (part) =>
          part.file !== file && dialect.distance(file.path, part.file.path) === DISTANCE.sameSourceSet,
      ),
  );

  /** A nested type can be partial too, so a member of any type that this file has a part of will do. */
  const ownTypes = lazy(() => new Set(file.facts.symbols.map(({ parent }) => parent)));
  const sharedMembers = memoize(({ facts }: ParsedFile) => {
    const shared = facts.symbols.filter(({ parent }) => parent && ownTypes().has(parent));
    return new Set(shared.map(({ name }) => name));
  });

  function matchOf(use: string): Match | undefined {
    if (use.startsWith(OWN_MEMBER)) {
      const member = use.slice(OWN_MEMBER.length);
      const candidates = otherParts().filter((part) => sharedMembers(part.file).has(member));
      return candidates.length > 0 ? { candidates, member } : undefined;
    }
    if (!use.startsWith('.')) return byName(use.split('.'));
    return bound.has(withoutCall(use.slice(1)))
      ? undefined
      : lookup.simple([use], asOneTier, DISTANCE.dependencyVariant);
  }

  return file.facts.uses?.flatMap((use) => matchOf(use) ?? []) ?? [];
}
