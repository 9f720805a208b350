// The part of the tree that the settings select.
import { ancestorsOf, isGlob, isWithin } from '../model/paths.js';
import type { Settings } from './settings.js';

type PathTest = (path: string) => boolean;

/** Each entry is a folder, a file or a glob for either. */
async function matchFolders(folders: string[]): Promise<PathTest> {
  const globs = folders.filter(isGlob);
  const isMatch = globs.length > 0 ? (await import('picomatch')).default(globs, { dot: true }) : undefined;
  return (path) =>
    folders.some((folder) => isWithin(path, folder)) ||
    (isMatch !== undefined && [path, ...ancestorsOf(path)].some((each) => isMatch(each)));
}

/** Whether a path lies in the part of the tree that the settings select. */
export async function selection({
  include,
  exclude,
  ignore,
}: Pick<Settings, 'include' | 'exclude' | 'ignore'>): Promise<PathTest> {
  const isIncluded = await matchFolders(include.length > 0 ? include : ['']);
  const isExcluded = await matchFolders(exclude);
  const rules =
    ignore.length > 0
      ? (await import('ignore')).default({ ignorecase: false, allowRelativePaths: true })
      : undefined;
  rules?.add(ignore.map((pattern) => pattern.replace(/^\.\//, '/')));
  return (path) => isIncluded(path) && !isExcluded(path) && !rules?.ignores(path);
}
