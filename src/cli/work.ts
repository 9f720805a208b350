// The entry of the large bundle. Loading it runs nothing, so that a hook can take just the part that it needs.
import type { HookCall, Message } from '../hooks/call.js';
import { markShortRun } from '../host/v8-flags.js';

export async function runCommand(): Promise<void> {
  if (process.argv[2] !== 'mcp') markShortRun();
  const { remembering } = await import('./repeat.js');
  await remembering(process.argv.slice(2), async () => {
    await (await import('./main.js')).finished;
  });
}

export async function answerFully(call: HookCall): Promise<Message | undefined> {
  markShortRun();
  return (await import('../hooks/index.js')).answerFully(call);
}
