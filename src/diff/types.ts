// What `computeDnaDiff` returns. A file that moved is named by its new path everywhere but in `moved`.
import type { Entity, EntityField, Relation } from '../model/dna.js';
import type { MissedCompanion, MissedStep } from '../model/recipes/missed.js';

export type { MissedCompanion, MissedStep };

export interface DnaDiffSummary {
  filesAdded: number;
  filesRemoved: number;
  filesModified: number;
  filesMoved: number;
  symbolsAdded: number;
  symbolsRemoved: number;
  riskIncreased: number;
  riskDecreased: number;
}

export interface FileMove {
  from: string;
  to: string;
  /** Its content changed as well. */
  edited: boolean;
}

export interface SymbolChange {
  /** As written in source; a method's class is in `parent`. */
  name: string;
  kind: string;
  file: string;
  parent?: string;
}

export interface SignatureChange extends SymbolChange {
  before: string;
  after: string;
  /** Production code exports it, so callers elsewhere may break. */
  exported: boolean;
}

export interface RemovedExport {
  /** The name that importers used; `Class.method` for a method. */
  name: string;
  file: string;
  /** Users of the package could reach it through an entry file. */
  public: boolean;
  /** How many other production files used it. */
  uses: number;
  /** The file that declares it now, where it moved and nothing passes it on. */
  movedTo?: string;
}

export interface EndpointChange {
  method: string;
  route: string;
  file: string;
}

export interface SubcommandChange {
  /** With the commands above it, as in `remote add`. */
  name: string;
  /** Where code names it. */
  program?: string;
  file: string;
}

export interface EnvVarChange {
  name: string;
  hasDefault: boolean;
  /** The first that reads it, or else the example file that lists it. */
  file: string;
  /** An example file lists it. */
  isListed: boolean;
}

export interface BrokenImport {
  file: string;
  line?: number;
  /** Such as `cannot resolve ./pay`. */
  message: string;
}

export interface CycleChange {
  /** The whole group of files that reach each other. */
  files: string[];
  /** Those that joined it, or left it. All of `files` when the cycle as a whole is new, or gone. */
  changed: string[];
  /** A short loop in import order. */
  loop: string[];
}

export interface ModuleLink {
  /** Folders; '' is the root. */
  from: string;
  to: string;
}

export interface RiskChange {
  file: string;
  oldScore: number;
  newScore: number;
  direction: 'increased' | 'decreased';
}

export interface RiskyFile {
  file: string;
  score: number;
  reasons: string[];
}

export interface AddedAndRemoved<T> {
  added: T[];
  removed: T[];
}

export interface ChangedEntity extends Pick<Entity, 'name' | 'path' | 'table'> {
  oldName?: string;
  oldTable?: string;
  /** `changed` holds those whose type did. */
  fields: AddedAndRemoved<EntityField> & { changed: { name: string; before: string; after: string }[] };
  relations: AddedAndRemoved<Relation>;
}

export interface DnaDiff {
  summary: DnaDiffSummary;
  /** Why some of the two snapshots could not be compared. */
  warnings: string[];
  /** Each file is in one list only. */
  fileChanges: AddedAndRemoved<string> & { modified: string[]; moved: FileMove[] };
  symbolChanges: {
    added: (SymbolChange & { line: number })[];
    removed: SymbolChange[];
    /** From one file to another; those that went along with a moved file are not listed. */
    moved: (SymbolChange & { from: string })[];
    changed: SignatureChange[];
  };
  /** Of production code only, like endpoints, cycles, modules and packages. */
  removedExports: RemovedExport[];
  endpointChanges: AddedAndRemoved<EndpointChange>;
  /** Absent where a snapshot could not record its entities, or the two differ in scope. */
  entityChanges?: AddedAndRemoved<Entity> & { changed: ChangedEntity[] };
  /** Imports, each as `from -> to`. */
  dependencyChanges: AddedAndRemoved<string>;
  /** Imports of the project's own code that lead nowhere, and did not before. */
  brokenImports: BrokenImport[];
  cycleChanges: AddedAndRemoved<CycleChange>;
  /** `kept` holds the unchanged links among the modules that the others name. */
  moduleChanges: AddedAndRemoved<ModuleLink> & { kept: ModuleLink[] };
  packageChanges: AddedAndRemoved<string>;
  /** Absent where one of the snapshots could not record them. */
  envVarChanges?: AddedAndRemoved<EnvVarChange>;
  /** By name. Absent likewise. */
  serviceChanges?: AddedAndRemoved<string>;
  /** Of the project's command lines. Absent likewise. */
  subcommandChanges?: AddedAndRemoved<SubcommandChange>;
  /** Every movement, the largest first. */
  riskChanges: RiskChange[];
  /** Edited files that are among the riskiest. */
  riskyFilesTouched: RiskyFile[];
  /** What the recipes of the older snapshot call for and was not done. Absent where the snapshots cannot tell. */
  missedSteps?: MissedStep[];
  /** Files that usually change with a changed one, and did not. Absent likewise. */
  missedCompanions?: MissedCompanion[];
  /** Shifts of framework, architecture style and convention, one sentence each. */
  conventionChanges: string[];
}
