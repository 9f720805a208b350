// The folders that commands are run in, each with its packages and the tasks that it defines.
import { ECOSYSTEMS, ecosystemOf } from '../../../ecosystems/registry.js';
import type { Workbench } from '../../../ecosystems/shared/commands.js';
import type { Survey } from '../../../ecosystems/shared/survey.js';
import type { TaskList } from '../../../ecosystems/shared/vocabulary.js';
import { unique } from '../../../model/collections.js';
import { readTaskFiles } from '../automation/task-files.js';
import type { StandardCommand } from './standard.js';

export interface HomeList extends TaskList {
  directory: string;
  /** That of the package whose manifest it is in. */
  ecosystem?: string;
  /** Its tasks are for people to run, though no guide or CI names them. Those of a package are its toolchain's to offer. */
  isOffered?: boolean;
}

export interface Home {
  directory: string;
  benches: Workbench[];
  /** Those that have commands here, the heaviest first. */
  ecosystems: string[];
  lists: HomeList[];
}

/** The root comes first. */
export type Homes = ReadonlyMap<string, Home>;

export async function openHomes(
  survey: Survey,
  all: Workbench[],
  standard: StandardCommand[],
): Promise<Homes> {
  const homes = new Map<string, Home>();
  for (const directory of unique(['', ...standard.map((each) => each.directory)])) {
    const benches = all.filter(({ own }) => own.directory === directory);
    const lists = [
      ...(await readTaskFiles(directory, survey)).map((list) => ({ ...list, isOffered: true })),
      ...benches.flatMap((bench) =>
        (ecosystemOf(bench.own).vocabulary?.tasks?.(bench) ?? []).map((list) => ({
          ...list,
          ecosystem: bench.own.ecosystem,
        })),
      ),
      ...(directory === ''
        ? ECOSYSTEMS.flatMap(({ vocabulary }) => vocabulary?.tasksAtRoot?.(survey) ?? [])
        : []),
    ];
    homes.set(directory, {
      directory,
      benches,
      ecosystems: unique(
        standard.filter((each) => each.directory === directory).map(({ ecosystem }) => ecosystem),
      ),
      lists: lists.filter(({ tasks }) => tasks.size > 0).map((list) => ({ ...list, directory })),
    });
  }
  return homes;
}
