// The code that reaches a handler over HTTP, where no import shows it.
import type { Analysis } from '../analyze.js';
import { compareText, groupBy, unique } from '../model/collections.js';
import type { HttpCall } from '../model/dna.js';
import { type Definition, definitionsIn } from '../model/lookup.js';
import type { SourceFile } from '../model/source-file.js';
import type { Caller } from './answers.js';

/** Each costs a search of the project. */
const MOST_FOLLOWED = 8;

/** A request is mostly wrapped in a function of an API client, and the screens use that. */
async function usersOfCall(analysis: Analysis, file: SourceFile, { line }: HttpCall): Promise<string[]> {
  const around = definitionsIn([file], ({ loc }) => loc.start <= line && line <= loc.end).at(-1);
  if (!around) return [];
  const { usesOf } = await import('./refs/index.js');
  return (await usesOf(analysis, around)).flatMap(({ path, kind }) =>
    kind === 'import' || path === file.path ? [] : path,
  );
}

/** Tests come last. */
export async function callersOf(
  analysis: Analysis,
  files: readonly SourceFile[],
  symbols: readonly Definition[],
): Promise<Caller[]> {
  const paths = new Set(files.map(({ path }) => path));
  const isHandler = ({ to, handler }: HttpCall, { file, parts: [symbol] }: Definition) =>
    to === file.path && handler.split(/[^\w$]+/).includes(symbol.name);
  const calls = (analysis.dna.httpCalls ?? []).filter(
    (call) =>
      paths.has(call.to) ||
      paths.has(call.declaredIn ?? call.to) ||
      symbols.some((each) => isHandler(call, each)),
  );
  if (calls.length === 0) return [];
  const fileAt = new Map(analysis.files.map((file) => [file.path, file]));
  const isTest = (path: string) => fileAt.get(path)?.category === 'test';
  const usersByCall = new Map<HttpCall, string[]>();
  for (const call of calls.filter(({ from }) => !isTest(from)).slice(0, MOST_FOLLOWED)) {
    const file = fileAt.get(call.from);
    if (file) usersByCall.set(call, await usersOfCall(analysis, file, call));
  }
  return Array.from(
    groupBy(calls, ({ from }) => from),
    ([path, own]): Caller => {
      const usedBy = unique(own.flatMap((call) => usersByCall.get(call) ?? [])).filter(
        (user) => !isTest(user),
      );
      const endpoints = unique(own.map(({ endpoint }) => endpoint));
      return { path, line: own[0]?.line ?? 1, endpoints, ...(usedBy.length > 0 && { usedBy }) };
    },
  ).sort((a, b) => Number(isTest(a.path)) - Number(isTest(b.path)) || compareText(a.path, b.path));
}
