// Works out what `init` changes: for each agent a brief, hooks and an MCP entry.
import { join } from 'node:path';
import type { Agent } from '../agents/agent.js';
import { codex } from '../agents/codex.js';
import { AGENTS } from '../agents/registry.js';
import { analyze } from '../analyze.js';
import { kindOf, requireDirectory } from '../host/files.js';
import { unique } from '../model/collections.js';
import { briefsAfter, refreshBriefs, removeBrief } from './brief-edits.js';
import { filesWithBrief, openContextFile, requireContextFile, targetPathOf } from './context-files.js';
import type { Plan } from './edits.js';
import { addSettings, printsBrief, removeSettings } from './init-settings.js';
import { filesLoadedBy } from './loaded-files.js';
import { findProgram, programWarnings } from './program.js';
import { reachWarnings } from './reach.js';
import { agentsNamed } from './targets.js';

export interface InitOptions {
  /** Without them, the agents of which the project shows signs. */
  agent?: string[];
  strict?: boolean;
  remove?: boolean;
}

export interface InitPlan extends Plan {
  agents: readonly Agent[];
}

function detectAgents(root: string): Agent[] {
  // A file that we made ourselves is no sign of anything.
  const ours = filesWithBrief(root, [codex]).filter(
    ({ block }) => block?.author === 'init' && block.start === 0,
  );
  const isSign = (sign: string) =>
    kindOf(join(root, sign)) !== 'absent' && !ours.some(({ path }) => path === sign);
  return AGENTS.filter(({ signs }) => signs.some(isSign));
}

/** The fewest files that give each agent one brief: where an agent reads several, the one that most agents do. */
function placesForBrief(root: string, agents: readonly Agent[], holders: readonly string[]): string[] {
  const readers = (path: string) => AGENTS.filter(({ loads }) => loads.flat().includes(path)).length;
  const places: string[] = [];
  for (const agent of agents) {
    const loaded = filesLoadedBy(root, agent, places);
    const isServed = loaded.some((path) => holders.includes(path) || places.includes(path));
    if (isServed || printsBrief(root, agent)) continue;
    const [shared] = loaded
      .filter((path) => readers(path) > 0 && !path.endsWith('.local.md'))
      .sort((a, b) => readers(b) - readers(a));
    places.push(requireContextFile(root, shared ?? targetPathOf(root, agent)));
  }
  return unique(places).filter((path) => !holders.includes(path));
}

/** A brief that `sync` wrote is not ours to take. */
function planRemoval(root: string, agents: readonly Agent[]): InitPlan {
  const briefs = filesWithBrief(root, agents).filter(({ block }) => block?.author === 'init');
  return {
    root,
    agents,
    edits: [...briefs.flatMap(removeBrief), ...removeSettings(root, agents)],
    warnings: [],
  };
}

export async function planInit(rootPath: string, { agent, strict, remove }: InitOptions): Promise<InitPlan> {
  const root = requireDirectory(rootPath);
  const wanted = agent && agentsNamed(agent, 'agent');
  const named = wanted && AGENTS.filter((each) => wanted.includes(each));
  if (remove) return planRemoval(root, named ?? AGENTS);

  const agents = named ?? detectAgents(root);
  const program = findProgram(root);
  const settings = addSettings(root, agents, program, strict);
  const existing = filesWithBrief(root);
  // Most agents read Codex's file, so it is the best guess where there is no sign of any.
  const places = placesForBrief(
    root,
    agents.length > 0 ? agents : [codex],
    existing.map(({ path }) => path),
  );
  const files = places.map((path) => openContextFile(root, path));
  // Also with no brief to write, this fills the cache for the first hook.
  const briefs = refreshBriefs(await analyze(root), files, { author: 'init' });
  const warnings = [
    ...reachWarnings(root, briefsAfter(existing, briefs)),
    ...(settings.length > 0 ? programWarnings(program) : []),
  ];
  return { root, agents, edits: [...briefs, ...settings], warnings };
}
