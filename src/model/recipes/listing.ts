// The parts of the tree of which a snapshot lists every file, so that it can also tell that one is not there.
import { ancestorsOf, dirOf, extensionOf, joinPath } from '../paths.js';
import { fixedStart, isFolderPattern } from './pattern.js';

/** `docs/*.md` for `docs/<name>/index.md`. It is coarser than the pattern, which the next commit may change. */
export function listingOf(pattern: string): string {
  return joinPath(dirOf(fixedStart(pattern)), `*${isFolderPattern(pattern) ? '' : extensionOf(pattern)}`);
}

/** Takes a path, or a step that has been filled in. */
export function isListed(listed: ReadonlySet<string>, path: string): boolean {
  const extension = extensionOf(path);
  return ancestorsOf(path).some((folder) => {
    const any = folder === '' ? '*' : `${folder}/*`;
    return listed.has(any) || listed.has(any + extension);
  });
}
