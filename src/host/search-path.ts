// Finds programs on the PATH.
import { delimiter, isAbsolute, join } from 'node:path';
import { kindOf } from './files.js';

/** A relative entry would be looked up in the repository, which could hold its own `git`. */
export function searchPath(): string[] {
  return (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
}

/** The folders of the PATH that hold a file of this name. */
export function foldersWithProgram(name: string): string[] {
  return searchPath().filter((folder) => kindOf(join(folder, name)) === 'file');
}
