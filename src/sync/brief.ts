// What sync writes, and how it tells that what it wrote is out of date.
import { createHash } from 'node:crypto';
import { formatMarkdown } from '../formats/markdown/index.js';
import { countTokens } from '../host/tokens.js';
import type { DnaOutput } from '../model/dna.js';
import { LIMITS } from '../model/limits.js';
import { filesOf, qualifiedName } from '../model/module-tree.js';
import { type Stamp, wrap } from './block.js';

/** A gentle step, since markers and line endings push a brief only a little over its budget. */
const SHRINK_FACTOR = 0.95;
const BRIEF_TOKENS = 2000;

/** Leaves out bodies, test cases, line numbers, order within a file, and history, which differs from clone to clone. */
export function fingerprintOf(dna: DnaOutput): string {
  const facts = [
    ...filesOf(dna).flatMap(({ path, category, symbols = [], reexports = [] }) => [
      ['file', path, ...reexports.toSorted()],
      ...symbols
        .filter((symbol) => symbol.exported && category !== 'test')
        .map((symbol) => ['export', path, qualifiedName(symbol), symbol.signature, symbol.exportedAs]),
    ]),
    ...dna.apiSurface.flatMap(({ path, httpMethod, route }) => (route ? [[path, httpMethod, route]] : [])),
    ...dna.dependencies.edges.map(({ from, to }) => ['edge', from, to]),
    ...dna.architecture.commands.map(({ purpose, directory, command }) => [purpose, directory, command]),
    ...dna.notes.map(({ kind, path, text }) => [kind, path, text]),
    ...(dna.rules ?? []).map(({ from, notTo, noCycles, reason }) => [from, notTo, noCycles, reason]),
  ];
  const lines = facts.map((fact) => JSON.stringify(fact)).sort();
  return createHash('sha256').update(lines.join('\n')).digest('hex').slice(0, 12);
}

function shrinkUntil(
  render: (budget: number) => string,
  fits: (text: string) => boolean,
  from: number,
): string {
  let text = render(from);
  for (let budget = from; !fits(text) && budget > LIMITS.minTokenBudget; text = render(budget))
    budget = Math.max(LIMITS.minTokenBudget, Math.floor(budget * SHRINK_FACTOR));
  return text;
}

/** The block with its markers, within the budget in the form that the file gives it. */
export function markedBrief(dna: DnaOutput, stamp: Stamp, adapt: (text: string) => string): string {
  return shrinkUntil(
    (budget) => wrap(formatMarkdown(dna, budget), stamp),
    (text) => countTokens(adapt(`${text}\n`)) <= BRIEF_TOKENS,
    BRIEF_TOKENS - countTokens(wrap('', stamp)) - 2,
  );
}

export function hookBrief(dna: DnaOutput, mostCharacters: number): string {
  return shrinkUntil(
    (budget) => formatMarkdown(dna, budget),
    (text) => text.length < mostCharacters,
    BRIEF_TOKENS,
  );
}
