// Project paths are relative to the analysed root and use `/`. The root folder itself is ''.
import { posix } from 'node:path';

export function dirOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return slash < 0 ? '' : path.slice(0, slash);
}

export function baseOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The last extension with its dot, or ''. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') + 1 ? path.slice(dot) : '';
}

/** The extension in lower case, with what stands before it and changes its meaning, as in `.d.ts` and `.blade.php`. */
export function dialectOf(path: string): string {
  return /\.(?:d\.[cm]?ts|blade\.php|ng\.html)$/.exec(path)?.[0] ?? extensionOf(path).toLowerCase();
}

/** The file name without its last extension. */
export function stemOf(path: string): string {
  return baseOf(path.slice(0, path.length - extensionOf(path).length));
}

const NOT_NORMAL = /(?:^|\/)\.{0,2}(?:\/|$)/;

/** The join that every import needs, without the general one's walk over each character. Nothing for odd paths. */
function stepInto(folder: string, path: string): string | undefined {
  if (folder !== '' && NOT_NORMAL.test(folder)) return undefined;
  let base = folder;
  let from = path.startsWith('./') ? 2 : 0;
  for (; base !== '' && path.startsWith('../', from); from += 3) base = dirOf(base);
  const rest = path.slice(from);
  return NOT_NORMAL.test(rest) ? undefined : base === '' ? rest : `${base}/${rest}`;
}

/** Joins and normalises. A result that leaves the root starts with `..` and so names no project file. */
export function joinPath(...parts: string[]): string {
  const stepped = parts.length === 2 ? stepInto(parts[0] ?? '', parts[1] ?? '') : undefined;
  if (stepped !== undefined) return stepped;
  const joined = posix.join(...parts);
  const trimmed = joined.endsWith('/') ? joined.slice(0, -1) : joined;
  return trimmed === '.' ? '' : trimmed;
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  return (
    folder === '' ||
    (path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/'))
  );
}

/** `path` as seen from a folder that holds it. */
export function relativeTo(path: string, folder: string): string {
  return folder === '' ? path : path.slice(folder.length + 1);
}

/** The folders that hold `path`, nearest first, ending with the root. */
export function ancestorsOf(path: string): string[] {
  const folders: string[] = [];
  let folder = path;
  do {
    folder = dirOf(folder);
    folders.push(folder);
  } while (folder !== '');
  return folders;
}

/** These folders and all above them. */
export function withAncestors(folders: Iterable<string>): Set<string> {
  return new Set([...new Set(folders)].flatMap((folder) => ancestorsOf(`${folder}/`)));
}

export function isGlob(pattern: string): boolean {
  return /[*?{[]/.test(pattern);
}

/** The deepest folder that holds all of `paths`. */
export function commonFolder(paths: readonly string[]): string {
  let folder = dirOf(paths[0] ?? '');
  for (const path of paths) while (!isWithin(dirOf(path), folder)) folder = dirOf(folder);
  return folder;
}
