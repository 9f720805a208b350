// The factors of the risk score. Each has a fixed scale and none is relative to other files, so a file's score
// moves only when something about that file does.
import type { FileHistory, RiskFactor } from '../../model/dna.js';
import type { FileFacts } from '../../model/facts.js';
import { counted } from '../../model/text.js';
import type { TestReach } from './test-reach.js';

export interface Signals {
  facts: FileFacts;
  /** Maintained files that import it. */
  importers: number;
  /** Files of the project that it imports. */
  imports: number;
  tests: TestReach;
  history?: FileHistory;
}

export interface Factor {
  type: RiskFactor['type'];
  /** The points that it gives at a value of 1. */
  weight: number;
  needsHistory?: boolean;
  /** 0–1. */
  value(signals: Signals): number;
  describe(signals: Signals): string;
}

/** 0 at nothing and 1 from `full` on. Logarithmic: the tenth commit tells less than the second. */
function scale(amount: number, full: number): number {
  return Math.min(1, Math.log1p(amount) / Math.log1p(full));
}

/** A file of a few lines is as good as empty, so size is counted in steps of this many. */
const LINES_PER_STEP = 5;
/** Where each scale ends: about the most that a large, busy project shows. */
const FULL = {
  lines: 3000,
  branches: 500,
  imports: 40,
  nesting: 8,
  attention: 40,
  authors: 20,
  fixes: 20,
  importers: 100,
};
/** Length tells most. The rest tells logic from a table of the same length. */
const COMPLEXITY_SHARE = { lines: 0.65, branches: 0.18, imports: 0.12, nesting: 0.05 };
/** Shallower nesting is in every file, and not worth a reader's time. */
const NOTABLE_NESTING = 4;

/**
 * The weights add up to 100, and follow `npm run backtest:risk`. That gives authors, fixes and tests nothing once
 * size and churn are known; they keep two points each, which costs nothing measurable, as reasons for the reader.
 */
export const FACTORS: Factor[] = [
  {
    type: 'high-complexity',
    weight: 60,
    value: ({ facts, imports }) =>
      COMPLEXITY_SHARE.lines * scale(facts.loc / LINES_PER_STEP, FULL.lines / LINES_PER_STEP) +
      COMPLEXITY_SHARE.branches * scale(facts.complexity, FULL.branches) +
      COMPLEXITY_SHARE.imports * scale(imports, FULL.imports) +
      COMPLEXITY_SHARE.nesting * scale(facts.nesting, FULL.nesting),
    describe: ({ facts }) =>
      counted(facts.loc, 'line') + (facts.nesting >= NOTABLE_NESTING ? `, nested ${facts.nesting} deep` : ''),
  },
  {
    type: 'high-churn',
    weight: 31,
    needsHistory: true,
    value: ({ history }) => scale(history?.attention ?? 0, FULL.attention),
    describe: ({ history }) => counted(history?.commitCount ?? 0, 'commit'),
  },
  {
    type: 'many-authors',
    weight: 2,
    needsHistory: true,
    value: ({ history }) => scale(Math.max(0, (history?.recentAuthors ?? 0) - 1), FULL.authors),
    describe: ({ history }) => counted(history?.authorCount ?? 0, 'author'),
  },
  {
    type: 'recent-fixes',
    weight: 2,
    needsHistory: true,
    value: ({ history }) => scale(history?.recentFixes ?? 0, FULL.fixes),
    describe: ({ history }) => counted(history?.fixCount ?? 0, 'fix', 'fixes'),
  },
  // The last two tell how far a fault spreads and whether it is caught, more than how likely one is.
  {
    type: 'high-centrality',
    weight: 3,
    value: ({ importers }) => scale(importers, FULL.importers),
    describe: ({ importers }) => `imported by ${counted(importers, 'file')}`,
  },
  {
    type: 'low-test-coverage',
    weight: 2,
    value: ({ tests }) => tests.gap,
    describe: ({ tests }) => tests.description,
  },
];
