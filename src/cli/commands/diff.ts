import type { Command } from 'commander';
import { commaList } from '../arguments.js';
import type { DiffFlags } from '../run-diff.js';

export function addDiff(program: Command): void {
  program
    .command('diff')
    .description('report what changed between two snapshots or git revisions')
    .argument('<before>', 'snapshot file, git revision or folder; or a range, A..B or A...B')
    .argument('[after]', 'the same (default: the working tree)')
    .option('-f, --format <format>', 'md or json (default: by the extension of -o, else md)')
    .option('-o, --output <file>', 'write to this file; - for stdout')
    .option('--fail-on <checks>', 'exit 1 on any of new-cycle, removed-export, risk-increase', commaList)
    .option('--path <dir>', 'project whose revisions and working tree are meant', '.')
    .option('--no-cache', 'neither read nor write the cache')
    .option('-q, --quiet', 'print no warnings')
    .action(async (before: string, after: string | undefined, flags: DiffFlags) =>
      (await import('../run-diff.js')).runDiff(before, after, flags),
    );
}
