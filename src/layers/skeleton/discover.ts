import type { Settings } from '../../config/settings.js';
import type { FileTree } from '../../host/file-tree.js';
import { LANGUAGES } from '../../languages/registry.js';
import { DnaError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { ancestorsOf, extensionOf, isGlob, isWithin } from '../../model/paths.js';
import { formatNumber } from '../../model/text.js';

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
export async function selection({ include, exclude, ignore }: Settings): Promise<PathTest> {
  const isIncluded = await matchFolders(include.length > 0 ? include : ['']);
  const isExcluded = await matchFolders(exclude);
  const rules =
    ignore.length > 0
      ? (await import('ignore')).default({ ignorecase: false, allowRelativePaths: true })
      : undefined;
  rules?.add(ignore.map((pattern) => pattern.replace(/^\.\//, '/')));
  return (path) => isIncluded(path) && !isExcluded(path) && !rules?.ignores(path);
}

/** The source files to analyse, in path order. */
export async function discoverSources(tree: FileTree, settings: Settings): Promise<string[]> {
  const isSelected = await selection(settings);
  const wanted = LANGUAGES.filter(({ id }) => settings.languages?.includes(id) ?? true);
  const extensions = new Set(
    wanted.flatMap((each) => [...each.extensions, ...(each.sharedExtensions ?? [])]),
  );
  const paths = tree.paths.filter(
    (path) => extensions.has(extensionOf(path).toLowerCase()) && isSelected(path),
  );
  if (paths.length <= LIMITS.sourceFiles) return paths;
  throw new DnaError(
    `${tree.root} has ${formatNumber(paths.length)} source files, over the limit of ${formatNumber(LIMITS.sourceFiles)}. ` +
      'Narrow it with --scope, or with `ignore` in .codedna.yaml.',
  );
}
