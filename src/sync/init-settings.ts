// The hooks and MCP entries that `init` puts into agents' settings.
import type { Agent, HookDialect, HookEvent } from '../agents/agent.js';
import { findRepository } from '../host/git/repository.js';
import { unique } from '../model/collections.js';
import { type Edit, openSettings, requireSettings } from './edits.js';
import { findHook, HOOK_COMMAND, PRINT_COMMAND, withHook, withoutHooks } from './hook-settings.js';
import type { Settings } from './json-edit.js';
import { serverCommand, withoutServer, withServer } from './mcp-settings.js';
import { type Program, shellCommand } from './program.js';

/** Whether the hook of `sync --hook` gives the agent its brief. */
export function printsBrief(root: string, { hooks }: Agent): boolean {
  const file = hooks && openSettings(root, hooks.file);
  if (!hooks || !file?.text?.includes('--print')) return false;
  return findHook({ ...file, path: hooks.file }, 'SessionStart', PRINT_COMMAND) !== undefined;
}

/** A hook before a tool can stop it by failing, so there is one only where it is meant to. */
function eventsOf({ events, tools }: HookDialect, strict: boolean): HookEvent[] {
  const names = Object.keys(tools);
  const readers = names.filter((name) => tools[name] === 'read' || tools[name] === 'shell');
  return events.flatMap((event) => {
    if (event.moment === 'before-tool') return strict ? { ...event, matcher: readers.join('|') } : [];
    return event.moment === 'after-tool' ? { ...event, matcher: names.join('|') } : event;
  });
}

function handlerFor(root: string, id: string, hooks: HookDialect, program: Program, flags: string) {
  const { handler, windowsKey, projectFolder, startsFromGitTop } = hooks;
  const repository = startsFromGitTop ? findRepository(root) : undefined;
  const prefix = repository?.prefix ? `${repository.prefix}/` : '';
  const folder = startsFromGitTop && !repository ? '' : projectFolder + prefix;
  const commandIn = (where: string) => `${shellCommand(program, where)} hook --agent ${id}${flags}`;
  // Some agents stop at a hook that fails, as ours does for a colleague who has not installed it.
  if (!windowsKey) return { ...handler, command: `${commandIn(folder)}; exit 0` };
  const forWindows = program.from === 'project' ? { [windowsKey]: commandIn('') } : {};
  return { ...handler, command: commandIn(folder), ...forWindows };
}

const filesOf = ({ hooks, mcp }: Agent): string[] => unique([hooks?.file ?? [], mcp?.file ?? []].flat());

export function addSettings(
  root: string,
  agents: readonly Agent[],
  program: Program,
  strict = false,
): Edit[] {
  return agents.flatMap((agent) =>
    filesOf(agent).flatMap((path): Edit[] => {
      const { id, hooks, mcp } = agent;
      const file = requireSettings(root, path);
      const summary: string[] = [];
      let now: Settings = { ...file, path };
      const step = (next: Settings, line: string): void => {
        if (next.text !== now.text) summary.push(line);
        now = next;
      };
      if (hooks?.file === path) {
        for (const event of eventsOf(hooks, strict)) {
          const handler = handlerFor(
            root,
            id,
            hooks,
            program,
            event.moment === 'before-tool' ? ' --strict' : '',
          );
          step(withHook(now, hooks, event, handler), `hook ${event.name}: ${handler.command}`);
        }
      }
      if (mcp?.file === path)
        step(withServer(now, mcp, program), `MCP server: ${serverCommand(mcp, program).join(' ')}`);
      return summary.length > 0
        ? [{ path, status: 'written', summary, change: { file, text: now.text } }]
        : [];
    }),
  );
}

export function removeSettings(root: string, agents: readonly Agent[]): Edit[] {
  return agents.flatMap((agent) =>
    filesOf(agent).flatMap((path): Edit[] => {
      const { hooks, mcp } = agent;
      const file = openSettings(root, path);
      if (!file?.text?.includes('code-dna')) return [];
      let now: Settings = { ...file, path };
      if (mcp?.file === path) now = withoutServer(now, mcp);
      if (hooks?.file === path) now = withoutHooks(now, hooks, HOOK_COMMAND);
      return now.text === file.text ? [] : [{ path, status: 'removed', change: { file, text: now.text } }];
    }),
  );
}
