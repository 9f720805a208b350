import type { Agent } from '../agents/agent.js';
import { AGENTS } from '../agents/registry.js';
import { unique } from '../model/collections.js';
import { DnaError } from '../model/errors.js';
import { didYouMean } from '../model/text.js';

export const TARGET_IDS = AGENTS.map(({ target }) => target.id);
export const AGENT_IDS = AGENTS.map(({ id }) => id);

/** An agent goes by its own id or by that of its target. */
export function agentsNamed(names: readonly string[], what: 'agent' | 'target'): Agent[] {
  const choices = what === 'agent' ? AGENT_IDS : TARGET_IDS;
  return unique(
    names.map((name) => {
      const agent = AGENTS.find(({ id, target }) => [id, target.id].includes(name.toLowerCase()));
      if (agent) return agent;
      throw new DnaError(
        `Unknown ${what} "${name}".${didYouMean(name, choices)} Choose from ${choices.join(', ')}.`,
      );
    }),
  );
}
