// The data that the page shows. Files and modules are referred to by their position in their list.
import type { Command, Note, RiskFactor, SymbolEntry } from '../../model/dna.js';
import type { ReportEntity } from './entities.js';

export interface ReportSymbol extends Pick<SymbolEntry, 'kind' | 'exported' | 'signature'> {
  name: string;
  line: number;
}

export interface ReportFile {
  path: string;
  language: string;
  category: string;
  lines: number;
  risk?: number;
  factors: RiskFactor[];
  commits: number;
  fixes: number;
  owner?: string;
  /** The day of its last commit. */
  changed?: string;
  symbols: ReportSymbol[];
  imports: number[];
  importers: number[];
  partners: { file: number; commits: number }[];
  notes: Pick<Note, 'kind' | 'text'>[];
}

export interface ReportModule {
  path: string;
  files: number[];
  /** Modules that reach each other at run time share a number. */
  cycle?: number;
}

export interface ModuleLink {
  from: number;
  to: number;
  imports: number;
  typeOnly: boolean;
  /** It runs against the order of the modules at run time; without all such links there would be no cycle. */
  closesCycle: boolean;
  /** Among the few that are drawn before any module is picked. */
  isMain: boolean;
}

export interface Report {
  name: string;
  description?: string;
  /** Branch, commit and date, as far as they are known. */
  revision: string[];
  /** What a reader should know of how complete the picture is. */
  caveats: string[];
  hasHistory: boolean;
  frameworks: string[];
  commands: Pick<Command, 'purpose' | 'command' | 'directory'>[];
  entryPoints: number[];
  files: ReportFile[];
  entities: ReportEntity[];
  /** Those that use others first, those that are used last. */
  modules: ReportModule[];
  links: ModuleLink[];
  /** Small modules that were left out of the picture. */
  hiddenModules: number;
  /** Those that production code is part of, each with the folder that holds all of it. */
  fileCycles: { size: number; loop: number[]; folder: string }[];
}
