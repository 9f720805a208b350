// The entry of the large bundle. Loading it runs nothing, so that a hook can take just the part that it needs.
import type { HookCall, Message } from '../hooks/call.js';

export async function runCommand(): Promise<void> {
  await import('./main.js');
}

export async function answerFully(call: HookCall): Promise<Message | undefined> {
  return (await import('../hooks/index.js')).answerFully(call);
}
