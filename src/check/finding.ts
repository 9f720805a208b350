import type { Diagnostic } from '../model/dna.js';

/** One thing to mend. `path`, `line` and `message` are all that an annotation needs. */
export interface CheckFinding {
  kind:
    | 'missing-path'
    | 'missing-script'
    | 'missing-symbol'
    | 'broken-import'
    | 'over-limit'
    | 'forbidden-import'
    | 'cycle';
  /** The file to mend, from the checked folder. */
  path: string;
  /** Counted from 1. */
  line: number;
  /** One line of plain text that holds all of the fields below. */
  message: string;
  /** What the line names or uses: a path, a script, a symbol or a package. For a limit, the agent. */
  subject: string;
  /** Its path or name today, where history tells. */
  movedTo?: string;
  /** The commit that moved or removed it. */
  commit?: string;
  /** The rule's own. */
  reason?: string;
}

export interface CheckResult {
  /** In the order of path and line. */
  findings: CheckFinding[];
  /** The context files that were read. */
  contextFiles: string[];
  /** How many rules the config has. */
  rules: number;
  /** With `since`: the commit compared with, and how many findings it had already. */
  since?: { commit: string; known: number };
  /** What could not be looked at, and rules that match nothing. */
  diagnostics: Diagnostic[];
}

/** @internal What one part of the check found, and how many findings it left out because the base has them. */
export interface Findings {
  findings: CheckFinding[];
  known: number;
}
