// An analysis that an agent can wait for. One that would take long is left to fill the cache in the background.
import { type Analysis, runAnalysis } from '../analyze.js';
import { runInBackground } from '../host/background.js';
import { openJournal } from '../host/journal.js';
import type { RunOptions } from '../run/context.js';

/** About half a second of parsing. It is counted, not timed, so that a busy machine gives the same answers. */
const MOST_TO_PARSE = { files: 300, characters: 1_000_000 };
/** For what cannot be counted beforehand, such as a long history. */
const PATIENCE_MILLISECONDS = 5000;
/** In each such period one background run is started, and a project that is too slow is waited for twice. */
const PERIOD_MILLISECONDS = 3 * 60_000;
const MOST_WAITS = 2;

/** With a task, the search index is filled too. */
const WARM_UP = ['--task', 'main', '-q', '-o', '-'];

const journalOf = (root: string) => openJournal(`warming ${root}`);

/** Whether a hook has analysed the project with this cache. */
export const wasAnalysed = (root: string): boolean => journalOf(root).keys().includes('analysed');

/** Nothing where the project is not ready. The analysis may then still be running, so the process has to end. */
export async function withAnalysis<T>(
  root: string,
  options: RunOptions,
  use: (analysis: Analysis) => T | Promise<T>,
): Promise<{ result: T } | undefined> {
  const journal = journalOf(root);
  const period = Math.floor(Date.now() / PERIOD_MILLISECONDS);
  const waits = journal.keys().filter((key) => key.startsWith(`waited ${period} `)).length;
  if (waits >= MOST_WAITS) return undefined;

  const outcome = await new Promise<{ result: T } | undefined>((resolve, reject) => {
    const toParse = { files: 0, characters: 0 };
    const beforeParse = (text: string): void => {
      toParse.characters += text.length;
      if (++toParse.files <= MOST_TO_PARSE.files && toParse.characters <= MOST_TO_PARSE.characters) return;
      resolve(undefined);
      throw new Error('The cache is cold.');
    };
    setTimeout(() => {
      journal.add(`waited ${period} ${waits}`);
      resolve(undefined);
    }, PATIENCE_MILLISECONDS).unref();
    const limited: RunOptions = { ...options, beforeParse };
    runAnalysis(root, limited)
      .then(use)
      .then((result) => resolve({ result }), reject);
  });
  if (outcome) journal.add('analysed');
  else if (journal.add(`started ${period}`) === 'first') runInBackground(['analyze', root, ...WARM_UP]);
  return outcome;
}
