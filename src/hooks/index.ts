// The answers that need a parser or an analysis. Each loads its code when its event comes.
import { openStrayCache } from '../reading/fact-cache.js';
import { factsOfBytes } from '../reading/single-file.js';
import type { HookCall, Message } from './call.js';
import { answerRead, openRead } from './read.js';

async function answerReadByParsing(call: HookCall): Promise<Message | undefined> {
  const read = openRead(call);
  if (!read) return undefined;
  const facts = await factsOfBytes(read.path, read.bytes, openStrayCache(call.root));
  return answerRead(call, read, facts?.symbols ?? []);
}

/** For a call that `answerQuickly` has passed on. */
export async function answerFully(call: HookCall): Promise<Message | undefined> {
  const { moment } = call.event;
  if (moment === 'start' || moment === 'subagent') return (await import('./start.js')).answerStart(call);
  if (moment === 'prompt') return (await import('./prompt.js')).answerPrompt(call);
  return call.edited.length > 0 ? (await import('./edit.js')).answerEdit(call) : answerReadByParsing(call);
}
