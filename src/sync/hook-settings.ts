// Our entries among the hooks in an agent's settings.
import { getNodeValue, type JSONPath } from 'jsonc-parser';
import type { HookDialect, HookEvent } from '../agents/agent.js';
import { APPEND, nodeAt, type Settings, withEntry, withoutEntry } from './json-edit.js';

/** What `sync --hook` writes, and what `init` does. */
export const PRINT_COMMAND = /\bcode-dna\b.* sync\b.* --print\b/;
export const HOOK_COMMAND = /\bcode-dna(\.js|\.cmd)?["']? hook\b/;

/** A handler in exec form keeps its arguments apart. */
function commandOf(handler: unknown): string {
  const { command, args }: { command?: unknown; args?: unknown } = Object(handler);
  return [command, args].flat().join(' ');
}

/** The first of our handlers under an event, or its group where that holds nothing else. */
export function findHook(settings: Settings, event: string, ours: RegExp): JSONPath | undefined {
  const node = nodeAt(settings, ['hooks', event]);
  const isOurs = (handler: unknown) => ours.test(commandOf(handler));
  for (const [index, entry] of (node?.type === 'array' ? getNodeValue(node) : []).entries()) {
    const handlers: unknown[] = Array.isArray(entry?.hooks) ? entry.hooks : [entry];
    const at = handlers.findIndex(isOurs);
    if (at >= 0)
      return handlers.length === 1 ? ['hooks', event, index] : ['hooks', event, index, 'hooks', at];
  }
  return undefined;
}

/** A hook that is there already stays as it is, since the user may have adjusted it. */
export function withHook(
  settings: Settings,
  { shape, preamble = {} }: HookDialect,
  { name, moment, matcher }: HookEvent,
  handler: object,
): Settings {
  const equals = moment === 'start' ? [HOOK_COMMAND, PRINT_COMMAND] : [HOOK_COMMAND];
  if (equals.some((ours) => findHook(settings, name, ours))) return settings;
  const entry = shape === 'nested' ? { matcher, hooks: [handler] } : { ...handler, matcher };
  const isFirst = !nodeAt(settings, [])?.children?.length;
  // After `hooks`, which is how it is told from a preamble that was there before us.
  return Object.entries(isFirst ? preamble : {}).reduce(
    (now, [key, value]) => withEntry(now, [key], value),
    withEntry(settings, ['hooks', name, APPEND], entry),
  );
}

const keysOf = (settings: Settings, path: JSONPath): string[] =>
  nodeAt(settings, path)?.children?.map((property) => String(property.children?.[0]?.value)) ?? [];

export function withoutHooks(settings: Settings, { preamble = {} }: HookDialect, ours: RegExp): Settings {
  let now = settings;
  for (const event of keysOf(settings, ['hooks'])) {
    for (let path = findHook(now, event, ours); path; path = findHook(now, event, ours))
      now = withoutEntry(now, path);
  }
  const added = Object.keys(preamble);
  const isPreambleOurs = keysOf(settings, [])[0] === 'hooks' && keysOf(now, []).join() === added.join();
  return isPreambleOurs ? added.reduce((left, key) => withoutEntry(left, [key]), now) : now;
}
