// Layer 4: how risky each maintained file is to change, and why.
import { increment, rankBy, sum } from '../../model/collections.js';
import type { History, RiskEntry } from '../../model/dna.js';
import { isMaintained, type SourceFile } from '../../model/source-file.js';
import { round } from '../../model/text.js';
import { FACTORS, type Factor, type Signals } from './factors.js';
import { createTestReach } from './test-reach.js';

function assess(path: string, signals: Signals, factors: readonly Factor[]): RiskEntry {
  const parts = factors
    .map((factor) => {
      const value = factor.value(signals);
      return { factor, value: round(value), points: value * factor.weight };
    })
    .sort((a, b) => b.points - a.points);
  return {
    path,
    score: round((100 * sum(parts, ({ points }) => points)) / sum(factors, ({ weight }) => weight), 1),
    factors: parts
      .filter(({ value }) => value > 0)
      .map(({ factor, value }) => ({ type: factor.type, value, description: factor.describe(signals) })),
  };
}

/** Riskiest first. Without history, the factors that remain share the 100 points. `paths` are all files, of any kind. */
export function assessRisk(
  files: readonly SourceFile[],
  history: History,
  paths: readonly string[],
): RiskEntry[] {
  const maintained = files.filter(isMaintained);
  const importers = new Map<string, number>();
  const imports = new Map(maintained.map(({ path, links }) => [path, new Set(links.map(({ to }) => to))]));
  for (const targets of imports.values()) for (const path of targets) increment(importers, path);
  const testsOf = createTestReach(files, paths);
  const historyOf = new Map(history.files.map((file) => [file.path, file]));
  const factors = FACTORS.filter(({ needsHistory }) => !needsHistory || historyOf.size > 0);
  const entries = maintained.map((file) => {
    const { path, facts } = file;
    const signals = {
      facts,
      importers: importers.get(path) ?? 0,
      imports: imports.get(path)?.size ?? 0,
      tests: testsOf(file),
      history: historyOf.get(path),
    };
    return assess(path, signals, factors);
  });
  return rankBy(entries, ({ score }) => score);
}
