// Layer 2: what the commits tell of the analysed files. It never fails a run; what it lacks is a diagnostic.
import type { Settings } from '../../config/settings.js';
import { type GitLog, readLog } from '../../host/git/log.js';
import type { Repository } from '../../host/git/repository.js';
import type { Revision } from '../../host/git/revision.js';
import type { Diagnostic, GenomeHeader, History, HotFile } from '../../model/dna.js';
import { emptyHistory } from '../../model/empty.js';
import { messageOf } from '../../model/errors.js';
import { isMaintained, type SourceFile } from '../../model/source-file.js';
import { counted } from '../../model/text.js';
import { createNamer } from './authors.js';
import { refineOwners } from './blame.js';
import { isoTime, measureChurn } from './churn.js';
import { findCoChanges } from './coupling.js';
import { editsByFile } from './edits.js';
import { hottestFirst, toHotFiles } from './hot-files.js';

export interface HistoryContext {
  repository?: Repository;
  revision?: Revision;
  settings: Settings;
  useCache: boolean;
  report(diagnostic: Diagnostic): void;
}

export interface HistoryResult {
  history: History;
  hotFiles: HotFile[];
  checkout: Pick<GenomeHeader, 'gitRemote' | 'branch' | 'commitSha'>;
}

const LAYER = 2;
const SECONDS_PER_DAY = 86_400;

function without(status: History['status']): HistoryResult {
  return { history: emptyHistory(status), hotFiles: [], checkout: {} };
}

/** The log, or the reason that there is none. */
async function tryLog({
  repository,
  revision,
  settings,
  useCache,
}: HistoryContext): Promise<GitLog | string> {
  if (!repository) return 'this folder is not in a git repository';
  try {
    const log = await readLog(repository, { depth: settings.gitDepth, revision, useCache });
    return log ?? 'the repository has no commit yet';
  } catch (error) {
    return `git could not read it (${messageOf(error).replaceAll(repository.top, '.')})`;
  }
}

async function interpret(
  log: GitLog,
  files: readonly SourceFile[],
  context: HistoryContext,
): Promise<HistoryResult> {
  const { commits, remote, branch, sha } = log;
  const { couplingWindow = Number.POSITIVE_INFINITY, maxBlameFiles } = context.settings;
  const folder = context.repository?.prefix ? `${context.repository.prefix}/` : '';
  const nameOf = createNamer(
    log.mailmap,
    commits.map(({ author }) => author),
  );
  const edits = editsByFile(log, new Map(files.map(({ path }) => [folder + path, path])), nameOf);

  const maintained = new Set(files.filter(isMaintained).map(({ path }) => path));
  const churn = measureChurn(edits, maintained);
  const hottest = hottestFirst(churn.filter(({ path }) => maintained.has(path)));
  await refineOwners(hottest.slice(0, maxBlameFiles), (path) => log.blame(folder + path), nameOf);

  const newest = commits[0]?.time ?? 0;
  const isShallow = commits.some(({ boundary }) => boundary);
  if (isShallow) {
    const message = `history is shallow (${counted(commits.length, 'commit')}), so churn, owners and risk are partial; \`git fetch --unshallow\` gets the rest`;
    context.report({ kind: 'history', message });
  } else if (churn.length === 0 && files.length > 0) {
    const message = `people changed none of the analysed files in the ${counted(commits.length, 'commit')} read`;
    context.report({ kind: 'history', message });
  }
  return {
    history: {
      status: isShallow ? 'shallow' : 'available',
      commitsRead: commits.length,
      newestCommitAt: isoTime(newest),
      files: churn,
      coChanges: findCoChanges(edits, newest - couplingWindow * SECONDS_PER_DAY, maintained),
    },
    hotFiles: toHotFiles(hottest),
    checkout: { ...(remote && { gitRemote: remote }), ...(branch && { branch }), commitSha: sha },
  };
}

/** Sets git to work at once. The function that it returns waits for the log, and applies it to the files. */
export function startHistory(
  context: HistoryContext,
): (files: readonly SourceFile[]) => Promise<HistoryResult> {
  if (!context.settings.layers.includes(LAYER)) return async () => without('skipped');
  const reading = tryLog(context);
  return async (files) => {
    const log = await reading;
    if (typeof log !== 'string') return interpret(log, files, context);
    context.report({ kind: 'history', message: `no history: ${log}` });
    return without('unavailable');
  };
}
