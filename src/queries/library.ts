// The queries as functions of a folder. Each reads the working tree afresh.
import type { Sources } from '../analyze.js';
import type { AnalysisOptions } from '../config/settings.js';
import { openRun } from '../run/context.js';
import type {
  FindAnswer,
  ImpactAnswer,
  OutlineAnswer,
  RefsAnswer,
  ShowAnswer,
  UnusedAnswer,
} from './answers.js';
import { type AnswerTo, answerQuery, FROM_SOURCES, valuesOf } from './index.js';
import type { QueryName } from './registry.js';

export type QueryOptions = Partial<Pick<AnalysisOptions, 'languages' | 'scope' | 'gitDepth' | 'cache'>>;

export interface ImpactOptions extends QueryOptions, Partial<Pick<AnalysisOptions, 'ref'>> {
  /** Adds all that differs from a revision; `true` is HEAD. */
  changed?: string | boolean;
}

/** As little of the project as an outline or a symbol's source needs. */
async function openSources(
  name: 'outline' | 'show',
  rootPath: string,
  text: string,
  options: QueryOptions,
): Promise<Sources> {
  const opening = openRun(rootPath, options);
  // Git is listing the files meanwhile.
  const [run, { narrowToFile, narrowToSymbol }] = await Promise.all([opening, import('./narrow.js')]);
  const narrow = await (name === 'outline' ? narrowToFile : narrowToSymbol)(run, text);
  if (narrow) return narrow;
  const { readSkeleton, createOrigins } = await import('../layers/skeleton/index.js');
  const files = await readSkeleton(run, run.settings);
  return { run, files, origins: createOrigins(files) };
}

/** @internal */
export async function runQuery<Name extends QueryName>(
  name: Name,
  rootPath: string,
  argument: string | readonly string[],
  { changed, ...options }: ImpactOptions = {},
): Promise<AnswerTo<Name>> {
  if (name === 'find') return (await find(rootPath, [argument].flat().join(' '), options)) as AnswerTo<Name>;
  if (name === 'outline' || name === 'show') {
    const values = valuesOf(name, argument);
    const sources = await openSources(name, rootPath, values.join(' '), options);
    return (await FROM_SOURCES[name as keyof typeof FROM_SOURCES](sources, values)) as AnswerTo<Name>;
  }
  const { runAnalysis } = await import('../analyze.js');
  // Only `impact` has a use for history and risk; `unused` needs the entry points and the frameworks.
  const layers = name === 'unused' ? [1, 3] : [1];
  const analysis = await runAnalysis(rootPath, name === 'impact' ? options : { ...options, layers });
  return answerQuery(analysis, name, argument, changed);
}

/** The symbols of a file, or of the files in a folder. */
export function outline(rootPath: string, target: string, options?: QueryOptions): Promise<OutlineAnswer> {
  return runQuery('outline', rootPath, target, options);
}

/** The source of `name`, `Class.method` or `file:name`; or the candidates, when there are several. */
export function show(rootPath: string, symbol: string, options?: QueryOptions): Promise<ShowAnswer> {
  return runQuery('show', rootPath, symbol, options);
}

/** Where a symbol is used. */
export function refs(rootPath: string, symbol: string, options?: QueryOptions): Promise<RefsAnswer> {
  return runQuery('refs', rootPath, symbol, options);
}

/** What to know before editing files or symbols, and which tests to run. */
export function impact(
  rootPath: string,
  files: string | readonly string[],
  options?: ImpactOptions,
): Promise<ImpactAnswer> {
  return runQuery('impact', rootPath, files, options);
}

/** The files and symbols for a few words, an error message or the whole text of an issue. */
export async function find(
  rootPath: string,
  words: string,
  options?: QueryOptions,
): Promise<Required<FindAnswer>> {
  return (await import('./find/index.js')).findIn(rootPath, words, options);
}

/** The files and exports that nothing reaches, in the whole project or in one folder of it. */
export function unused(rootPath: string, folder?: string, options?: QueryOptions): Promise<UnusedAnswer> {
  return runQuery('unused', rootPath, folder ?? [], options);
}
