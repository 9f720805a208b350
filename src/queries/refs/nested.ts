// Finds the uses of a function that is declared inside another.
import type { Analysis } from '../../analyze.js';
import type { Definition } from '../../model/lookup.js';
import { memberSearch } from './members.js';
import { isLabel, qualifierOf } from './occurrences.js';
import { type OpenFile, openIfMentions, type Search } from './reader.js';
import { localFor } from './scopes.js';

export async function nestedSearches(
  analysis: Analysis,
  { file: home, parts }: Definition,
): Promise<Search[]> {
  const [symbol] = parts;
  const { name, parent } = symbol;
  function usesIn({ identifiers, binders }: OpenFile) {
    const own = parts.map(({ loc }) => binders(name).find((binder) => binder.name.line >= loc.start));
    return identifiers(name).filter(
      (node) => !qualifierOf(node) && !isLabel(node) && own.includes(localFor(node, binders(name))),
    );
  }
  const local: Search = {
    namesIn: (file) => (file === home ? [name] : []),
    findIn: (open) => (open.file === home ? usesIn(open).map((node) => ({ node, kind: 'use' })) : []),
  };
  // A store, a hook or a factory hands its functions out in an object.
  const open = await openIfMentions(analysis, home, [name]);
  const isHandedOut =
    open &&
    usesIn(open).some(
      ({ type, parent: pair }) => type.startsWith('shorthand') || pair?.field('key')?.text === name,
    );
  if (!isHandedOut || !parent) return [local];
  return [local, memberSearch(analysis, { file: home, parts: [{ ...symbol, kind: 'method' }] })];
}
