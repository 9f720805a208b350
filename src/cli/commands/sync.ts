import { type Command, Option } from 'commander';
import { TARGET_IDS } from '../../sync/targets.js';
import { commaList } from '../arguments.js';
import type { SyncFlags } from '../run-sync.js';

export function addSync(program: Command): void {
  const option = (flags: string, description: string, conflicts: string[]) =>
    new Option(flags, description).conflicts(conflicts);
  program
    .command('sync')
    .description("keep a short brief fresh in agents' context files")
    .argument('[path]', 'folder of the project or package', '.')
    .option(
      '--target <targets>',
      `${TARGET_IDS.join(', ')} (default: the files that have a brief)`,
      commaList,
    )
    .addOption(option('--check', 'write nothing; exit 1 when a brief is stale', ['force', 'remove']))
    .addOption(option('--force', 'rewrite a brief that is fresh too', ['remove']))
    .option('--packages', 'also keep a brief in each workspace package')
    .option('--tracked', 'leave out files that git does not track')
    .option('--hook', 'have Claude Code print a fresh brief when a session starts')
    .option('--remove', 'undo what sync wrote')
    .addOption(
      option('--print', 'print a brief, as the hook does', [
        'target',
        'check',
        'force',
        'hook',
        'remove',
        'packages',
        'tracked',
      ]),
    )
    .option('--no-cache', 'neither read nor write the cache')
    .option('-q, --quiet', 'name only what is stale or missing')
    .action(async (path: string, flags: SyncFlags) => (await import('../run-sync.js')).runSync(path, flags));
}
