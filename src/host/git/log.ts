// The commits that lead to a checkout or a revision: from the cache, or from whichever back end there is.
import { lazy } from '../../model/collections.js';
import { baseOf } from '../../model/paths.js';
import { NO_CACHE, openCache } from '../cache.js';
import { VERSION } from '../package.js';
import { spoilWitness } from '../witness.js';
import type { BlamedLines, Commit, GitBackend } from './backend.js';
import { traceBranches } from './branches.js';
import { type Lineage, traceLineages } from './lineage.js';
import { programBackend } from './program-backend.js';
import { publicRemote } from './remote.js';
import { pairByKey } from './renames.js';
import type { Repository } from './repository.js';
import type { Revision } from './revision.js';
import { askGit, canRunGit, hasGitProgram } from './run.js';
import { isPartialClone, readGitFile, readHead } from './state.js';
import { readIgnoredCommits, readTopFile } from './top-files.js';

export interface LoggedCommit extends Omit<Commit, 'changes' | 'parents'> {
  /** The number of files changed. */
  size: number;
  /** The same for all commits of one merged branch; absent on the main line. */
  branch?: number;
}

export interface GitLog extends Revision {
  /** Without credentials. */
  remote?: string;
  /** Newest first. */
  commits: LoggedCommit[];
  lineages: Lineage[];
  /** The text of .mailmap. It is applied later, so that the cache does not depend on it. */
  mailmap: string;
  /** The same again only while the log is, for what is worked out from it and cached. */
  key: string;
  blame(path: string): Promise<BlamedLines[]>;
}

export interface LogRequest {
  depth: number;
  /** In place of the checkout. */
  revision?: Revision;
  useCache: boolean;
}

type Stored = Pick<GitLog, 'remote' | 'commits' | 'lineages'>;

/** Raise it when what is stored changes in shape or meaning. */
const STORED_FORMAT = 3;

/** With no contents to compare, a file that keeps its name in another folder is taken to have moved. */
async function logWithoutContents(backend: GitBackend, sha: string, depth: number): Promise<Commit[]> {
  const commits = await backend.log(sha, depth, 'exact');
  for (const commit of commits) commit.changes = pairByKey(commit.changes, ({ path }) => baseOf(path));
  return commits;
}

async function readFresh(
  backend: GitBackend,
  sha: string,
  depth: number,
  partial: boolean,
  ignored: ReadonlySet<string>,
): Promise<Stored> {
  const withoutContents = () => logWithoutContents(backend, sha, depth);
  // Git gives up at the first old blob that it misses, as in a mirror that was stripped of large files.
  const reading = partial ? withoutContents() : backend.log(sha, depth, 'similar').catch(withoutContents);
  reading.catch(spoilWitness);
  const [commits, remotes] = await Promise.all([reading, backend.remotes()]);
  // Their moves stay, or a file would lose its past.
  for (const commit of commits.filter((each) => ignored.has(each.sha)))
    commit.changes = commit.changes.filter(({ kind }) => kind !== 'modified');
  const branchOf = traceBranches(commits);
  return {
    remote: publicRemote(remotes),
    commits: commits.map(({ changes, parents: _, ...commit }) => ({
      ...commit,
      size: changes.length,
      branch: branchOf.get(commit.sha) || undefined,
    })),
    lineages: traceLineages(commits),
  };
}

/** Under reftable storage no plain file names it. */
function askBranch({ top }: Repository): Promise<string | undefined> {
  return askGit(top, ['symbolic-ref', '--quiet', 'HEAD']).then((ref) => ref?.replace(/^refs\/heads\//, ''));
}

/** Resolves to nothing where there is no commit yet. */
export async function readLog(repository: Repository, request: LogRequest): Promise<GitLog | undefined> {
  const { depth, revision, useCache } = request;
  const hasProgram = hasGitProgram();
  const backend = lazy(async () =>
    (await canRunGit(repository.top))
      ? programBackend(repository)
      : (await import('./library-backend.js')).libraryBackend(repository),
  );
  const head = revision ?? readHead(repository);
  const sha = head.sha ?? (await (await backend()).head());
  if (!sha) return undefined;
  const branch = head.sha ? head.branch : await askBranch(repository);
  const ignored = await readIgnoredCommits(repository, revision);

  // All that the answer depends on goes into the version, so a store holds one log and stays quick to read.
  const partial = isPartialClone(repository);
  const files = ['shallow', 'config'].map((name) => readGitFile(repository.commonDir, name));
  const version = JSON.stringify([
    VERSION,
    STORED_FORMAT,
    hasProgram,
    sha,
    depth,
    partial,
    files,
    [...ignored],
  ]);
  const identity = `${repository.gitDir}\0${revision ? 'revision' : 'checkout'} log`;
  const cache = useCache ? openCache(identity, version) : NO_CACHE;
  const known = cache.get('log');
  const [stored, mailmap]: [Stored, string] = await Promise.all([
    known ? JSON.parse(known) : readFresh(await backend(), sha, depth, partial, ignored),
    readTopFile(repository, '.mailmap', revision),
  ]);
  if (useCache && !known) {
    cache.set('log', JSON.stringify(stored));
    cache.save();
  }
  // Git refuses a commit that it does not have.
  const skipped = stored.commits.map((commit) => commit.sha).filter((each) => ignored.has(each));
  const blame = async (path: string) => (partial ? [] : (await backend()).blame(sha, path, skipped));
  return { ...stored, sha, branch, mailmap, key: version, blame };
}
