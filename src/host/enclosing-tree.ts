// What a repository keeps above the analysed folder: the manifests and lock files of a workspace lie there.
import { ancestorsOf, dirOf, joinPath } from '../model/paths.js';
import type { BuiltInIgnores } from './built-in-ignores.js';
import { createFileTree, type FileTree } from './file-tree.js';
import { readFolder, readRegularFile } from './files.js';
import type { Repository } from './git/repository.js';
import { openRevisionTree } from './git/revision-tree.js';

function filesIn(top: string, folder: string): string[] {
  try {
    return readFolder(`${top}/${folder}`)
      .filter((entry) => entry.isFile())
      .map(({ name }) => joinPath(folder, name));
  } catch {
    return [];
  }
}

/** The files that lie directly in the folders above the analysed one, by their paths from the repository's top. */
export async function openEnclosingTree(
  { top, prefix }: Repository,
  ignores: BuiltInIgnores,
  sha?: string,
): Promise<FileTree> {
  const folders = ancestorsOf(prefix);
  if (sha === undefined) {
    const paths = folders.flatMap((folder) => filesIn(top, folder));
    return createFileTree(top, { paths, diagnostics: [] }, (path, maxBytes) =>
      readRegularFile(`${top}/${path}`, maxBytes),
    );
  }
  const whole = await openRevisionTree(top, sha, ignores, () => false).catch(() => undefined);
  const paths = whole?.paths.filter((path) => folders.includes(dirOf(path))) ?? [];
  return createFileTree(top, { paths, diagnostics: [] }, whole?.read ?? (() => ({ status: 'absent' })));
}
