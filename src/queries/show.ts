import type { Sources } from '../analyze.js';
import type { Definition } from '../model/lookup.js';
import type { ShowAnswer } from './answers.js';
import { declarationFor, definitionsOf, sourceOf } from './lookup.js';

/** One empty line stands for whatever lies between two parts of a definition. */
function sourceLines(analysis: Sources, { file, parts }: Definition): string {
  const lines = sourceOf(analysis, file.path).split('\n');
  return parts
    .flatMap(({ loc }, index) => {
      const done = parts[index - 1]?.loc.end ?? loc.start - 1;
      return [...(loc.start > done + 1 ? [''] : []), ...lines.slice(Math.max(done, loc.start - 1), loc.end)];
    })
    .join('\n');
}

export async function answerShow(analysis: Sources, name: string): Promise<ShowAnswer> {
  const { matches, others } = await definitionsOf(analysis, name);
  const [only] = matches;
  if (!only || matches.length > 1)
    return { query: 'show', candidates: [...matches, ...others].map(declarationFor) };
  return {
    query: 'show',
    symbol: declarationFor(only),
    source: sourceLines(analysis, only),
    candidates: others.map(declarationFor),
  };
}
