import { parentPort, workerData } from 'node:worker_threads';
import { extractFacts } from '../facts.js';
import type { Batch } from './pool.js';

/** How many files this worker has finished, shared so that the pool knows which one it died on. */
const finished = new Int32Array(workerData);

let turn = Promise.resolve();

parentPort?.on('message', (batch: Batch) => {
  turn = turn.then(async () => {
    const results: string[] = [];
    for (const { path, text } of batch) {
      results.push(JSON.stringify(await extractFacts(path, text)));
      Atomics.add(finished, 0, 1);
    }
    parentPort?.postMessage(results);
  });
});
