import { type Command, Option } from 'commander';
import { AGENT_IDS } from '../../sync/targets.js';
import { commaList } from '../arguments.js';
import type { InitFlags } from '../run-init.js';

export function addInit(program: Command): void {
  program
    .command('init')
    .description("set up the project's agents with a brief, hooks and the MCP server")
    .argument('[path]', 'folder of the project', '.')
    .option('--agent <agents>', `${AGENT_IDS.join(', ')} (default: those that the project uses)`, commaList)
    .addOption(
      new Option('--strict', 'answer the first read of a long file with its outline').conflicts('remove'),
    )
    .option('-y, --yes', 'write without asking')
    .option('--remove', 'undo what init wrote')
    .action(async (path: string, flags: InitFlags) => (await import('../run-init.js')).runInit(path, flags));
}
