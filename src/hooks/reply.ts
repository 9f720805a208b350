// An agent's JSON in, and ours out.
import type { Agent } from '../agents/agent.js';
import { cursor } from '../agents/cursor.js';
import type { HookCall, Message, Payload } from './call.js';

export function parsePayload(input: string): Payload | undefined {
  try {
    // PowerShell puts a byte-order mark before what it pipes.
    return Object(JSON.parse(input.replace(/^\ufeff/, '')));
  } catch {
    return undefined;
  }
}

/** Cursor runs Claude Code's hooks beside its own, which would say everything twice. */
export const isBorrowed = (agent: Agent | undefined, payload: Payload): boolean =>
  'cursor_version' in payload && agent !== cursor;

export function silenceFor(agent: Agent | undefined, payload: Payload = {}): object {
  const name = typeof payload.hook_event_name === 'string' ? payload.hook_event_name : undefined;
  return (isBorrowed(agent, payload) ? cursor : agent)?.hooks?.silence(name) ?? {};
}

export function replyTo({ agent, dialect, event, payload }: HookCall, message: Message | undefined): object {
  if (!message) return silenceFor(agent, payload);
  // A file's name or a rule's text could otherwise carry escape sequences.
  const text = message.text.slice(0, dialect.mostCharacters).replace(/[^\P{Cc}\n\t]/gu, '?');
  return (
    (message.refuses ? dialect.refusal(event, text) : dialect.context(event, text)) ??
    silenceFor(agent, payload)
  );
}
