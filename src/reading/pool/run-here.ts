// Parses a small job on the calling thread, which spares it the start of a worker.
import { createContext, Script } from 'node:vm';
import { type Guard, Interrupted } from '../../languages/syntax/failures.js';
import { lazy } from '../../model/collections.js';
import { codeOf } from '../../model/errors.js';
import { extractFacts } from '../facts.js';

/** By the clock, so it settles nothing: a file that takes longer goes to a worker. */
const PATIENCE_MILLISECONDS = 5000;

const runner = lazy(() => ({ script: new Script('work()'), context: createContext({}) }));

/** A script's time-out is the one way to break into a loop on this very thread, also in WebAssembly. */
const guard: Guard = (work) => {
  const { script, context } = runner();
  try {
    context.work = work;
    return script.runInContext(context, { timeout: PATIENCE_MILLISECONDS });
  } catch (error) {
    throw codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new Interrupted() : error;
  } finally {
    context.work = undefined;
  }
};

/** The file's facts as JSON. After a rejection, this thread's parser is best left alone. */
export async function runHere(path: string, text: string): Promise<string> {
  return JSON.stringify(await extractFacts(path, text, guard));
}
