// What the queries return. An answer is complete; the budget applies when it is formatted.
import type { Note, RiskEntry, SymbolEntry } from '../model/dna.js';
import type { RecipePlan } from '../model/recipes/plan.js';

export interface Declaration {
  path: string;
  /** `Class.method` for a member. */
  name: string;
  kind: SymbolEntry['kind'];
  /** First and last line. */
  lines: [number, number];
}

export interface OutlineSymbol extends Omit<Declaration, 'path'> {
  exported: boolean;
  parent?: string;
  signature?: string;
  doc?: string;
}

export interface OutlineFile {
  path: string;
  /** What reading the whole file would cost. */
  tokens: number;
  doc?: string;
  /** Why no symbols could be read. */
  notParsed?: string;
  /** The files whose names it passes on. */
  reexports: string[];
  symbols: OutlineSymbol[];
}

export interface OutlineAnswer {
  query: 'outline';
  /** The most depended-on production files first. */
  files: OutlineFile[];
}

export interface ShowAnswer {
  query: 'show';
  /** Absent when the name is ambiguous. */
  symbol?: Declaration;
  source?: string;
  /** The other declarations that go by the name. */
  candidates: Declaration[];
}

export interface Use {
  path: string;
  line: number;
  /** `possible` has the name and may mean another: a receiver of unknown type, a string, a global. */
  kind: 'use' | 'import' | 'possible';
  /** The symbol that it is in. */
  within?: string;
  /** The file's own name for the symbol, where that differs. */
  alias?: string;
}

export interface RefsAnswer {
  query: 'refs';
  /** Uses in production code come first. */
  symbols: (Declaration & {
    uses: Use[];
    /** Files that have the name and are not parsed, such as templates and settings. */
    unread?: string[];
    /** The language calls it without its name, as it does an operator. */
    implicit?: boolean;
    /** Through which a framework may call it. */
    decorators?: string[];
  })[];
  /** Further declarations of the name, which were not searched for. */
  candidates: Declaration[];
}

export interface Importer {
  path: string;
  /** Imports between it and the nearest of the files; 0 for a file that holds its own tests. */
  distance: number;
  /** What it takes from them, directly or through re-exports. */
  names?: string[];
}

/** A file that makes requests to the endpoints of the subject. */
export interface Caller {
  path: string;
  /** Of the first such request. */
  line: number;
  endpoints: string[];
  /** Files that use the functions in which it makes them; only the first few requests are followed. */
  usedBy?: string[];
}

export interface RankedTest extends Importer {
  /** As for an importer, or -1 where no import leads from the test to the files. */
  distance: number;
  /** The chance that it is the test to change with a file, if any of that file's is; 0–1. */
  score?: number;
  reason?: string;
  /** It is one of the first few of a file. */
  isFirst?: true;
}

export interface TestCommand {
  command: string;
  /** The folder to run it in; '' is the root. */
  directory: string;
  /** The first tests, as far as one command can run them. */
  tests: string[];
}

export interface Changed {
  /** The revision, as it was given. */
  since: string;
  /** Of all that differ, the deleted too. */
  count: number;
  deleted: string[];
  /** The files with an import that names one of those, and leads nowhere. */
  stillImporting: string[];
}

export interface ImpactFile {
  path: string;
  /** Set for a file that is not parsed, whose users are not known. */
  isSource?: false;
  owner?: string;
  commits?: number;
  risk?: Omit<RiskEntry, 'path'>;
  /** Its own first tests, where the answer is about several files. */
  tests?: string[];
}

export interface Partner {
  path: string;
  changesWith: string;
  commits: number;
  /** Whether either imports the other. */
  linked: boolean;
}

export interface ImpactAnswer {
  query: 'impact';
  changed?: Changed;
  /** The symbols that were asked about. Their files are in `files`, and the importers are their users. */
  symbols?: Declaration[];
  /** Those that exist. */
  files: ImpactFile[];
  /** What comes with adding, or with changing, each file that has a recipe. */
  recipes?: RecipePlan[];
  notes: Note[];
  /** The declarations that use the symbols in their own files, or the line of a use that is in none. */
  ownUsers?: string[];
  /** Neither list of importers holds tests. */
  importers: Importer[];
  transitiveImporters: Importer[];
  callers?: Caller[];
  /** The likeliest first. */
  tests: RankedTest[];
  /** Absent where we know of none that is sure to work. */
  testCommand?: TestCommand;
  coChanges: Partner[];
}

export interface Hit {
  path: string;
  /** Absent when the hit is the file itself. */
  name?: string;
  kind: SymbolEntry['kind'] | 'file';
  line?: number;
  doc?: string;
  score: number;
}

export interface FoundFile {
  path: string;
  /** The chance that it is the file to open, if any of the answer's is; 0–1. */
  score: number;
  /** `high` takes evidence of its own, and an answer may have none. `low` is not worth opening. */
  confidence: 'high' | 'medium' | 'low';
  reason: string;
  /** The best first. */
  symbols: Omit<Declaration, 'path'>[];
  /** The lines that have most of the text, the best first. */
  lines: number[];
  /** Its own path, for a file that holds its tests. */
  test?: string;
  changesWith: string[];
}

export interface FindAnswer {
  query: 'find';
  /** The likeliest first. `find` always gives them; an answer that was saved by an older release has none. */
  files?: FoundFile[];
  /** Their symbols, and the files themselves where no symbol matches, in one ranking. */
  hits: Hit[];
}

export interface Verdict {
  /** `high`: no other text names it, and no convention explains it. `low`: it is more likely in use than not. */
  confidence: 'high' | 'medium' | 'low';
  reason: string;
}

export interface UnusedFile extends Verdict {
  path: string;
  /** Lines that are not blank. */
  loc: number;
}

export interface UnusedExport extends Declaration, Verdict {}

export interface UnusedAnswer {
  query: 'unused';
  /** The surest first, in both lists. */
  files: UnusedFile[];
  /** Top-level ones, of files that are in use. */
  exports: UnusedExport[];
  /** How many production files were looked at, and how many of them are a library's public API. */
  checked: number;
  public: number;
}

export type Answer = OutlineAnswer | ShowAnswer | RefsAnswer | ImpactAnswer | FindAnswer | UnusedAnswer;
