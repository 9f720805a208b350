const MB = 1024 * 1024;

/** Bounds on what an untrusted repository can make us do. Each is documented in docs/output.md. */
export const LIMITS = {
  sourceBytes: 2 * MB,
  /** Counted in languages/syntax/parse.ts. The densest valid file of 2 MB takes about 80,000, in 3 s. */
  parseSteps: 100_000,
  /** Of processor time, for a file on which a reader is stuck where it counts no steps. */
  stallMilliseconds: 10_000,
  /** Manifests, lock files and other side files; larger ones are data, not configuration. */
  documentBytes: 8 * MB,
  configBytes: MB,
  /** The text given to `find` or `--task`. */
  taskBytes: MB,
  snapshotBytes: 256 * MB,
  sourceFiles: 500_000,
  /** Below this not even the header and the commands fit. */
  minTokenBudget: 500,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.round((bytes / MB) * 10) / 10} MB`;
}
