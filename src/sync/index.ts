// Works out what `sync` changes: briefs in agents' context files, and the hook that prints one.
import { join } from 'node:path';
import type { Agent } from '../agents/agent.js';
import { claude } from '../agents/claude.js';
import { AGENTS } from '../agents/registry.js';
import { analyze } from '../analyze.js';
import { requireDirectory } from '../host/files.js';
import { listUntracked } from '../host/git/untracked.js';
import { lazy, unique } from '../model/collections.js';
import type { DnaOutput } from '../model/dna.js';
import { filesOf } from '../model/module-tree.js';
import type { RunOptions } from '../run/context.js';
import { briefsAfter, refreshBriefs, removeBrief } from './brief-edits.js';
import {
  type ContextFile,
  filesWithBrief,
  openContextFile,
  requireContextFile,
  targetPathOf,
} from './context-files.js';
import { type Edit, openSettings, type Plan, requireSettings } from './edits.js';
import { PRINT_COMMAND, withHook, withoutHooks } from './hook-settings.js';
import { filesLoadedBy, hasImports } from './loaded-files.js';
import { findProgram, programWarnings, shellCommand } from './program.js';
import { reachWarnings } from './reach.js';
import { agentsNamed } from './targets.js';

export interface SyncOptions {
  /** Without them, the files that have our markers. */
  target?: string[];
  check?: boolean;
  force?: boolean;
  hook?: boolean;
  remove?: boolean;
  packages?: boolean;
  tracked?: boolean;
  cache?: boolean;
}

const MOST_NAMED_FILES = 3;

async function analyseFor(root: string, { cache, tracked }: SyncOptions): Promise<DnaOutput> {
  const options: RunOptions = { cache, leaveOut: tracked ? await listUntracked(root) : undefined };
  return analyze(root, options);
}

/** Leaves out a file that gets the brief already, through an import of another. */
function openTargets(root: string, agents: readonly Agent[], warnings: string[]): ContextFile[] {
  const paths = agents.map((agent) => requireContextFile(root, targetPathOf(root, agent)));
  const holders = [...paths, ...filesWithBrief(root, agents).map(({ path }) => path)];
  return unique(paths)
    .map((path) => openContextFile(root, path))
    .filter(({ path, file, block }) => {
      const agent = agents[paths.indexOf(path)];
      if (block || file.text === undefined || !agent || !hasImports(agent)) return true;
      const other = filesLoadedBy(root, agent, holders).find(
        (each) => each !== path && holders.includes(each),
      );
      if (other) warnings.push(`${path} gets no brief of its own, which would load twice: ${other} has one.`);
      return !other;
    });
}

async function untrackedWarnings(root: string, dna: DnaOutput): Promise<string[]> {
  const untracked = await listUntracked(root);
  const paths = filesOf(dna).flatMap(({ path }) => (untracked.has(path) ? path : []));
  const named = paths.slice(0, MOST_NAMED_FILES).join(', ') + (paths.length > MOST_NAMED_FILES ? ', …' : '');
  return paths.length > 0 ? [`untracked files count too (${named}); --tracked leaves them out.`] : [];
}

async function planBriefs(
  root: string,
  agents: readonly Agent[] | undefined,
  options: SyncOptions,
  analysis = () => analyseFor(root, options),
): Promise<Plan> {
  const warnings: string[] = [];
  const files = agents ? openTargets(root, agents, options.remove ? [] : warnings) : filesWithBrief(root);
  if (options.remove || files.length === 0) return { root, edits: files.flatMap(removeBrief), warnings };
  const dna = await analysis();
  const edits = refreshBriefs(dna, files, options);
  warnings.push(...reachWarnings(root, briefsAfter(agents ? filesWithBrief(root, agents) : files, edits)));
  if (!options.tracked && edits.some(({ status }) => status === 'stale'))
    warnings.push(...(await untrackedWarnings(root, dna)));
  return { root, edits, warnings };
}

function removeHook(root: string): Edit[] {
  const path = claude.hooks.file;
  const file = openSettings(root, path);
  if (!file?.text?.includes('code-dna')) return [];
  const { text } = withoutHooks({ ...file, path }, claude.hooks, PRINT_COMMAND);
  return text === file.text ? [] : [{ path, status: 'removed', change: { file, text } }];
}

function planHook(root: string, { check, remove }: SyncOptions): Plan {
  if (remove) return { root, edits: removeHook(root), warnings: [] };
  const { file: path, projectFolder } = claude.hooks;
  const file = requireSettings(root, path);
  const program = findProgram(root);
  const command = `${shellCommand(program, projectFolder)} sync "${projectFolder.slice(0, -1)}" --print`;
  // With no matcher it runs at start-up, on resuming, and after the context is cleared or compacted.
  const event = { name: 'SessionStart', moment: 'start' } as const;
  const { text } = withHook({ ...file, path }, claude.hooks, event, { type: 'command', command });
  if (text === file.text || check)
    return { root, edits: [{ path, status: text === file.text ? 'fresh' : 'missing' }], warnings: [] };
  return {
    root,
    edits: [{ path, status: 'written', change: { file, text } }],
    warnings: programWarnings(program),
  };
}

/** A package gets the kinds of file that the root has, as far as agents read them below the root. */
async function planPackages(
  top: Plan,
  dna: DnaOutput,
  named: Agent[] | undefined,
  options: SyncOptions,
): Promise<Plan[]> {
  const atTop = AGENTS.filter(({ target }) => top.edits.some(({ path }) => path === target.path));
  const agents = (named ?? atTop).filter(({ target }) => target.nests);
  const folders = dna.architecture.workspaces.map(({ path }) => path).filter((path) => path !== '');
  if (folders.length === 0) top.warnings.push('the project has no workspace packages.');
  const takesWhatIsThere = !named && (options.remove || agents.length === 0);
  const plans: Plan[] = [];
  for (const folder of folders) {
    const plan = await planBriefs(join(top.root, folder), takesWhatIsThere ? undefined : agents, options);
    plans.push({ ...plan, warnings: plan.warnings.map((warning) => `${folder}: ${warning}`) });
  }
  return plans;
}

export async function planSync(rootPath: string, options: SyncOptions): Promise<Plan[]> {
  const root = requireDirectory(rootPath);
  const { target, hook, remove, packages } = options;
  const hooks = hook || (remove && !target) ? [planHook(root, options)] : [];
  if (remove && hook && !target) return hooks;
  const agents = target && agentsNamed(target, 'target');
  const analysis = lazy(() => analyseFor(root, options));
  const top = await planBriefs(root, agents, options, analysis);
  return [top, ...(packages ? await planPackages(top, await analysis(), agents, options) : []), ...hooks];
}
