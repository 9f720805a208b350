// What code-dna knows about one coding agent. Paths are relative to the project's root.

export interface SizeLimit {
  size: number;
  unit: 'bytes' | 'characters';
  /** It holds for a file together with those that the agent loads from the folders above it. */
  cumulative?: boolean;
}

/** Files of one kind that people write for the agent. */
export interface ContextFiles {
  globs: string[];
  /** `@path` in them brings in another file. */
  imports?: boolean;
  limit?: SizeLimit;
}

/** The file in which `sync` keeps the brief. */
export interface Target {
  id: string;
  path: string;
  /** Takes its place where the project has this file already, or the rules folder that would hold it. */
  instead?: string[];
  /** What a new file needs above the block. */
  preamble?: string;
  /** The agent also reads it in a package's folder. */
  nests?: boolean;
}

export type Moment = 'start' | 'subagent' | 'prompt' | 'before-tool' | 'after-tool' | 'compact';

/** A `shell` command may print a file, and a `patch` names its files in its text. */
export type ToolKind = 'read' | 'edit' | 'shell' | 'patch';

export interface HookEvent {
  name: string;
  moment: Moment;
  /** Narrows it to some tools, or some causes. */
  matcher?: string;
}

export interface HookDialect {
  file: string;
  /** `nested` keeps handlers in groups, each with a matcher; `flat` lists them under the event. */
  shape: 'nested' | 'flat';
  /** What a new file needs beside `hooks`. */
  preamble?: Record<string, number>;
  events: HookEvent[];
  tools: Record<string, ToolKind>;
  /** What a handler holds beside its command. */
  handler: Record<string, string | number>;
  /** The project's folder in a command, with its slash; empty where hooks run in that folder. */
  projectFolder: string;
  /** `projectFolder` leads only to the top of the repository. */
  startsFromGitTop?: boolean;
  /** Windows runs its commands in `cmd`, and takes them from this key. */
  windowsKey?: string;
  /** The environment variable that names the project's folder. */
  projectVariable?: string;
  /** The kinds of subagent that start without the context files. */
  bareSubagents?: string[];
  /** What is added to a prompt is gone by the next one. */
  dropsPromptText?: boolean;
  /** The most text that reaches the model whole. */
  mostCharacters: number;
  /** The reply that adds text to the model's context; none where the event cannot. */
  context(event: HookEvent, text: string): object | undefined;
  /** The reply that gives the model this text in place of a tool's result. */
  refusal(event: HookEvent, text: string): object;
  /** The reply that changes nothing, also for input whose event is not known. */
  silence(eventName: string | undefined): object;
}

export interface McpConfig {
  /** JSON, or TOML by its extension. */
  file: string;
  /** The key that holds the servers. */
  key: string;
  /** What an entry holds beside its command. */
  entry?: Record<string, string>;
  /** The project's folder in an entry, where the server does not start in it. */
  projectFolder?: string;
}

export interface Agent {
  id: string;
  name: string;
  /** Files and folders that show that a repository uses it. */
  signs: string[];
  contextFiles: ContextFiles[];
  /** What it reads at every start: the files of the first group that has any. */
  loads: string[][];
  /** The setting in which a project names other files to load. */
  loadsSetting?: { file: string; keys: string[] };
  target: Target;
  hooks?: HookDialect;
  /** None where it takes servers only from the user's own settings. */
  mcp?: McpConfig;
  /** What the user must still do before it runs what `init` wrote. */
  approval?: string;
}
