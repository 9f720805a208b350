import { hookBrief } from '../sync/brief.js';
import { loadsBrief } from '../sync/reach.js';
import { wasAnalysed, withAnalysis } from './analysis.js';
import type { HookCall, Message } from './call.js';

const NOT_READY =
  'code-dna is still reading this repository. In a few seconds its `analyze` gives a map of it.';

export async function answerStart(call: HookCall): Promise<Message | undefined> {
  const { root, agent, dialect, event, payload } = call;
  const isBare = event.moment === 'subagent' && dialect.bareSubagents?.includes(String(payload.agent_type));
  if (!isBare && loadsBrief(root, agent)) {
    // In a fresh clone this gets the cache filled while the first prompt is typed.
    if (!wasAnalysed(root)) await withAnalysis(root, { layers: [1] }, () => {});
    return undefined;
  }
  const outcome = await withAnalysis(root, {}, ({ dna, files }) =>
    files.length > 0 ? { text: hookBrief(dna, dialect.mostCharacters) } : undefined,
  );
  return outcome ? outcome.result : { text: NOT_READY };
}
