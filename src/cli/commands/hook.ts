import type { Command } from 'commander';
import { AGENTS } from '../../agents/registry.js';

/** Only for the help. The command itself starts in src/cli/run-hook.ts. */
export function addHook(program: Command): void {
  const dialects = AGENTS.flatMap(({ id, hooks }) => (hooks ? id : []));
  program
    .command('hook')
    .description("answer an agent's hook, whose JSON comes on stdin")
    .option('--agent <agent>', dialects.join(', '), 'claude')
    .option('--strict', 'answer the first read of a long file with its outline');
}
