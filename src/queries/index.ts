// Answers a query over an analysis. Each query's code loads when it is asked.
import type { Analysis, Sources } from '../analyze.js';
import { DnaError } from '../model/errors.js';
import type { Answer } from './answers.js';
import { QUERIES, type QueryName } from './registry.js';

export type AnswerTo<Name extends QueryName> = Extract<Answer, { query: Name }>;

/** These need no snapshot. */
export const FROM_SOURCES = {
  outline: async (sources: Sources, values: string[]) =>
    (await import('./outline.js')).answerOutline(sources, values.join(' ')),
  show: async (sources: Sources, values: string[]) =>
    (await import('./show.js')).answerShow(sources, values.join(' ')),
};

const ANSWERERS: {
  [Name in QueryName]: (analysis: Analysis, values: string[], since?: string) => Promise<AnswerTo<Name>>;
} = {
  ...FROM_SOURCES,
  refs: async (analysis, values) => (await import('./refs/index.js')).answerRefs(analysis, values.join(' ')),
  impact: async (analysis, values, since) =>
    (await import('./impact.js')).answerImpact(analysis, values, since),
  find: async (analysis, values) => (await import('./find/index.js')).answerFind(analysis, values.join(' ')),
  unused: async (analysis, [folder]) => (await import('./unused/index.js')).answerUnused(analysis, folder),
};

/** The argument's words, of which most queries need one. */
export function valuesOf(
  name: QueryName,
  argument: string | readonly string[],
  mayBeEmpty = false,
): string[] {
  const values = [argument].flat().flatMap((value) => (typeof value === 'string' && value.trim()) || []);
  const wanted = QUERIES.find((query) => query.name === name)?.argument;
  if (values.length > 0 || wanted?.isOptional || mayBeEmpty) return values;
  throw new DnaError(`${name} needs an argument: ${wanted?.description}.`);
}

/** Rejects with NoMatchError when nothing answers to the argument. */
export async function answerQuery<Name extends QueryName>(
  analysis: Analysis,
  name: Name,
  argument: string | readonly string[],
  changed: string | boolean = false,
): Promise<AnswerTo<Name>> {
  const since = changed === false ? undefined : (changed !== true && changed.trim()) || 'HEAD';
  return ANSWERERS[name](analysis, valuesOf(name, argument, since !== undefined), since);
}
