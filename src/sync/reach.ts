// Whether a brief reaches an agent, and does so once.
import type { Agent } from '../agents/agent.js';
import { AGENTS } from '../agents/registry.js';
import { baseOf } from '../model/paths.js';
import { formatNumber } from '../model/text.js';
import { findBlock } from './block.js';
import { filesLoadedBy, hasImports, readText } from './loaded-files.js';

/** Why the agent cuts the file before the end of its brief, if it does. */
function whyCut(agent: Agent, path: string, text: string): string | undefined {
  const limit = agent.loads.flat().includes(path) ? agent.contextFiles[0]?.limit : undefined;
  // A limit for rule files does not hold for another agent's file that it reads as well.
  const isOwn = baseOf(path) !== 'AGENTS.md' || agent.target.path === path;
  const head = text.slice(0, findBlock(text, path)?.end);
  if (!limit || !isOwn || (limit.unit === 'bytes' ? Buffer.byteLength(head) : head.length) <= limit.size)
    return undefined;
  return (
    `${agent.name} reads at most ${formatNumber(limit.size)} ${limit.unit} of ${path}, and the brief ends after that. ` +
    'Move the markers up, or shorten the file.'
  );
}

export function loadsBrief(root: string, agent: Agent): boolean {
  return filesLoadedBy(root, agent).some((path) => {
    const text = readText(root, path);
    return findBlock(text, path)?.fingerprint !== undefined && !whyCut(agent, path, text);
  });
}

/** `briefs` has the text of each file that holds a brief, as it will be once the edits are made. */
export function reachWarnings(root: string, briefs: ReadonlyMap<string, string>): string[] {
  return AGENTS.flatMap((agent) => {
    const loaded = filesLoadedBy(root, agent, [...briefs.keys()]);
    const reaching = loaded.filter((path) => briefs.has(path));
    const [first] = loaded;
    const own = agent.target.path;
    const isHidden = first && reaching.length === 0 && briefs.has(own) && agent.loads[0]?.includes(first);
    return [
      isHidden &&
        `${agent.name} reads ${first} in place of ${own}, so it will not see the brief. ` +
          `\`code-dna init --agent ${agent.id}\` puts one there.`,
      hasImports(agent) &&
        reaching.length > 1 &&
        `${agent.name} loads the brief twice, from ${reaching.join(' and ')}. Take one out.`,
      ...reaching.map((path) => whyCut(agent, path, briefs.get(path) ?? '')),
    ].filter((warning) => typeof warning === 'string');
  });
}
