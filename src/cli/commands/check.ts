import { type Command, Option } from 'commander';
import type { CheckFlags } from '../run-check.js';

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('find stale lines in context files, and imports that break the rules; exit 1 on any')
    .argument('[path]', 'folder of the project', '.')
    .option('--since <rev>', 'leave out what was already wrong at this git revision')
    .addOption(new Option('--only <part>', 'check one part').choices(['context', 'rules']))
    .addOption(
      new Option('-f, --format <format>', 'of the output')
        .choices(['text', 'json', 'github'])
        .default('text'),
    )
    .addOption(new Option('-p, --path <folder>', 'the same as the argument').hideHelp())
    .option('--no-cache', 'neither read nor write the cache')
    .option('-q, --quiet', 'print no warnings but those about the config')
    .action(async (path: string, flags: CheckFlags) =>
      (await import('../run-check.js')).runCheck(flags.path ?? path, flags),
    );
}
