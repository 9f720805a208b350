import { checkTokenBudget } from '../../config/options.js';
import { sum } from '../../model/collections.js';
import type { SectionBudget } from '../../model/dna.js';

export type SectionId = keyof SectionBudget;

/** A double has no digits left to settle after this many steps of a bisection. */
const HALVINGS = 60;

/** Who is served first when tokens are short. */
export const PRIORITY: readonly SectionId[] = [
  'architecture',
  'recipes',
  'moduleMap',
  'dataModel',
  'conventions',
  'dependencies',
  'riskSurface',
  'hotFiles',
  'apiSurface',
];

/** The sections for which a budget need not have a number, and their weight as a share of the others'. */
const IMPLIED_SHARES: Partial<SectionBudget> = { recipes: 0.16, dataModel: 0.08 };
const ALWAYS_STATED = PRIORITY.filter((id) => !(id in IMPLIED_SHARES));

export function weightOf(weights: SectionBudget, id: SectionId): number {
  return weights[id] ?? (IMPLIED_SHARES[id] ?? 0) * sum(ALWAYS_STATED, (each) => weights[each] ?? 0);
}

const LEAST_TOKENS = 200;
const LARGEST_SHARE = 0.4;

/** Seven minimums can add up to more than a small total, which must still be the ceiling. */
const totals = new WeakMap<SectionBudget, number>();

/** The most tokens that Markdown written with this allocation may have. */
export function ceilingOf(budget: SectionBudget): number {
  return Math.min(Math.floor(sum(PRIORITY, (id) => budget[id] ?? 0)), totals.get(budget) ?? Infinity);
}

/**
 * Splits a budget by weight. Each section gets at least 200 tokens, and at most 40% of the total or what
 * `dataSizes` says that it can fill.
 */
export function allocateTokenBudget(
  totalBudget: number,
  weights: Record<string, number>,
  dataSizes: Record<string, number>,
): SectionBudget {
  const largest = Math.floor(checkTokenBudget(totalBudget) * LARGEST_SHARE);
  const usable = (value: number | undefined, otherwise: number) =>
    value !== undefined && value >= 0 ? value : otherwise;
  const slots = ALWAYS_STATED.map((id) => ({
    id,
    weight: usable(weights[id], 0),
    most: Math.max(LEAST_TOKENS, Math.min(largest, Math.floor(usable(dataSizes[id], largest)))),
  }));
  const sizeAt = (perWeight: number) => (slot: (typeof slots)[number]) =>
    Math.min(slot.most, Math.max(LEAST_TOKENS, Math.floor(slot.weight * perWeight)));
  // The largest number of tokens for each unit of weight at which the clamped sizes still fit.
  let perWeight = 0;
  const lightest = Math.min(1, ...slots.map((slot) => slot.weight || 1));
  for (let step = totalBudget / lightest, round = 0; round < HALVINGS; step /= 2, round++) {
    if (sum(slots, sizeAt(perWeight + step)) <= totalBudget) perWeight += step;
  }
  const budget = Object.fromEntries(slots.map((slot) => [slot.id, sizeAt(perWeight)(slot)])) as SectionBudget;
  totals.set(budget, totalBudget);
  return budget;
}
