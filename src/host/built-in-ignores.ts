import { baseOf, dirOf, joinPath } from '../model/paths.js';

/** The folders that one set of tools writes. */
export interface BuildFolders {
  /** Never the project's own source, wherever they are and even when tracked. */
  installed?: string[];
  /** Output only when untracked and beside one of these files: `src/build/` is source. */
  output?: { names: string[]; beside: string[] };
  /** An untracked folder that holds this file is output, whatever it is called unless `name` says. */
  marked?: { by: string; name?: string };
}

export interface BuiltInIgnores {
  installed: string[];
  isInstalled(path: string): boolean;
  /** Whether an untracked folder is build output or a virtual environment. */
  isOutputFolder(folder: string, exists: (path: string) => boolean): boolean;
}

const VERSION_CONTROL = ['.git', '.hg', '.svn'];

export function createBuiltInIgnores(all: readonly BuildFolders[]): BuiltInIgnores {
  const installed = [...VERSION_CONTROL, ...all.flatMap((each) => each.installed ?? [])];
  const pattern = new RegExp(`(?:^|/)(?:${installed.join('|').replaceAll('.', '\\.')})(?:/|$)`);
  return {
    installed,
    isInstalled: (path) => pattern.test(path),
    isOutputFolder(folder, exists) {
      const name = baseOf(folder);
      return all.some(
        ({ output, marked }) =>
          (marked && (marked.name ?? name) === name && exists(`${folder}/${marked.by}`)) ||
          (output?.names.includes(name) &&
            output.beside.some((file) => exists(joinPath(dirOf(folder), file)))),
      );
    },
  };
}
