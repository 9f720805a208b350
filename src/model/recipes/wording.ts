// How the steps of a recipe are put into words, wherever they are shown.
import { groupBy } from '../collections.js';
import type { Recipe, RecipeStep } from '../dna.js';

export function verbOf({ action, generated }: RecipeStep): string {
  if (!generated) return action;
  return action === 'add' ? 'generate' : 'regenerate';
}

/** "5 of 6 times", or where there was no history to count, "5 of 6 have it". */
export function evidenceOf(count: number, outOf: number, basis: Recipe['basis'] = 'history'): string {
  return `${count} of ${outOf} ${basis === 'history' ? 'times' : 'have it'}`;
}

/** Fewer paths than this are as short spelled out. */
const LEAST_FOLDED = 4;
const LOCALE = /(?<=^|[/._-])[a-z]{2,3}(?:[-_][A-Za-z]{2,5})?(?=[/.])/g;

/** Groups paths that differ only in their locale under a pattern with `*` for it. */
export function foldPaths(paths: readonly string[]): { pattern: string; paths: string[] }[] {
  const blanked = paths.flatMap((path) =>
    Array.from(path.matchAll(LOCALE), ({ 0: part, index }) => ({
      path,
      pattern: `${path.slice(0, index)}*${path.slice(index + part.length)}`,
    })),
  );
  const patternOf = new Map<string, string>();
  const groups = [...groupBy(blanked, ({ pattern }) => pattern)].sort((a, b) => b[1].length - a[1].length);
  for (const [pattern, members] of groups) {
    const free = members.filter(({ path }) => !patternOf.has(path));
    if (free.length >= LEAST_FOLDED) for (const { path } of free) patternOf.set(path, pattern);
  }
  return Array.from(
    groupBy(paths, (path) => patternOf.get(path) ?? path),
    ([pattern, own]) => ({ pattern, paths: own }),
  );
}

/** Enough to name one commit among a million. */
const SHORT_ID = 9;

/** The id comes from a snapshot, which may have been edited, so nothing but its digits is kept. */
export const abbreviate = (commit: string): string => commit.replace(/[^0-9a-f]/g, '').slice(0, SHORT_ID);
