import { hookBrief } from '../sync/brief.js';
import { loadsBrief } from '../sync/reach.js';
import { withAnalysis } from './analysis.js';
import type { HookCall, Message } from './call.js';

const NOT_READY =
  'code-dna is still reading this repository. In a few seconds its `analyze` gives a map of it.';

export async function answerStart({
  root,
  agent,
  dialect,
  event,
  payload,
}: HookCall): Promise<Message | undefined> {
  const isBare = event.moment === 'subagent' && dialect.bareSubagents?.includes(String(payload.agent_type));
  if (!isBare && loadsBrief(root, agent)) return undefined;
  const outcome = await withAnalysis(root, {}, ({ dna, files }) =>
    files.length > 0 ? { text: hookBrief(dna, dialect.mostCharacters) } : undefined,
  );
  return outcome ? outcome.result : { text: NOT_READY };
}
