// The top of the Module Map when there is a focus: what is in those files, and what is around them.
import { groupBy } from '../../../model/collections.js';
import { qualifiedName } from '../../../model/module-tree.js';
import { name } from '../../escape.js';
import { byFolder, declaration, rankedSymbols } from '../names.js';
import { type Block, list } from '../section.js';
import type { View } from '../view.js';

/** Every neighbour up to this many is named before anything outside the focus. */
const ESSENTIAL_NEIGHBOURS = 6;
const USEFUL_NEIGHBOURS = 60;
const ESSENTIAL_SYMBOLS = 3;
const USEFUL_SYMBOLS = 30;

function focusedFiles({ dna, fileAt }: View): Block {
  const files = [...groupBy(dna.settings.focus ?? [], (target) => target.path)];
  const symbols = files
    .flatMap(([path, targets]) => {
      const file = fileAt.get(path);
      const asked = targets.flatMap(
        (target) => file?.symbols?.filter((symbol) => target.symbol === qualifiedName(symbol)) ?? [],
      );
      // The other symbols of a file that a task led to are no nearer to it than any others.
      const isSettled = asked.length > 0 && dna.settings.task?.files.includes(path);
      const ranked = new Set([...asked, ...(file && !isSettled ? rankedSymbols(file) : [])]);
      return [...ranked].map((symbol, place) => ({ path, symbol, place }));
    })
    .sort((a, b) => a.place - b.place);
  const items = [...files.map(([path]) => ({ path, symbol: undefined })), ...symbols];
  const show = (shown: typeof items) =>
    Array.from(
      groupBy(shown, (item) => item.path),
      ([path, own]) => {
        const declared = own.flatMap(({ symbol }) =>
          symbol ? [declaration(qualifiedName(symbol), symbol.signature)] : [],
        );
        return [name(path), ...declared].join(' ');
      },
    );
  const essential =
    Math.min(files.length, ESSENTIAL_NEIGHBOURS) + (files.length <= ESSENTIAL_SYMBOLS ? files.length : 0);
  const title = dna.settings.task?.files.length ? 'For the task, likeliest first:' : 'Focus:';
  return list(title, items, show, { essential, useful: files.length + USEFUL_SYMBOLS });
}

export function focusBlocks(view: View): Block[] {
  const { users, imports, tests, partners } = view.focus;
  const tiers = { essential: ESSENTIAL_NEIGHBOURS, useful: USEFUL_NEIGHBOURS };
  const isInVain = view.dna.settings.task?.files.length === 0;
  return [
    { size: Number(isInVain), essential: 1, render: () => ['No file matches the task.'] },
    focusedFiles(view),
    list('Used by:', users, byFolder, tiers),
    list('Imports:', imports, byFolder, tiers),
    list('Tests:', tests, byFolder, tiers),
    list('Changes with:', partners, byFolder, tiers),
  ];
}
