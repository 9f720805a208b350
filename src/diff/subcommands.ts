// Subcommands that the project's command lines gained and lost.
import { addedAndRemoved, type Side, type Sides } from './side.js';
import type { DnaDiff, SubcommandChange } from './types.js';

function subcommandsOf({ dna, files }: Side): SubcommandChange[] | undefined {
  return dna.interfaces
    ?.filter(({ kind, path }) => kind === 'command' && files.has(path))
    .map(({ name, group, path }) => ({ name, ...(group && { program: group }), file: path }));
}

/** Nothing is told against a snapshot that could not record them. One that moved to another file is no change. */
export function subcommandChanges({ before, after }: Sides): Pick<DnaDiff, 'subcommandChanges'> {
  const [old, now] = [before, after].map(subcommandsOf);
  if (!old || !now) return {};
  return { subcommandChanges: addedAndRemoved(old, now, ({ program = '', name }) => `${program} ${name}`) };
}
