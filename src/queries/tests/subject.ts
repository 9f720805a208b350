import type { SourceFile } from '../../model/source-file.js';

/** What is about to change: a file, a symbol of one, or in a sweeping change several files. */
export interface Subject {
  files: SourceFile[];
  /** The names by which a test would use it. */
  names: string[];
  /** Those of the symbols that were edited, or are to be, where that is known. */
  focus: string[];
  /** The files from which it is reached, with the number of steps. */
  reach: ReadonlyMap<SourceFile, number>;
  /** What a file takes from it. */
  takenBy(file: SourceFile): string[];
  /** It is only a part of its file, so a tie to the file is no reason to list a test. */
  isSymbol?: boolean;
  /** For a symbol, the declarations of its own file that use it. */
  ownUsers?: string[];
}
