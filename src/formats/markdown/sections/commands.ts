// The part of Architecture that tells how to work on the project.
import { groupBy } from '../../../model/collections.js';
import type { Command } from '../../../model/dna.js';
import { code } from '../../escape.js';
import { folderName } from '../names.js';
import { type Block, list } from '../section.js';
import type { View } from '../view.js';

/** What an agent needs first comes first. */
const PURPOSES: Record<Command['purpose'], string> = {
  test: 'Test',
  'test-one': 'One test',
  install: 'Install',
  build: 'Build',
  lint: 'Lint',
  typecheck: 'Type-check',
  format: 'Format',
  dev: 'Run',
};
const ESSENTIAL_COMMANDS = 5;

function commandList({ dna }: View): Block {
  const order = Object.keys(PURPOSES);
  const folders = [...groupBy(dna.architecture.commands, (command) => command.directory).values()];
  // Each folder's best command for a purpose comes before anyone's second best.
  const ranked = folders
    .flatMap((own, folder) =>
      [...groupBy(own, (command) => command.purpose).values()].flatMap((same) =>
        same.map((command, place) => ({
          command,
          // Two ways to install are two ecosystems, and both are needed.
          place: (command.purpose === 'install' ? 0 : place) + Math.floor(folder / 3),
          purpose: order.indexOf(command.purpose),
        })),
      ),
    )
    .sort((a, b) => a.place - b.place || a.purpose - b.purpose);
  const essential = ranked.filter(({ place, purpose }) => place === 0 && purpose < ESSENTIAL_COMMANDS).length;
  const show = (shown: Command[]) =>
    Array.from(
      groupBy(shown, (command) => command.purpose),
      ([purpose, own]) => {
        const ways = Array.from(
          groupBy(own, ({ command }) => command),
          ([command, same]) => {
            const places = same.map(({ directory }) => directory);
            return places.some(Boolean)
              ? `${code(command)} in ${places.map(folderName).join(' and ')}`
              : code(command);
          },
        );
        return `${PURPOSES[purpose]}: ${ways.join(', ')}`;
      },
    );
  return list(
    'Commands:',
    ranked.map(({ command }) => command),
    show,
    { essential, useful: 20 },
  );
}

export function commands(view: View): Block[] {
  return [commandList(view)];
}
