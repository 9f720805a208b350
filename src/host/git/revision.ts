// Turns what the user typed into a commit.
import { DnaError, messageOf } from '../../model/errors.js';
import { findRepository } from './repository.js';
import { askGit, hasGitProgram } from './run.js';
import { shallowBoundary } from './state.js';

export interface Revision {
  sha: string;
  /** When the revision was named by a local branch, or by HEAD on one. */
  branch?: string;
}

const SHALLOW_ADVICE =
  'This clone is shallow: run `git fetch --unshallow`, or check out with `fetch-depth: 0` in GitHub Actions.';

async function findCommit(root: string, ref: string): Promise<string | undefined> {
  const verify = (name: string) => askGit(root, ['rev-parse', '--verify', '--quiet', name]);
  // In two steps, since a suffix would become part of the text that `:/text` searches for.
  const object = await verify(ref);
  return object && /^[0-9a-f]+$/.test(object) ? verify(`${object}^{commit}`) : undefined;
}

/** The commit that `ref` names in the repository that holds `root`, a real absolute path. */
export async function resolveRevision(root: string, ref: string): Promise<Revision> {
  const refuse = (reason: string) => new DnaError(`Cannot read the revision "${ref}": ${reason}`);
  if (ref.startsWith('-')) throw refuse('it starts with a dash. Give a branch, a tag or a commit.');
  const repository = findRepository(root);
  if (!repository) throw refuse(`${root} is not in a git repository.`);
  if (!hasGitProgram()) throw refuse('the git program is not on the PATH. Install git.');
  const [sha, fullName] = await Promise.all([
    findCommit(root, ref),
    askGit(root, ['rev-parse', '--verify', '--quiet', '--symbolic-full-name', ref]),
  ]).catch((error) => {
    throw refuse(`${messageOf(error)}.`);
  });
  if (sha) return { sha, branch: /^refs\/heads\/(.+)$/.exec(fullName ?? '')?.[1] };
  const advice = shallowBoundary(repository).size > 0 ? SHALLOW_ADVICE : 'Check its spelling, or fetch it.';
  throw refuse(`no branch, tag or commit has that name. ${advice}`);
}

/** The two ends of `A..B`; or, of `A...B`, the merge base and `B`. An end that is left out is HEAD. */
export async function resolveRange(root: string, range: string): Promise<[string, string] | undefined> {
  const [, from, dots, to] = /^(.*?)(\.{2,3})(.*)$/.exec(range) ?? [];
  if (!dots) return undefined;
  const ends: [string, string] = [from || 'HEAD', to || 'HEAD'];
  const commits = await Promise.all(ends.map((end) => resolveRevision(root, end)));
  if (dots === '..') return ends;
  const base = await askGit(root, ['merge-base', ...commits.map(({ sha }) => sha)]);
  if (base) return [base, ends[1]];
  const repository = findRepository(root);
  const advice =
    repository && shallowBoundary(repository).size > 0 ? SHALLOW_ADVICE : 'Compare them with two dots.';
  throw new DnaError(`${ends.join(' and ')} have no commit in common. ${advice}`);
}
