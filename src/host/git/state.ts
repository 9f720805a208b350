// What the git folder tells without a process being started, which keeps a warm run free of them.
import { dirname, join, resolve } from 'node:path';
import { LIMITS } from '../../model/limits.js';
import { kindOf, readFolder, readRegularFile } from '../files.js';
import type { Repository } from './repository.js';

const OBJECT_ID = /^[0-9a-f]{40}([0-9a-f]{24})?$/;
/** The reftable format leaves a placeholder in HEAD that starts with a dot, as no real name may. */
const BRANCH_POINTER = /^ref: refs\/heads\/((?!\.)(?!.*\.\.).+)$/;

export function readGitFile(folder: string, name: string): string {
  const result = readRegularFile(join(folder, name), LIMITS.documentBytes);
  return result.status === 'read' ? result.bytes.toString().trim() : '';
}

/** The checked-out branch and commit, as far as plain files give them. */
export function readHead({ gitDir, commonDir }: Repository): { branch?: string; sha?: string } {
  const pointer = readGitFile(gitDir, 'HEAD');
  const branch = BRANCH_POINTER.exec(pointer)?.[1];
  const ref = `refs/heads/${branch}`;
  const packed = () =>
    readGitFile(commonDir, 'packed-refs')
      .split('\n')
      .find((line) => line.endsWith(` ${ref}`))
      ?.split(' ')[0];
  const sha = branch ? readGitFile(commonDir, ref) || packed() : pointer;
  return { branch, sha: sha && OBJECT_ID.test(sha) ? sha : undefined };
}

/** The commits whose parents a shallow clone lacks. */
export function shallowBoundary({ commonDir }: Repository): Set<string> {
  return new Set(readGitFile(commonDir, 'shallow').match(/[0-9a-f]+/g));
}

/** The git folders whose objects this one may use: its own, then those of `clone --shared` or `--reference`. */
export function objectSources(gitDir: string): string[] {
  const folders = new Set([gitDir]);
  for (const folder of folders) {
    for (const line of readGitFile(folder, 'objects/info/alternates').match(/^[^#\n].*/gm) ?? []) {
      folders.add(dirname(resolve(folder, 'objects', line)));
    }
  }
  return [...folders];
}

/** Whether the clone was made with `--filter`, so that the contents of old files are not here. */
export function isPartialClone({ commonDir }: Repository): boolean {
  const packs = join(commonDir, 'objects/pack');
  return kindOf(packs) === 'directory' && readFolder(packs).some(({ name }) => name.endsWith('.promisor'));
}
