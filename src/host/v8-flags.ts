// The V8 flags that code-dna sets. They are process-wide, and any change of them voids all saved bytecode, that of
// Node's own modules too. So they wait until the workers have started.
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { lazy } from '../model/collections.js';

const SHORT_RUN = 'code-dna short run';

async function setFlags(flags: string): Promise<void> {
  // Bytecode that is saved under changed flags would be turned down by every later start.
  if (!process.env.CODE_DNA_SAVE_BYTECODE) (await import('node:v8')).setFlagsFromString(flags);
}

/** V8's optimising compiler spends seconds and gigabytes on the big grammars. */
export const keepWasmUnoptimised = lazy(() => setFlags('--no-wasm-dynamic-tiering --no-wasm-tier-up'));

/** Tells every thread that the process is our own, and ends soon. */
export const markShortRun = (): void => setEnvironmentData(SHORT_RUN, true);

/**
 * Such a run ends before most optimised JavaScript has paid for itself, and the compiler's threads take cores from
 * the parsers. Later versions of V8 have a cheap middle tier in place of this flag.
 */
export const tuneIfShortRun = lazy(async () => {
  if (getEnvironmentData(SHORT_RUN) && process.versions.v8.startsWith('11.'))
    await setFlags('--interrupt-budget=1000000');
});

/** V8 lets a heap grow to four times what is in use before it collects, which is a gigabyte at 50,000 files. */
export const tuneForLargeHeap = lazy(async () => {
  if (getEnvironmentData(SHORT_RUN)) await setFlags('--heap-growing-percent=12');
});
