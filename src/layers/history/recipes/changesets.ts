// History as whole pieces of work: a commit, or all the commits of a merged branch.
import type { GitLog } from '../../../host/git/log.js';
import { groupBy, memoize } from '../../../model/collections.js';
import { dirOf, isWithin, relativeTo } from '../../../model/paths.js';
import type { NameOf } from '../authors.js';
import type { Project } from './project.js';

export interface Past {
  log: GitLog;
  /** The analysed folder, as a path in the repository. */
  prefix: string;
  nameOf: NameOf;
}

export interface Changeset {
  /** Path → whether it was added, and by which commit it was added or else changed. */
  files: Map<string, { isNew: boolean; commit?: string }>;
  /** The folders that began with it. */
  newFolders: Set<string>;
  /** Days from its newest commit to the newest of all. */
  age?: number;
}

/** A longer branch is a line of development, such as `next`, and its commits stand alone. */
const MAX_BRANCH_COMMITS = 20;
/** A new string can touch every translation, so the limit for a sweep is higher than that of coupling. */
const MAX_FILES = 100;
/** Code that is moved out into a file of its own needs none of what a new member does. */
const REARRANGING = /^(\S+: *)?(move|split|extract|refactor|reorgani[sz]e|revert)\b/i;
const SECONDS_PER_DAY = 86_400;
/** Such a path would read as a pattern. */
const RESERVED = /[<>*\p{Cc}]/u;

/** For each position in the log its piece of work; none for bots, sweeps and rearrangements. */
function groupCommits({ commits }: GitLog, nameOf: NameOf): (Changeset | undefined)[] {
  const counted = commits.filter(
    ({ size, author, subject }) =>
      size > 0 && size <= MAX_FILES && nameOf(author) && !REARRANGING.test(subject),
  );
  const now = commits[0]?.time ?? 0;
  const create = (time = now): Changeset => ({
    files: new Map(),
    newFolders: new Set(),
    age: (now - time) / SECONDS_PER_DAY,
  });
  const changesetOf = new Map<string, Changeset>();
  for (const [branch, own] of groupBy(counted, (commit) => commit.branch)) {
    const shared =
      branch !== undefined && own.length <= MAX_BRANCH_COMMITS ? create(own[0]?.time) : undefined;
    for (const { sha, time } of own) changesetOf.set(sha, shared ?? create(time));
  }
  return commits.map(({ sha }) => changesetOf.get(sha));
}

/** A folder began with the oldest addition in it, unless it holds a file that is older than the log. */
function markNewFolders(
  births: ReadonlyMap<string, number>,
  at: (Changeset | undefined)[],
  project: Project,
) {
  const began = new Map<string, number>();
  const note = (path: string, position: number) => {
    for (let folder = dirOf(path); folder && (began.get(folder) ?? -1) < position; folder = dirOf(folder)) {
      began.set(folder, position);
    }
  };
  for (const path of project.paths) if (!births.has(path)) note(path, Number.POSITIVE_INFINITY);
  for (const [path, position] of births) note(path, position);
  for (const [folder, position] of began) at[position]?.newFolders.add(folder);
}

/** Newest first, with every file under its newest name. */
export function readChangesets({ log, prefix, nameOf }: Past, project: Project): Changeset[] {
  const at = groupCommits(log, nameOf);
  const births = new Map<string, number>();
  const local = memoize((path: string) => (isWithin(path, prefix) ? relativeTo(path, prefix) : ''));
  for (const { path: last, commits, added = [], movedTo } of log.lineages) {
    const path = local(movedTo && !project.exists(local(last)) ? movedTo : last);
    if (path === '' || RESERVED.test(path)) continue;
    const birth = added.at(-1);
    if (birth !== undefined) births.set(path, Math.max(birth, births.get(path) ?? 0));
    if (project.kindOf(path) === 'foreign') continue;
    for (const position of commits) {
      const { files } = at[position] ?? {};
      if (!files?.get(path)?.isNew)
        files?.set(path, { isNew: position === birth, commit: log.commits[position]?.sha });
    }
  }
  markNewFolders(births, at, project);
  const first = at.at(-1);
  const isImport = first !== undefined && [...first.files.values()].every(({ isNew }) => isNew);
  return [...new Set(at)].flatMap((changeset) =>
    changeset &&
    changeset.files.size > 0 &&
    changeset.files.size <= MAX_FILES &&
    !(isImport && changeset === first)
      ? [changeset]
      : [],
  );
}
