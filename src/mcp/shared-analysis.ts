// No result is kept between calls. A warm analysis is cheap and goes by content, so running it again is the
// one way of being current that no missed event or unchanged timestamp can defeat.
import { setTimeout as delay } from 'node:timers/promises';
import type { Analysis } from '../analyze.js';
import type { AnalysisOptions } from '../config/settings.js';

/** Calls that a client sends together reach us a moment apart. */
const GATHER_MILLISECONDS = 15;

export type Analyse = (root: string, options?: Partial<AnalysisOptions>) => Promise<Analysis>;

/**
 * Runs one analysis at a time. A call shares an equal one that is still waiting, but never one that has begun,
 * which may have read a file before the caller's edit.
 */
export function shareAnalyses(): Analyse {
  const waiting = new Map<string, Promise<Analysis>>();
  let idle: Promise<void> = Promise.resolve();
  return (root, options = {}) => {
    const key = JSON.stringify([root, options]);
    const known = waiting.get(key);
    if (known) return known;
    const analysis = idle.then(async () => {
      // The wait comes second, since no call is taken in while the code loads.
      const { runAnalysis } = await import('../analyze.js')
        .finally(() => delay(GATHER_MILLISECONDS))
        .finally(() => waiting.delete(key));
      return runAnalysis(root, options);
    });
    waiting.set(key, analysis);
    const forget = (): void => {};
    idle = analysis.then(forget, forget);
    return analysis;
  };
}
