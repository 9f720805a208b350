import { memoize } from '../model/collections.js';
import { dirOf } from '../model/paths.js';
import type { BuiltInIgnores } from './built-in-ignores.js';
import { createFileTree, type FileTree } from './file-tree.js';
import { isLink, readRegularFile, stampOfFile } from './files.js';
import { type GitListing, listFiles } from './git/list-files.js';
import type { Repository } from './git/repository.js';
import { isMisnamedOnDisk, withoutMisnamed } from './misnamed.js';

async function list(root: string, ignores: BuiltInIgnores, repository?: Repository): Promise<GitListing> {
  const listing = repository ? await listFiles(root, ignores).catch(() => undefined) : undefined;
  // Git also lists nothing for a folder that an enclosing repository ignores, and the user asked for this one.
  return listing?.paths.length ? listing : (await import('./git/side-by-side.js')).listFolder(root, ignores);
}

/** The files under `root`, a real absolute path, as they are on disk now. */
export async function openWorkingTree(
  root: string,
  repository: Repository | undefined,
  ignores: BuiltInIgnores,
): Promise<FileTree> {
  // The index can name a file under a folder that has since become a link.
  const isRealFolder: (folder: string) => boolean = memoize(
    (folder: string) => folder === '' || (isRealFolder(dirOf(folder)) && !isLink(`${root}/${folder}`)),
  );
  const listing = withoutMisnamed(await list(root, ignores, repository), (path) =>
    isMisnamedOnDisk(root, path),
  );
  const tree = createFileTree(root, listing, (path, maxBytes) =>
    isRealFolder(dirOf(path))
      ? readRegularFile(`${root}/${path}`, maxBytes)
      : { status: 'refused', reason: 'it lies behind a symbolic link' },
  );
  // Such a link is listed as a file. That is enough for a stamp, which only leads to what was read before.
  const isListedAsFolder: (folder: string) => boolean = memoize(
    (folder: string) => folder === '' || (!tree.has(folder) && isListedAsFolder(dirOf(folder))),
  );
  const onDisk: FileTree = {
    ...tree,
    stampOf: (path) => (isListedAsFolder(dirOf(path)) ? stampOfFile(`${root}/${path}`) : undefined),
  };
  if (!repository || !listing.unwatched?.size) return onDisk;
  return (await import('./git/sparse.js')).withSparseFiles(onDisk, repository, listing.unwatched);
}
