import type { Diagnostic, Note, Rule, RunSettings, SectionBudget } from '../model/dna.js';

export const FORMAT_IDS = ['md', 'yaml', 'json', 'html', 'mermaid', 'c4'] as const;
export type Format = (typeof FORMAT_IDS)[number];

/** A layer's number is its position here, counted from 1. */
export const LAYER_NAMES = ['skeleton', 'git', 'patterns', 'risk'] as const;

export interface AnalysisOptions {
  /** The project's root. The first argument of `analyze` takes its place. */
  path: string;
  /** For the caller's use: `analyze` returns data and writes nothing. */
  format: Format;
  /** For the caller's use, like `format`. */
  output?: string;
  /** Any of 1 (skeleton), 2 (history), 3 (patterns) and 4 (risk). */
  layers: number[];
  /** Ids such as `typescript`, or extensions such as `ts`. */
  languages?: string[];
  tokenBudget: number;
  /** Most commits to read. */
  gitDepth?: number;
  /** A folder under the root to analyse alone. Paths stay relative to the root. */
  scope?: string;
  /** A git revision to analyse in place of the working tree, with history up to it. */
  ref?: string;
  /** Paths or symbol names to centre the Markdown on. */
  focus?: string[];
  /** The text of a task. The Markdown is centred on the files that `find` gives for it. */
  task?: string;
  /** False to leave out layer 2, whatever `layers` and the config say. */
  git?: boolean;
  /** False to neither read nor write the cache. */
  cache?: boolean;
  /** Called as source files are read. */
  onProgress?: (done: number, total: number) => void;
}

/** Options, config and defaults merged, in that order of precedence, and checked. */
export interface Settings extends Omit<RunSettings, 'focus' | 'task'> {
  /** Patterns in the syntax of .gitignore. */
  ignore: string[];
  maxBlameFiles: number;
  /** Days; unset means all history read. */
  couplingWindow?: number;
  /** Language id → the framework that the user says it uses. */
  frameworkOverrides: Record<string, string>;
  /** A further extension, in lower case and with its dot → the id of the language that reads it. */
  extensions: Record<string, string>;
  /** From the config, for the command line to fall back on. The file name is absolute. */
  output: { format?: Format; filename?: string };
  rules: Rule[];
  notes: Note[];
  warnings: Diagnostic[];
}

/** The map gets most: an agent gains most from reaching the right file sooner. */
export const DEFAULT_SECTIONS: SectionBudget = {
  architecture: 16,
  moduleMap: 52,
  dependencies: 7,
  conventions: 6,
  hotFiles: 8,
  riskSurface: 4,
  apiSurface: 7,
};

export const DEFAULTS = { tokenBudget: 8000, gitDepth: 1000, maxBlameFiles: 0 };
