// The part of Architecture that tells how to work on the project.
import { groupBy } from '../../../model/collections.js';
import type { Command, GeneratedFiles, TestService, ToolVersion } from '../../../model/dna.js';
import { code, name } from '../../escape.js';
import { folderName } from '../names.js';
import { type Block, inline, line, list } from '../section.js';
import { isOnlyLibrary, type View } from '../view.js';
import { surroundings } from './surroundings.js';

/** What an agent needs first comes first. */
const PURPOSES: Record<Command['purpose'] | 'generate', string> = {
  test: 'Test',
  'test-one': 'One test',
  install: 'Install',
  build: 'Build',
  lint: 'Lint',
  generate: 'Regenerate',
  typecheck: 'Type-check',
  format: 'Format',
  dev: 'Run',
};
const ESSENTIAL_COMMANDS = 5;

interface Entry extends Pick<Command, 'command' | 'directory'> {
  purpose: keyof typeof PURPOSES;
}

const where = (command: string, places: string[]): string =>
  places.some(Boolean) ? `${code(command)} in ${places.map(folderName).join(' and ')}` : code(command);

function commandList(entries: Entry[]): Block {
  const order = Object.keys(PURPOSES);
  const folders = [...groupBy(entries, (command) => command.directory).values()];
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
  const show = (shown: Entry[]) =>
    Array.from(
      groupBy(shown, (command) => command.purpose),
      ([purpose, own]) => {
        const ways = Array.from(
          groupBy(own, ({ command }) => command),
          ([command, same]) =>
            where(
              command,
              same.map(({ directory }) => directory),
            ),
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

/** `node 22`, `go 1.22+`, and with both a pin and a range, `python 3.13 (supports 3.10+)`. */
function versions([tool, stated]: [string, ToolVersion[]]): string {
  const [first, second] = stated.map(({ version }) => {
    const least = /^>= ?([\d.]+)$/.exec(version)?.[1];
    return least ? `${least}+` : name(version);
  });
  return `${name(tool)} ${first}${second && second !== `${first}+` && second !== `${first}.0+` ? ` (supports ${second})` : ''}`;
}

function testsNeed(label: string, services: TestService[]): string | false {
  const choices = [...groupBy(services, (each) => each.insteadOf ?? each.name).values()];
  const names = choices.map((choice) =>
    choice.map((each) => [each.name, each.version ?? []].flat().map(name).join(' ')).join(' or '),
  );
  const keys = choices.flatMap((choice) => choice.find((each) => each.composeService)?.composeService ?? []);
  const start = keys.length > 0 ? ` (${code(`docker compose up -d ${keys.join(' ')}`)})` : '';
  // A comma before a choice would make all of them read as one choice.
  const between = choices.length < services.length ? '; ' : ', ';
  return names.length > 0 && `- ${label}: ${names.join(between)}${start}`;
}

function generated({ pattern, generator, command, directory = '' }: GeneratedFiles): string {
  const maker = command ? where(command, [directory]) : generator && name(generator);
  return maker ? `${name(pattern)} (${maker})` : name(pattern);
}

export function commands(view: View): Block[] {
  const { architecture } = view.dna;
  const { toolVersions = [], testServices = [], generators = [], generatedFiles = [] } = architecture;
  const neededBy = (share: TestService['neededBy']) => testServices.filter((each) => each.neededBy === share);
  return [
    inline('- Versions:', [...groupBy(toolVersions, ({ tool }) => tool)], versions, { useful: 4 }),
    line(testsNeed('Tests need', neededBy('all')), { essential: 1 }),
    line(testsNeed('Some tests need', neededBy('some'))),
    ...surroundings(view),
    inline('- Generated, do not edit:', generatedFiles, generated, { useful: 4 }),
    commandList([
      // What a library starts is a watcher, a sandbox or its manual.
      ...architecture.commands.filter(({ purpose }) => purpose !== 'dev' || !isOnlyLibrary(view.dna)),
      ...generators.map((each): Entry => ({ ...each, purpose: 'generate' })),
    ]),
  ];
}
