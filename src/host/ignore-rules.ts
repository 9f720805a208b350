// Git's ignore rules, applied without git.
import { dirname, join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { memoize } from '../model/collections.js';
import { LIMITS } from '../model/limits.js';
import { dirOf, relativeTo } from '../model/paths.js';
import type { BuiltInIgnores } from './built-in-ignores.js';
import { decode } from './decode.js';
import { exists, readRegularFile } from './files.js';
import { findRepository } from './git/repository.js';

interface IgnoreFile {
  rules: Ignore;
  /** Turns a project path into one relative to the ignore file. */
  localise(path: string): string;
}

function load(file: string, localise: IgnoreFile['localise']): IgnoreFile[] {
  const result = readRegularFile(file, LIMITS.configBytes);
  if (result.status !== 'read') return [];
  return [
    {
      rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(decode(result.bytes).text),
      localise,
    },
  ];
}

/** Ignore files above `root`, nearest first. One that ignores `root` itself does not count: the user asked for it. */
function inheritedFiles(root: string): IgnoreFile[] {
  const repository = findRepository(root);
  const seenFrom = (folder: string) => {
    const prefix = relative(folder, root).split(sep).join('/');
    return (path: string) => (prefix === '' ? path : `${prefix}/${path}`);
  };
  const files: IgnoreFile[] = [];
  for (let folder = root; folder !== repository?.top && dirname(folder) !== folder; ) {
    folder = dirname(folder);
    files.push(...load(join(folder, '.gitignore'), seenFrom(folder)));
  }
  if (repository) files.push(...load(join(repository.commonDir, 'info/exclude'), seenFrom(repository.top)));
  return files.filter((file) => file.localise('') === '' || !file.rules.ignores(file.localise('')));
}

/** A test for project paths under `root`. It judges the entry alone: a caller stops at an ignored folder. */
export function createIgnoreTest(
  root: string,
  ignores: BuiltInIgnores,
): (path: string, isFolder: boolean) => boolean {
  const isThere = (path: string) => exists(join(root, path));
  const filesFor: (folder: string) => IgnoreFile[] = memoize((folder: string) => [
    ...load(join(root, folder, '.gitignore'), (path) => relativeTo(path, folder)),
    ...(folder === '' ? inheritedFiles(root) : filesFor(dirOf(folder))),
  ]);
  return (path, isFolder) => {
    if (ignores.isInstalled(path) || (isFolder && ignores.isOutputFolder(path, isThere))) return true;
    for (const { rules, localise } of filesFor(dirOf(path))) {
      const verdict = rules.test(localise(isFolder ? `${path}/` : path));
      if (verdict.ignored || verdict.unignored) return verdict.ignored;
    }
    return false;
  };
}
