// A section is made of blocks, and a block of ranked items. Fitting a budget means choosing how many items
// each block shows.
import { sum } from '../../model/collections.js';
import { formatNumber } from '../../model/text.js';
import { type Base, baseFor } from './names.js';

export interface Block {
  /** How many items there are. */
  size: number;
  /** The first this many are shown before any section's share is worked out. */
  essential?: number;
  /** Past this many, items only use room that no section has a better use for. */
  useful?: number;
  /** Fewer items than this would be a scrap of the list, and none is shown. */
  least?: number;
  /** The lines for the first `count` items, one or more, saying how many were left out. */
  render(count: number): string[];
}

export type Tier = 'essential' | 'useful' | 'all';

export interface Section {
  /** How many steps it takes to show each tier whole. */
  steps: Record<Tier, number>;
  /** '' where the steps show nothing; otherwise it ends with a blank line. */
  render(steps: number): string;
}

/** No budget holds more items of one block than this, and ordering them would cost time. */
const MOST_ITEMS = 50_000;

function itemsUpTo(block: Block, tier: Tier): number {
  const essential = block.essential ?? 0;
  const wanted = { essential, useful: Math.max(essential, block.useful ?? block.size), all: MOST_ITEMS };
  return Math.min(block.size, wanted[tier]);
}

/** Essential items go block by block. Within a later tier the blocks advance together, each at its own pace. */
function stepOrder(blocks: Block[]): number[] {
  const between = (from: Tier, to: Tier) =>
    blocks
      .flatMap((block, index) => {
        const length = itemsUpTo(block, to) - itemsUpTo(block, from);
        return Array.from({ length }, (_, item) => ({ index, progress: item / length }));
      })
      .sort((a, b) => a.progress - b.progress)
      .map(({ index }) => index);
  const essentials = blocks.flatMap((block, index) =>
    new Array<number>(itemsUpTo(block, 'essential')).fill(index),
  );
  return [...essentials, ...between('essential', 'useful'), ...between('useful', 'all')];
}

export function createSection(title: string, blocks: Block[]): Section {
  const order = stepOrder(blocks);
  const stepsFor = (tier: Tier) => sum(blocks, (block) => itemsUpTo(block, tier));
  return {
    steps: { essential: stepsFor('essential'), useful: stepsFor('useful'), all: order.length },
    render(steps) {
      const counts = blocks.map(() => 0);
      for (const index of order.slice(0, steps)) counts[index] = (counts[index] ?? 0) + 1;
      const lines = blocks.flatMap(({ size, least = 1, render }, index) => {
        const count = counts[index] ?? 0;
        return count > 0 && count >= Math.min(size, least) ? render(count) : [];
      });
      if (lines.length === 0) return '';
      // Without a blank line, text that follows a list would be read as part of its last item.
      const spaced = lines.map((line, at) =>
        !isItem(line) && isItem(lines[at - 1] ?? '') ? `\n${line}` : line,
      );
      return `## ${title}\n${spaced.join('\n')}\n\n`;
    },
  };
}

const isItem = (line: string): boolean => /^ *- /.test(line);

export const more = (left: number): string[] => (left > 0 ? [`+${formatNumber(left)} more`] : []);

type Tiers = Pick<Block, 'essential' | 'useful' | 'least'>;

/** One line that is there or not. */
export function line(text: string | undefined | false, tiers: Tiers = {}): Block {
  return { size: text ? 1 : 0, ...tiers, render: () => [text || ''] };
}

/** `label: a, b, c, +2 more`, on one line. */
export function inline<T>(
  label: string,
  items: readonly T[],
  show: (item: T) => string,
  tiers: Tiers = {},
): Block {
  return {
    size: items.length,
    ...tiers,
    render: (count) => [
      `${label} ${[...items.slice(0, count).map(show), ...more(items.length - count)].join(', ')}`,
    ],
  };
}

/** A label, if any, over a list. `show` gets all the items that fit, so that it can group them. */
export function list<T>(
  label: string,
  items: readonly T[],
  show: (shown: T[]) => string[],
  tiers: Tiers = {},
): Block {
  return {
    size: items.length,
    ...tiers,
    render: (count) => [
      ...(label ? [label] : []),
      ...[...show(items.slice(0, count)), ...more(items.length - count)].map((item) => `- ${item}`),
    ],
  };
}

/** A list about files, whose label names the folder that all those shown are in. */
export function fileList<T extends { path: string } | { files: string[] }>(
  label: string,
  items: readonly T[],
  show: (shown: T[], base: Base) => string[],
  tiers: Tiers = {},
): Block {
  const render = (count: number): string[] => {
    const base = baseFor(items.slice(0, count).flatMap((item) => ('path' in item ? item.path : item.files)));
    return list(`${label}${base.note}:`, items, (shown) => show(shown, base)).render(count);
  };
  return { size: items.length, ...tiers, render };
}
