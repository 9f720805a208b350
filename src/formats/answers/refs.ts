import { groupBy, sum } from '../../model/collections.js';
import { counted } from '../../model/text.js';
import type { RefsAnswer, Use } from '../../queries/answers.js';
import { deal, declarationLine, indented, section, type View } from './view.js';

type Searched = RefsAnswer['symbols'][number];

/** Enough to show what sort of files they are. */
const MOST_UNREAD = 3;

const isCertain = (use: Use) => use.kind !== 'possible';

/** One line a file: `path: import 3; in run 12, 19`. */
function useLines(uses: Use[]): string[] {
  const placeOf = ({ kind, within, alias }: Use) =>
    `${kind === 'import' ? 'import ' : within ? `${within} ` : ''}${alias ? `(as ${alias}) ` : ''}`;
  return Array.from(
    groupBy(uses, (use) => use.path),
    ([path, own]) => {
      const places = Array.from(
        groupBy(own, placeOf),
        ([place, at]) => place + at.map(({ line }) => line).join(', '),
      );
      return `${path}: ${places.join('; ')}`;
    },
  );
}

/** It claims no more than the lines below it show. */
function summary({ uses, unread, implicit }: Searched): string {
  const certain = uses.filter(isCertain);
  const possible = uses.length - certain.length;
  const inFiles = (among: Use[]) => `in ${counted(new Set(among.map((use) => use.path)).size, 'file')}`;
  if (certain.length > 0)
    return `${counted(certain.length, 'use')} ${inFiles(certain)}${possible > 0 ? `, and ${possible} possible` : ''}`;
  if (possible > 0) return `${counted(possible, 'possible use')} ${inFiles(uses)}`;
  if (implicit && !unread) return 'may be called without its name';
  return unread ? `may be used in ${counted(unread.length, 'file')} that we do not parse` : 'no use found';
}

/** Where a use may have been missed. */
function caveat({ uses, unread, implicit, decorators = [] }: Searched): string[] {
  if (unread) {
    const more = unread.length > MOST_UNREAD ? ` and ${unread.length - MOST_UNREAD} more` : '';
    return [`Not parsed, and with the name in them: ${unread.slice(0, MOST_UNREAD).join(', ')}${more}`];
  }
  if (implicit)
    return ['Not seen: calls that the language makes, through an operator, a conversion or a subclass.'];
  if (uses.some(isCertain)) return [];
  const marks = decorators.length > 0 ? ` (it has @${decorators.join(', @')})` : '';
  return [`Not seen: calls by a framework${marks}, by reflection, or from outside the repository.`];
}

/** Namesakes share most of their possible uses, and each is worth reading once. */
function possibleLines(symbol: Searched, before: Searched[]): string[] {
  const placeOf = ({ path, line }: Use) => `${path}:${line}`;
  const listed = new Set(before.flatMap(({ uses }) => uses.map(placeOf)));
  const possible = symbol.uses.filter((use) => !isCertain(use));
  const fresh = possible.filter((use) => !listed.has(placeOf(use)));
  const repeated = possible.length - fresh.length;
  return section('Possible', [
    ...useLines(fresh),
    ...(repeated > 0 ? [`${repeated} that ${repeated > 1 ? 'are' : 'is'} listed above`] : []),
  ]);
}

export function refsView({ query, symbols, candidates }: RefsAnswer): View {
  const lists = symbols.map(({ uses }) => [
    ...uses.filter(isCertain),
    ...uses.filter((use) => !isCertain(use)),
  ]);
  const total = sum(lists, (uses) => uses.length);
  return {
    pieces: symbols.length + total + candidates.length,
    first(count) {
      const listed = symbols.slice(0, count);
      const shares = deal(
        count - listed.length,
        lists.map((uses) => uses.length),
      );
      const kept = listed.map((symbol, index) => ({
        ...symbol,
        uses: lists[index]?.slice(0, shares[index]) ?? [],
        unread: symbol.unread?.slice(0, MOST_UNREAD),
      }));
      const shown = sum(shares, (share) => share);
      const named = candidates.slice(0, count - listed.length - shown);
      return {
        data: { query, symbols: kept, candidates: named },
        omitted: {
          uses: total - shown,
          candidates: symbols.length - kept.length + candidates.length - named.length,
        },
        lines: () => [
          ...kept.flatMap((symbol, index) => [
            `${declarationLine(symbol)}: ${summary(symbols[index] ?? symbol)}`,
            ...indented(useLines(symbol.uses.filter(isCertain))),
            ...possibleLines(symbol, kept.slice(0, index)),
            ...caveat(symbols[index] ?? symbol),
          ]),
          ...section('Same name, not searched', named.map(declarationLine)),
        ],
      };
    },
  };
}
