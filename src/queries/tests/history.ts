// How often, and how lately, a test changed together with a file.
import { append, sum } from '../../model/collections.js';
import type { RunContext } from '../../run/context.js';
import { isSweep, startLog } from '../../search/past.js';

/** After this many commits, one counts half as much. */
const HALF_LIFE = 400;

export interface SharedPast {
  commits: number;
  /** Of the file's commits that touched any test, the share that went to this one, the recent counting more. */
  share: number;
}

export interface TestHistory {
  /** By test. */
  sharedWith(paths: readonly string[]): Map<string, SharedPast>;
  /** Its commits, the recent counting more. */
  activityOf(test: string): number;
}

export async function readTestHistory(run: RunContext, tests: readonly string[]): Promise<TestHistory> {
  const { commits = [], lineages = [] } = (await startLog(run)) ?? {};
  const folder = run.repository?.prefix ? `${run.repository.prefix}/` : '';
  const isFocused = commits.map(({ subject, size }) => !isSweep({ subject, size, documents: [] }));
  const positions = new Map<string, number[]>();
  for (const { path, movedTo = path, commits: own } of lineages) {
    if (!movedTo.startsWith(folder)) continue;
    for (const at of own) if (isFocused[at]) append(positions, movedTo.slice(folder.length), at);
  }
  const testsAt = new Map<number, string[]>();
  for (const test of tests) for (const at of positions.get(test) ?? []) append(testsAt, at, test);
  const freshness = (at: number) => 1 / (1 + at / HALF_LIFE);

  return {
    activityOf: (test) => sum(positions.get(test) ?? [], freshness),
    sharedWith(paths) {
      const shared = new Map<string, SharedPast>();
      // It starts above nothing, so that a single commit is not taken for a rule.
      let total = 0.2;
      for (const at of new Set(paths.flatMap((path) => positions.get(path) ?? []))) {
        const touched = (testsAt.get(at) ?? []).filter((test) => !paths.includes(test));
        if (touched.length === 0) continue;
        // The more else a commit changed, the less it ties these two.
        const weight = freshness(at) / Math.max(1, (commits[at]?.size ?? 0) - touched.length);
        total += weight;
        for (const test of touched) {
          const { commits: count = 0, share = 0 } = shared.get(test) ?? {};
          shared.set(test, { commits: count + 1, share: share + weight / touched.length });
        }
      }
      for (const past of shared.values()) past.share /= total;
      return shared;
    },
  };
}
