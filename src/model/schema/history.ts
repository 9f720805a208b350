import * as z from 'zod';

export const fileHistorySchema = z.object({
  path: z.string(),
  commitCount: z.int(),
  /** Commits whose subject says that they fix something. */
  fixCount: z.int(),
  authorCount: z.int(),
  owner: z.string().optional(),
  /** The owner's share of the file's commits, or of its lines where blame was run; 0–1. */
  ownerShare: z.number(),
  lastModified: z.string(),
  /** Commits, each weighed down by its distance from the newest one and, if it is a sweep, by its size. */
  recentCommits: z.number(),
  /** Fixes, weighed the same way. */
  recentFixes: z.number(),
  /** Authors, each counting as much as their weightiest commit. */
  recentAuthors: z.number(),
  /** For a production or tooling file: its commits, fading slowly, each over the root of how many such files it changed. */
  attention: z.number().optional(),
});

export const coChangeSchema = z.object({
  /** In path order. */
  files: z.tuple([z.string(), z.string()]),
  /** Commits that touched both. */
  count: z.int(),
  /** `count` as a share of the commits of the less often changed file; 0–1. */
  confidence: z.number(),
  /** The commits of each of the two, counted as for `count`. */
  commits: z.tuple([z.int(), z.int()]).optional(),
});

export const historySchema = z.object({
  status: z.enum(['available', 'shallow', 'unavailable', 'skipped']),
  commitsRead: z.int(),
  /** The commit from which ages are measured. */
  newestCommitAt: z.string().optional(),
  files: z.array(fileHistorySchema),
  coChanges: z.array(coChangeSchema),
});

export const hotFileSchema = z.object({
  path: z.string(),
  commitCount: z.int(),
  authorCount: z.int(),
  lastModified: z.string(),
  reason: z.string(),
  owner: z.string().optional(),
});

export const riskFactorSchema = z.object({
  type: z.enum([
    'high-centrality',
    'low-test-coverage',
    'high-churn',
    'many-authors',
    'high-complexity',
    'recent-fixes',
  ]),
  /** 0–1. */
  value: z.number(),
  /** The figure behind it, in a few words. */
  description: z.string(),
});

export const riskEntrySchema = z.object({
  path: z.string(),
  /** 0–100; higher is riskier to change. */
  score: z.number(),
  /** Largest contribution first. */
  factors: z.array(riskFactorSchema),
});
