import { memoize } from '../../model/collections.js';
import type { Diagnostic } from '../../model/dna.js';
import { ancestorsOf, dirOf } from '../../model/paths.js';
import type { BuiltInIgnores } from '../built-in-ignores.js';
import type { Listing } from '../file-tree.js';
import { runGit } from './run.js';

export const SUBMODULE_MODE = '160000';

export function skippedRepository(path: string): Diagnostic {
  return { kind: 'skipped', path, message: 'it is a submodule or a repository of its own' };
}

export interface GitListing extends Listing {
  /** Path → blob, for the files that git is told not to look for on disk, as outside a sparse checkout. */
  unwatched?: Map<string, string>;
}

/** Tracked files that are still on disk, and untracked ones that no rule ignores. */
export async function listFiles(root: string, ignores: BuiltInIgnores): Promise<GitListing> {
  const output = await runGit(root, [
    ...['ls-files', '-z', '-t', '--stage', '--cached', '--deleted', '--others', '--exclude-standard'],
    ...ignores.installed.map((folder) => `--exclude=${folder}/`),
  ]);
  const tracked = new Set<string>();
  const untracked: string[] = [];
  const nested = new Set<string>();
  const unwatched = new Map<string, string>();
  for (const record of output.toString().split('\0')) {
    // An untracked file is `? path`; a tracked one is `tag mode id stage`, a tab and its path.
    const isUntracked = record.startsWith('?');
    const path = record.slice(isUntracked ? 2 : record.indexOf('\t') + 1);
    if (path === '' || ignores.isInstalled(path)) continue;
    const isRepository = path.endsWith('/') || (!isUntracked && record.startsWith(SUBMODULE_MODE, 2));
    if (isRepository) nested.add(path.replace(/\/$/, ''));
    else if (isUntracked) untracked.push(path);
    // Git lists a file that was deleted from disk a second time, tagged R.
    else if (record.startsWith('R')) tracked.delete(path);
    else tracked.add(path);
    // Modes of regular files start with 100.
    if (record.startsWith('S 100')) unwatched.set(path, record.split(' ', 3)[2] ?? '');
  }
  const listed = new Set([...tracked, ...untracked]);
  const isOutput = memoize(
    (folder: string) =>
      folder !== '' &&
      ancestorsOf(`${folder}/`).some(
        (each) => each !== '' && ignores.isOutputFolder(each, (path) => listed.has(path)),
      ),
  );
  return {
    paths: [...tracked, ...untracked.filter((path) => !isOutput(dirOf(path)))],
    diagnostics: [...nested].map(skippedRepository),
    unwatched,
  };
}
