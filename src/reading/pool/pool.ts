// Parses files on worker threads. A worker that dies or hangs costs the file it was on, and is replaced.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { distPath } from '../../host/package.js';
import { Interrupted, STOPPED_REASON, stopReason, TIMEOUT_REASON } from '../../languages/syntax/failures.js';
import { LIMITS } from '../../model/limits.js';
import { startWatchdog, type Watched } from './watchdog.js';

export type Batch = { path: string; text: string }[];

export interface Job {
  path: string;
  text: string;
  /** Receives the file's facts as JSON. */
  done(json: string): void;
  failed(reason: string): void;
}

export interface PoolSettings {
  workerFile: string;
  /** A worker stops a slow parse by itself; this catches the one that is stuck where it cannot. */
  hangMilliseconds: number;
}

export interface Pool {
  add(job: Job): void;
  /** Resolves once no more than this much text is waiting or being parsed. */
  drain(characters?: number): Promise<void>;
  close(): void;
}

/** Starting a worker costs about as much as parsing this much; a smaller job runs on the calling thread. */
const CHARACTERS_PER_WORKER = 250_000;
const MOST_WORKERS = 8;
/** Large enough to make messages cheap, small enough for workers to finish together. */
const BATCH_CHARACTERS = 40_000;
/** A worker holds its next batches already, so it does not wait while the main thread is busy. */
const BATCHES_AHEAD = 3;

interface Lane extends Watched {
  worker: Worker;
  batches: Job[][];
  finished: Int32Array;
  /** Files whose results have arrived. */
  received: number;
}

/** An empty file is work too. */
const weightOf = (job: Job): number => job.text.length + 200;

/** Set for the life of the process once the parser of this thread has trapped or been interrupted. */
let isParserBroken = false;

/** False if the file was broken off, and still needs a worker. */
async function parseHere(job: Job): Promise<boolean> {
  const { runHere } = await import('./run-here.js');
  const json = await runHere(job.path, job.text).catch((error: unknown) => ({ error }));
  if (typeof json === 'string') job.done(json);
  else {
    isParserBroken = true;
    if (json.error instanceof Interrupted) return false;
    job.failed(stopReason(json.error));
  }
  return true;
}

export function createPool(
  settings: PoolSettings = {
    workerFile: distPath('worker.cjs'),
    hangMilliseconds: LIMITS.stallMilliseconds,
  },
): Pool {
  const queue: Job[] = [];
  const lanes = new Set<Lane>();
  const mostWorkers = Math.min(availableParallelism(), MOST_WORKERS);
  let added = 0;
  let outstanding = 0;
  let watchdog: NodeJS.Timeout | undefined;
  let wake = (): void => {};

  function retire(lane: Lane): boolean {
    void lane.worker.terminate();
    return lanes.delete(lane);
  }

  function lose(lane: Lane, reason: string): void {
    if (!retire(lane)) return;
    const jobs = lane.batches.flat();
    const [culprit] = jobs.splice(
      Math.min(Atomics.load(lane.finished, 0) - lane.received, jobs.length - 1),
      1,
    );
    if (culprit) outstanding -= weightOf(culprit);
    culprit?.failed(reason);
    queue.push(...jobs);
    dispatch();
    wake();
  }

  function receive(lane: Lane, results: string[]): void {
    if (!lanes.has(lane)) return;
    const jobs = lane.batches.shift() ?? [];
    lane.received += jobs.length;
    dispatch();
    jobs.forEach((job, index) => {
      outstanding -= weightOf(job);
      job.done(results[index] ?? '');
    });
    wake();
  }

  function startLane(): void {
    const finished = new Int32Array(new SharedArrayBuffer(4));
    // The host program's flags, such as --input-type, are not meant for our worker.
    const worker = new Worker(settings.workerFile, { workerData: finished.buffer, execArgv: [] });
    const lane: Lane = {
      worker,
      batches: [],
      finished,
      received: 0,
      progress() {
        const count = Atomics.load(finished, 0);
        return count < lane.received + lane.batches.flat().length ? count : undefined;
      },
      onStuck: () => lose(lane, TIMEOUT_REASON),
    };
    watchdog ??= startWatchdog(lanes, settings.hangMilliseconds);
    worker.on('message', (results: string[]) => receive(lane, results));
    worker.on('error', (error) => lose(lane, stopReason(error)));
    worker.on('exit', () => lose(lane, STOPPED_REASON));
    lanes.add(lane);
  }

  function dispatch(): void {
    const wanted =
      added < CHARACTERS_PER_WORKER && !isParserBroken
        ? 0
        : Math.min(mostWorkers, Math.ceil(added / CHARACTERS_PER_WORKER));
    while (lanes.size < wanted && queue.length > 0) startLane();
    for (let depth = 0; depth < BATCHES_AHEAD; depth++) {
      for (const lane of lanes) {
        if (lane.batches.length > depth) continue;
        const jobs: Job[] = [];
        for (let size = 0; size < BATCH_CHARACTERS; ) {
          const job = queue.pop();
          if (!job) break;
          size += weightOf(job);
          jobs.push(job);
        }
        if (jobs.length === 0) return;
        lane.batches.push(jobs);
        lane.worker.postMessage(jobs.map(({ path, text }) => ({ path, text })) satisfies Batch);
      }
    }
  }

  return {
    add(job) {
      queue.push(job);
      added += weightOf(job);
      outstanding += weightOf(job);
      dispatch();
    },
    async drain(characters = 0) {
      while (outstanding > characters) {
        const job = lanes.size === 0 ? queue.pop() : undefined;
        if (job) {
          if (await parseHere(job)) outstanding -= weightOf(job);
          else queue.push(job);
          dispatch();
        } else
          await new Promise<void>((resolve) => {
            wake = resolve;
          });
      }
    },
    close() {
      clearInterval(watchdog);
      for (const lane of lanes) retire(lane);
    },
  };
}
