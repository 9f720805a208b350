// From the JSON that an agent sends to what it is about, in the same terms for every agent.
import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import type { Agent, HookDialect, HookEvent, ToolKind } from '../agents/agent.js';
import { projectPath } from '../host/files.js';
import { sessionRoot } from '../host/git/session-root.js';
import { type Journal, NO_JOURNAL, openJournal } from '../host/journal.js';
import { unique } from '../model/collections.js';

export type Payload = Record<string, unknown>;

export interface HookCall {
  agent: Agent;
  dialect: HookDialect;
  event: HookEvent;
  payload: Payload;
  root: string;
  strict: boolean;
  /** The project file that the tool reads from its first line to its last. */
  read?: string;
  /** The project files that the tool has changed. */
  edited: string[];
  /** What this context window has read and been told. A subagent has one of its own. */
  context: Journal;
  /** What the session has changed, through any of its subagents. */
  changes: Journal;
}

/** Text for the model, beside the tool's result or in place of it. */
export interface Message {
  text: string;
  refuses?: boolean;
}

const RANGE_KEYS = ['offset', 'limit', 'start_line', 'end_line'];
const PLAIN_CAT = /^\s*(?:cat|Get-Content)(?: -n)? +(?:'([^']+)'|"([^"$`]+)"|([^\s'"$`|;&<>*?]+))\s*$/;
const PATCHED_FILE = /^\*\*\* (?:Add File|Update File|Delete File|Move to): (.+)$/gm;

export const textOf = (value: unknown): string | undefined =>
  (typeof value === 'string' && value) || undefined;

function filesOfTool(kind: ToolKind | undefined, input: Payload): { read?: string; edited?: string[] } {
  const path = textOf(input.file_path ?? input.path ?? input.absolute_path);
  const command = [input.command].flat().filter(textOf).join('\n');
  switch (kind) {
    case 'read':
      return RANGE_KEYS.some((key) => input[key]) ? {} : { read: path };
    case 'shell':
      return { read: PLAIN_CAT.exec(command)?.slice(1).find(Boolean) };
    case 'edit':
      return { edited: path ? [path] : [] };
    case 'patch':
      return { edited: Array.from(command.matchAll(PATCHED_FILE), ([, name = '']) => name.trim()) };
    default:
      return {};
  }
}

/** Nothing for an event that we have no use for, or outside any project. */
export function callOf(agent: Agent, payload: Payload, strict: boolean): HookCall | undefined {
  const dialect = agent.hooks;
  const event = dialect?.events.find(({ name }) => name === payload.hook_event_name);
  if (!dialect || !event) return undefined;
  const home = textOf([payload.workspace_roots].flat()[0]) ?? process.env[dialect.projectVariable ?? ''];
  const cwd = textOf(payload.cwd) ?? (home || '.');
  const root = sessionRoot(cwd, home);
  if (root === homedir() || root === dirname(root)) return undefined;

  const inProject = (path: string) => projectPath(root, resolve(cwd, path)) || [];
  const { read, edited = [] } = filesOfTool(
    dialect.tools[textOf(payload.tool_name) ?? ''],
    Object(payload.tool_input),
  );
  const session = textOf(payload.session_id ?? payload.conversation_id);
  const journal = (...name: unknown[]) =>
    session ? openJournal(JSON.stringify([root, session, ...name])) : NO_JOURNAL;
  return {
    agent,
    dialect,
    event,
    payload,
    root,
    strict,
    read: (read ? [read] : []).flatMap(inProject)[0],
    edited: event.moment === 'after-tool' ? unique(edited.flatMap(inProject)) : [],
    context: journal('context', payload.agent_id ?? payload.subagent_id),
    changes: journal('changes'),
  };
}
