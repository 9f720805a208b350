// The commits that lead to a checkout or a revision: from the cache, or from whichever back end there is.
import { lazy } from '../../model/collections.js';
import { LIMITS } from '../../model/limits.js';
import { baseOf } from '../../model/paths.js';
import { NO_CACHE, openCache } from '../cache.js';
import { decode } from '../decode.js';
import { readRegularFile } from '../files.js';
import { VERSION } from '../package.js';
import type { BlamedLines, Commit, GitBackend } from './backend.js';
import { traceBranches } from './branches.js';
import { type Lineage, traceLineages } from './lineage.js';
import { programBackend } from './program-backend.js';
import { publicRemote } from './remote.js';
import { pairByKey } from './renames.js';
import type { Repository } from './repository.js';
import type { Revision } from './revision.js';
import { hasGitProgram, runGit } from './run.js';
import { isPartialClone, readGitFile, readHead } from './state.js';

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

async function readMailmap({ top }: Repository, revision?: Revision): Promise<string> {
  if (revision) {
    const bytes = await runGit(top, ['cat-file', 'blob', `${revision.sha}:.mailmap`]).catch(() => undefined);
    return bytes ? decode(bytes).text : '';
  }
  const result = readRegularFile(`${top}/.mailmap`, LIMITS.configBytes);
  return result.status === 'read' ? decode(result.bytes).text : '';
}

/** With no contents to compare, a file that keeps its name in another folder is taken to have moved. */
async function logWithoutContents(backend: GitBackend, sha: string, depth: number): Promise<Commit[]> {
  const commits = await backend.log(sha, depth, 'exact');
  for (const commit of commits) commit.changes = pairByKey(commit.changes, ({ path }) => baseOf(path));
  return commits;
}

async function readFresh(backend: GitBackend, sha: string, depth: number, partial: boolean): Promise<Stored> {
  const withoutContents = () => logWithoutContents(backend, sha, depth);
  // Git gives up at the first old blob that it misses, as in a mirror that was stripped of large files.
  const reading = partial ? withoutContents() : backend.log(sha, depth, 'similar').catch(withoutContents);
  const [commits, remotes] = await Promise.all([reading, backend.remotes()]);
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

/** Resolves to nothing where there is no commit yet. */
export async function readLog(repository: Repository, request: LogRequest): Promise<GitLog | undefined> {
  const { depth, revision, useCache } = request;
  const hasProgram = hasGitProgram();
  const backend = lazy(async () =>
    hasProgram
      ? programBackend(repository)
      : (await import('./library-backend.js')).libraryBackend(repository),
  );
  const head = revision ?? readHead(repository);
  const sha = head.sha ?? (await (await backend()).head());
  if (!sha) return undefined;

  // All that the answer depends on goes into the version, so a store holds one log and stays quick to read.
  const partial = isPartialClone(repository);
  const files = ['shallow', 'config'].map((name) => readGitFile(repository.commonDir, name));
  const version = JSON.stringify([VERSION, STORED_FORMAT, hasProgram, sha, depth, partial, files]);
  const identity = `${repository.gitDir}\0${revision ? 'revision' : 'checkout'} log`;
  const cache = useCache ? openCache(identity, version) : NO_CACHE;
  const known = cache.get('log');
  const [stored, mailmap]: [Stored, string] = await Promise.all([
    known ? JSON.parse(known) : readFresh(await backend(), sha, depth, partial),
    readMailmap(repository, revision),
  ]);
  if (useCache && !known) {
    cache.set('log', JSON.stringify(stored));
    cache.save();
  }
  const blame = async (path: string) => (partial ? [] : (await backend()).blame(sha, path));
  return { ...stored, sha, branch: head.branch, mailmap, key: version, blame };
}
