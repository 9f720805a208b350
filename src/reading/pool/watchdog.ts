// Finds the workers that are stuck. It counts processor time, so a busy machine makes none of them look stuck.

export interface Watched {
  /** How many files it has finished; undefined while it has nothing to do. */
  progress(): number | undefined;
  onStuck(): void;
}

const LOOKS_PER_LIMIT = 10;
/** A worker that is stuck without using the processor is caught as well, this many times later. */
const SLOWEST_MACHINE = 30;

function processorMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Watches whichever workers are in the set at the time, until the timer is cleared. */
export function startWatchdog(workers: ReadonlySet<Watched>, limitMilliseconds: number): NodeJS.Timeout {
  const interval = limitMilliseconds / LOOKS_PER_LIMIT;
  let stalls = new Map<Watched, { at?: number; spent: number }>();
  let before = processorMilliseconds();
  return setInterval(() => {
    const busy = [...workers].filter((worker) => worker.progress() !== undefined);
    const now = processorMilliseconds();
    // Node.js 20 tells only the time of the whole process, so each busy worker is charged an equal share.
    const share = Math.min(interval, Math.max(interval / SLOWEST_MACHINE, (now - before) / busy.length));
    before = now;
    stalls = new Map(
      busy.map((worker) => {
        const [at, last] = [worker.progress(), stalls.get(worker)];
        return [worker, { at, spent: last && last.at === at ? last.spent + share : 0 }];
      }),
    );
    for (const [worker, { spent }] of stalls) if (spent >= limitMilliseconds) worker.onStuck();
  }, interval);
}
