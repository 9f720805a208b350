// Layer 2: what the commits tell of the analysed files. It never fails a run; what it lacks is a diagnostic.

import { selection } from '../../config/selection.js';
import type { Settings } from '../../config/settings.js';
import type { FileTree } from '../../host/file-tree.js';
import { readLogs } from '../../host/git/joined-log.js';
import { type GitLog, readLog } from '../../host/git/log.js';
import type { Repository } from '../../host/git/repository.js';
import type { Revision } from '../../host/git/revision.js';
import { languageOfPath } from '../../languages/registry.js';
import type { Diagnostic, DnaOutput, GenomeHeader, History, HotFile } from '../../model/dna.js';
import { emptyHistory } from '../../model/empty.js';
import { messageOf } from '../../model/errors.js';
import { isMaintained, type SourceFile } from '../../model/source-file.js';
import { isTemplate } from '../../model/templates.js';
import { counted } from '../../model/text.js';
import { createNamer } from './authors.js';
import { refineOwners } from './blame.js';
import { isoTime, measureChurn } from './churn.js';
import { findCoChanges, MIN_SHARED_COMMITS, mayBePartner } from './coupling.js';
import { editsByFile } from './edits.js';
import { hottestFirst, toHotFiles } from './hot-files.js';
import { findRecipes } from './recipes/index.js';

export interface HistoryContext {
  tree: FileTree;
  repository?: Repository;
  revision?: Revision;
  settings: Settings;
  useCache: boolean;
  report(diagnostic: Diagnostic): void;
}

export interface HistoryResult extends Pick<DnaOutput, 'recipes' | 'companionFiles'> {
  history: History;
  hotFiles: HotFile[];
  checkout: Pick<GenomeHeader, 'gitRemote' | 'branch' | 'commitSha'>;
}

const LAYER = 2;
const PATTERNS_LAYER = 3;
const SECONDS_PER_DAY = 86_400;

/** The layout still gives recipes, to whoever asked for history or for patterns. */
async function without(
  status: History['status'],
  files: readonly SourceFile[],
  context: HistoryContext,
): Promise<HistoryResult> {
  const isWanted = status !== 'skipped' || context.settings.layers.includes(PATTERNS_LAYER);
  return {
    history: emptyHistory(status),
    hotFiles: [],
    checkout: {},
    ...(isWanted && (await findRecipes(context, { files: codeAmong(files) }, []))),
  };
}

/** In a recipe a template is a companion of the code, as a style sheet is. */
const codeAmong = (files: readonly SourceFile[]) => files.filter((file) => !isTemplate(file));

/** The files that are not source and changed often enough to be in a pair. `folder` is where the tree is in the log. */
async function otherFiles(
  { lineages }: GitLog,
  folder: string,
  { tree, settings }: HistoryContext,
): Promise<Set<string>> {
  const paths = lineages
    .filter(({ path, commits }) => commits.length >= MIN_SHARED_COMMITS && path.startsWith(folder))
    .map(({ path }) => path.slice(folder.length))
    .filter((path) => tree.has(path) && !languageOfPath(path) && mayBePartner(path));
  return new Set(paths.filter(await selection(settings)));
}

/** The log, or the reason that there is none. */
async function tryLog(context: HistoryContext): Promise<GitLog | string> {
  const { tree, repository, revision, settings, useCache } = context;
  const request = { depth: settings.gitDepth, revision, useCache };
  if (tree.repositories) {
    const log = await readLogs(tree.root, tree.repositories, request, (path, error) => {
      const message = `no history: git could not read it (${messageOf(error).replaceAll(tree.root, '.')})`;
      context.report({ kind: 'history', path, message });
    });
    return log ?? 'none of the repositories has a commit to read';
  }
  if (!repository) return 'this folder is not in a git repository';
  try {
    const log = await readLog(repository, request);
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
  const others = await otherFiles(log, folder, context);
  for (const { path } of files) others.delete(path);
  const paths = [...files.map(({ path }) => path), ...others];
  const edits = editsByFile(log, new Map(paths.map((path) => [folder + path, path])), nameOf);

  const maintained = new Set(files.filter(isMaintained).map(({ path }) => path));
  const churn = measureChurn(new Map([...edits].filter(([path]) => !others.has(path))), maintained);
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
  const coChanges = findCoChanges(edits, newest - couplingWindow * SECONDS_PER_DAY, { maintained, others });
  const partners = coChanges.flatMap((pair) => pair.files.filter((path) => others.has(path)));
  const past = { log, prefix: context.repository?.prefix ?? '', nameOf };
  return {
    history: {
      status: isShallow ? 'shallow' : 'available',
      commitsRead: commits.length,
      newestCommitAt: isoTime(newest),
      files: churn,
      coChanges,
    },
    ...(await findRecipes(context, { files: codeAmong(files), past }, partners)),
    hotFiles: toHotFiles(hottest),
    checkout: {
      ...(remote && { gitRemote: remote }),
      ...(branch && { branch }),
      ...(sha && { commitSha: sha }),
    },
  };
}

/** Sets git to work at once. The function that it returns waits for the log, and applies it to the files. */
export function startHistory(
  context: HistoryContext,
): (files: readonly SourceFile[]) => Promise<HistoryResult> {
  if (!context.settings.layers.includes(LAYER)) return (files) => without('skipped', files, context);
  const reading = tryLog(context);
  return async (files) => {
    const log = await reading;
    if (typeof log !== 'string') return interpret(log, files, context);
    context.report({ kind: 'history', message: `no history: ${log}` });
    return without('unavailable', files, context);
  };
}
