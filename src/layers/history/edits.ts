// Commits as the figures need them: by people only, and grouped by the analysed files that they changed.
import type { GitLog } from '../../host/git/log.js';
import { unique } from '../../model/collections.js';
import type { NameOf } from './authors.js';

export interface Edit {
  author: string;
  /** Seconds since 1970. */
  time: number;
  /** How many commits by people are newer. */
  age: number;
  isFix: boolean;
  isSweep: boolean;
  /** How much it tells of the present state of any one of its files; 0–1. */
  weight: number;
}

/** A commit over more files than this is a sweep, such as a reformatting, and says little of any one of them. */
const MAX_FOCUSED_FILES = 30;
/** Counted in commits and not in days, so that a quiet year does not wipe a project's past. */
const HALF_LIFE_COMMITS = 200;

const FIX = /\b((bug|hot)?fix(e[sd]|ing)?|bugs?|regressions?|crash(e[sd]|ing)?)\b/i;

/** One for each commit, and nothing in the place of a merge or a bot's commit. */
function editsOf(commits: GitLog['commits'], nameOf: NameOf): (Edit | undefined)[] {
  let counted = 0;
  return commits.map(({ author, time, subject, size }) => {
    const name = nameOf(author);
    if (name === undefined || size === 0) return undefined;
    const age = counted++;
    const weight = 0.5 ** (age / HALF_LIFE_COMMITS) * Math.min(1, MAX_FOCUSED_FILES / size);
    return { author: name, time, age, isFix: FIX.test(subject), isSweep: size > MAX_FOCUSED_FILES, weight };
  });
}

/** `analysed` maps a path from the top of the repository to the same file's project path. */
export function editsByFile(
  log: GitLog,
  analysed: ReadonlyMap<string, string>,
  nameOf: NameOf,
): Map<string, Edit[]> {
  const edits = editsOf(log.commits, nameOf);
  const byFile = new Map<string, Edit[]>();
  for (const { path, commits, movedTo } of log.lineages) {
    const file = analysed.get(path) ?? analysed.get(movedTo ?? path);
    if (file === undefined) continue;
    const own = commits.map((position) => edits[position]).filter((edit) => edit !== undefined);
    if (own.length > 0) byFile.set(file, unique((byFile.get(file) ?? []).concat(own)));
  }
  return byFile;
}
