// Shares a token budget among sections. Sections begin with a heading and end with a blank line, where no
// token can span two of them, so their counts add up to the document's exactly.
import { countTokens } from '../../host/tokens.js';
import { memoize, sum } from '../../model/collections.js';
import type { Section, Tier } from './section.js';

export interface Claim {
  section: Section;
  weight: number;
}

/** No section's essentials may take more than this share, so that a small budget still shows several. */
const ESSENTIAL_SHARE = 0.55;
/** What a step is taken to cost before any has been counted. */
const TOKENS_PER_STEP = 16;

interface Slot extends Claim {
  steps: number;
  tokens: number;
  tokensAt(steps: number): number;
}

/** Adds as many steps, up to the end of the tier, as `room` more tokens allow. Returns the tokens taken. */
function grow(slot: Slot, tier: Tier, room: number): number {
  if (room < 0) return 0;
  const before = slot.tokens;
  let tooMany = slot.section.steps[tier] + 1;
  let tokensOfTooMany: number | undefined;
  // Each probe is where the budget would run out at the cost of a step so far, which takes few probes to settle.
  while (slot.steps + 1 < tooMany) {
    const taken = slot.tokensAt(slot.steps);
    const perStep =
      tokensOfTooMany === undefined
        ? taken / slot.steps || TOKENS_PER_STEP
        : (tokensOfTooMany - taken) / (tooMany - slot.steps);
    const probe = Math.min(
      tooMany - 1,
      slot.steps + Math.max(1, Math.floor((before + room - taken) / perStep)),
    );
    if (slot.tokensAt(probe) <= before + room) slot.steps = probe;
    else [tooMany, tokensOfTooMany] = [probe, slot.tokensAt(probe)];
  }
  slot.tokens = slot.tokensAt(slot.steps);
  return slot.tokens - before;
}

/** Shares `room` by weight; what one section does not need goes round again. Returns what is left. */
function share(slots: Slot[], tier: Tier, room: number): number {
  const isOpen = (slot: Slot) => slot.steps < slot.section.steps[tier];
  let left = room;
  for (let open = slots.filter(isOpen), before = Infinity; open.length < before; open = open.filter(isOpen)) {
    before = open.length;
    const perWeight = (left + sum(open, (slot) => slot.tokens)) / sum(open, (slot) => slot.weight);
    for (const slot of open)
      left -= grow(slot, tier, Math.min(left, Math.floor(slot.weight * perWeight) - slot.tokens));
  }
  for (const slot of slots) left -= grow(slot, tier, left);
  return left;
}

/**
 * The text of each section. `claims` come in order of priority, which decides who gets what rounding leaves.
 * The last `spare` tokens are left unspent unless something useful needs them.
 */
export function fitSections(claims: Claim[], budget: number, spare: number): string[] {
  const slots = claims.map((claim): Slot => {
    const tokensAt = memoize((steps: number) => countTokens(claim.section.render(steps)));
    return { ...claim, steps: 0, tokens: 0, tokensAt };
  });
  const wanted = slots.filter((slot) => slot.weight > 0);
  let left = budget;
  for (const slot of wanted) left -= grow(slot, 'essential', Math.floor(left * ESSENTIAL_SHARE));
  share(wanted, 'all', Math.max(0, share(wanted, 'useful', left) - spare));
  return slots.map((slot) => slot.section.render(slot.steps));
}
