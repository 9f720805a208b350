// For a new task: the few files that `find` is confident of.
import type { Analysis } from '../analyze.js';
import { groupBy } from '../model/collections.js';
import { answerQuery } from '../queries/index.js';
import { NoMatchError } from '../queries/no-match.js';
import { withAnalysis } from './analysis.js';
import { type HookCall, type Message, textOf } from './call.js';
import { PROMPT_CHARACTERS } from './is-task.js';

const MOST_FILES = 3;
/** The named files score this many times what the next one does. */
const LEAD = 2;

async function confidentFiles(analysis: Analysis, prompt: string): Promise<string[]> {
  const { hits } = await answerQuery(analysis, 'find', prompt).catch((error: unknown) => {
    if (error instanceof NoMatchError) return { hits: [] };
    throw error;
  });
  const best = Array.from(groupBy(hits, ({ path }) => path).values()).flatMap((own) => own.slice(0, 1));
  const last = best
    .slice(0, MOST_FILES)
    .findIndex(({ score }, at) => score >= LEAD * (best[at + 1]?.score ?? 0));
  return best.slice(0, last + 1).map(({ path, name, line }) => (name ? `${path}:${line} ${name}` : path));
}

export async function answerPrompt({ root, payload, context }: HookCall): Promise<Message | undefined> {
  const prompt = (textOf(payload.prompt) ?? '').slice(0, PROMPT_CHARACTERS);
  const outcome = await withAnalysis(root, { layers: [1] }, (analysis) => confidentFiles(analysis, prompt));
  const lines = (outcome?.result ?? []).filter((line) => context.add(`found ${line}`) !== 'known');
  return lines.length > 0 ? { text: ['Files that match this request:', ...lines].join('\n') } : undefined;
}
