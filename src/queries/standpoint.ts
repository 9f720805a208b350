// A query that is run in a subfolder answers for the whole project, or "no use" would only mean "none in here".
import { homedir } from 'node:os';
import { join } from 'node:path';
import { CONFIG_NAMES } from '../config/load.js';
import { kindOf, projectPath, realPath } from '../host/files.js';
import { findRepository } from '../host/git/repository.js';
import { askGit } from '../host/git/run.js';
import { splitPlace } from '../model/lookup.js';
import { ancestorsOf } from '../model/paths.js';

export interface Standpoint {
  root: string;
  /** A path, or the one in `file:name`, from the root. What the current folder lacks is left as it is. */
  fromRoot(argument: string): string;
}

/** The nearest folder with a config of ours, or else the top of the repository. */
async function rootAround(here: string): Promise<string> {
  const { top, prefix } = findRepository(here) ?? {};
  // A home folder under git holds its owner's settings, and is no project.
  if (!top || !prefix || top === realPath(homedir())) return here;
  const listing = ['ls-files', '--cached', '--others', '--exclude-standard', '--directory', '--', prefix];
  const isIgnored = (await askGit(top, listing).catch(() => undefined)) === '';
  if (isIgnored) return here;
  const folders = [prefix, ...ancestorsOf(prefix)].map((folder) => join(top, folder));
  return folders.find((folder) => CONFIG_NAMES.some((name) => kindOf(join(folder, name)) === 'file')) ?? top;
}

/** `given` is a root that the user chose. */
export async function standpointOf(given: string | undefined): Promise<Standpoint> {
  if (given !== undefined) return { root: given, fromRoot: (argument) => argument };
  const here = realPath('.');
  const root = await rootAround(here);
  function moved(path: string): string | undefined {
    const inside = kindOf(join(here, path)) === 'absent' ? undefined : projectPath(root, join(here, path));
    return inside === '' ? '.' : inside;
  }
  return {
    root,
    fromRoot(argument) {
      if (root === here) return argument;
      const { place, name } = splitPlace(argument.replace(/\.py::/, '.py:'));
      if (place !== undefined) return `${moved(place) ?? place}:${name}`;
      return moved(argument) ?? argument;
    },
  };
}
