// What the text of each test has of a subject: its names, and the routes that it serves.
import type { Analysis } from '../../analyze.js';
import { increment, sum, unique } from '../../model/collections.js';
import type { SourceFile } from '../../model/source-file.js';
import { sourceOf } from '../lookup.js';
import type { Subject } from './subject.js';

export interface Content {
  /** Beside the test that has most, which gets 1. */
  score: number;
  /** The rarest first. */
  found: string[];
}

/** Shorter names are in every text. */
const SHORTEST = 3;
/** More than this would make a pattern that is slow to match. */
const MOST_TERMS = 300;
const PARAMETER = /^[:{<*[(]/;

const escaped = (text: string) =>
  text.replace(/[^\w/]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const termsOf = (names: readonly string[]): string[] =>
  unique(names.filter((name) => name.length >= SHORTEST && /^(?!__)\w+$/.test(name)));

/** The longest stretch of each route that has no parameter, as a test has to write it. */
export function routesOf({ dna }: Analysis, { files, names, isSymbol }: Subject): string[] {
  const paths = new Set(files.map(({ path }) => path));
  const stretches = dna.apiSurface.flatMap(({ path, route, symbol }) => {
    if (!route || !paths.has(path) || (isSymbol && !names.some((name) => symbol.endsWith(name)))) return [];
    const parts = route.split('/').map((part) => (PARAMETER.test(part) ? '\0' : part && `/${part}`));
    return parts
      .join('')
      .split('\0')
      .sort((a, b) => b.length - a.length)
      .slice(0, 1);
  });
  return unique(stretches.filter(({ length }) => length >= SHORTEST));
}

export function createContentSearch(analysis: Analysis) {
  const texts = new Map<SourceFile, string>();
  return (terms: readonly string[], tests: readonly SourceFile[]): Map<SourceFile, Content> => {
    if (terms.length === 0) return new Map();
    const choices = terms.slice(0, MOST_TERMS).sort((a, b) => b.length - a.length);
    const pattern = new RegExp(
      `${choices[0]?.startsWith('/') ? '' : '\\b'}(?:${choices.map(escaped).join('|')})\\b`,
      'g',
    );
    const holders = new Map<string, number>();
    const counted = tests.map((test) => {
      if (!texts.has(test)) texts.set(test, sourceOf(analysis, test.path));
      const counts = new Map<string, number>();
      for (const term of texts.get(test)?.match(pattern) ?? []) increment(counts, term);
      for (const term of counts.keys()) increment(holders, term);
      return { test, counts };
    });
    const rarityOf = (term: string) => Math.log(1 + tests.length / (holders.get(term) ?? 1)) ** 2;
    const scored = counted.map(({ test, counts }) => ({
      test,
      score: sum(counts, ([term, count]) => rarityOf(term) * Math.log(1 + count)),
      found: [...counts.keys()].sort((a, b) => rarityOf(b) - rarityOf(a)),
    }));
    const best = scored.reduce((most, { score }) => Math.max(most, score), 0);
    return new Map(
      scored.flatMap(({ test, score, found }) => (score > 0 ? [[test, { score: score / best, found }]] : [])),
    );
  };
}
