// Finds the files that people wrote for agents.
import picomatch from 'picomatch';
import type { Agent, SizeLimit } from '../../agents/agent.js';
import { AGENTS } from '../../agents/registry.js';
import { decode } from '../../host/decode.js';
import type { ReadResult } from '../../host/file-tree.js';
import { projectPath, readRegularFile } from '../../host/files.js';
import { unique } from '../../model/collections.js';
import { LIMITS } from '../../model/limits.js';
import { dirOf, isGlob } from '../../model/paths.js';
import type { RunContext } from '../../run/context.js';

export interface ContextFile {
  path: string;
  /** The part of the project that it speaks of: `web` for `web/.claude/rules/css.md`. */
  folder: string;
  text: string;
  /** `@path` in it brings in another file. */
  imports: boolean;
  /** `path` is the name under which the agent reads it, which may be a link's. */
  limits: { agent: Agent; limit: SizeLimit; path: string }[];
}

/** Notes that an agent is told to keep, or that an extension keeps for it. */
const MEMORY = ['**/MEMORY.md', '.claude/memory/**/*.md', 'memory-bank/*.md', '.serena/memories/*.md'];
/** A context file in here speaks of another project or of one that is yet to be generated, or came with a tool, or is retired. */
const NOT_OURS =
  /(^|\/)(_*(test[-_]?)?fixtures?_*|test[-_]?data|_?vendor(ed)?|third[-_]?party|_?templates?|assets|scaffolds?|boilerplates?|\{\{[^/]*|\.\w+\/skills|openspec|[._]?archived?)\//i;

const KINDS = [
  ...AGENTS.flatMap((agent) => agent.contextFiles.map((kind) => ({ ...kind, agent }))),
  { globs: MEMORY, imports: false, limit: undefined, agent: undefined },
].map((kind) => ({ ...kind, matches: picomatch(kind.globs, { dot: true }) }));

/** People keep these out of git, and agents read them all the same. */
const PERSONAL = KINDS.flatMap(({ globs }) => globs.map((glob) => glob.replace('**/', ''))).filter(
  (path) => !isGlob(path),
);

function readBytes({ tree, revision }: RunContext, path: string): ReadResult {
  if (tree.has(path) || revision) return tree.read(path, LIMITS.documentBytes);
  return readRegularFile(`${tree.root}/${path}`, LIMITS.documentBytes);
}

/** A link within the project stands for its target. */
export function openContextFile(
  run: RunContext,
  named: string,
): Pick<ContextFile, 'path' | 'text'> | undefined {
  const path = projectPath(run.tree.root, named);
  const result = path === undefined ? undefined : readBytes(run, path);
  if (result?.status === 'absent') return undefined;
  if (path !== undefined && result && result.status !== 'refused')
    return { path, text: decode(result.status === 'read' ? result.bytes : result.head).text };
  const message = result?.status === 'refused' ? result.reason : 'it is a link out of the project';
  run.report({ kind: 'skipped', path: named, message });
  return undefined;
}

export function findContextFiles(run: RunContext, isSelected: (path: string) => boolean): ContextFile[] {
  const found = new Map<string, ContextFile>();
  const texts = run.tree.paths.filter((path) => /(\.mdc?|rules)$|rules\//.test(path));
  for (const named of unique([...texts, ...PERSONAL])) {
    const kinds = KINDS.filter(({ matches }) => matches(named));
    const opened =
      kinds.length > 0 && !NOT_OURS.test(named) && isSelected(named) && openContextFile(run, named);
    if (!opened) continue;
    const folder = dirOf(named).replace(/(^|\/)(\.|memory-bank$).*/, '');
    const file = found.get(opened.path) ?? { ...opened, folder, imports: false, limits: [] };
    found.set(file.path, file);
    for (const { agent, limit, imports = false } of kinds) {
      file.imports ||= imports;
      if (agent && limit) file.limits.push({ agent, limit, path: named });
    }
  }
  return [...found.values()];
}
