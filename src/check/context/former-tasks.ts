// What history knows of a task that is not defined today.
import { openDocuments } from '../../host/documents.js';
import { editsOfWord, openFilesAt } from '../../host/git/past.js';
import { unique } from '../../model/collections.js';
import type { History } from './history.js';
import type { Fate } from './mention.js';
import type { Tasks } from './runners.js';
import type { Use } from './task-calls.js';

export interface FormerTask extends Fate {
  /** The file that defined it. */
  path: string;
  /** It was there when the line was written. */
  wasTrue: boolean;
  /** It only started a program of its own name, so `yarn tsc` still works. */
  ranNamesake: boolean;
}

/** A name stands on other lines too, so the commit that removed it need not be the last that touched it. */
const EDITS_READ = 8;

/** The change that took it out of one of `paths`. A new task that runs the same is taken for its new name. */
export async function formerTask(
  { name, runner, mention }: Use,
  paths: string[],
  today: ReadonlyMap<string, Tasks>,
  history: History,
): Promise<FormerTask | undefined> {
  const { root, sha } = history;
  const stepsAt = async (commit: string, path: string) =>
    (
      await runner.read(
        path,
        openDocuments(openFilesAt(root, commit, [path]), () => {}),
      )
    ).steps;
  const edits = paths.length > 0 ? await editsOfWord(root, sha, name, paths, EDITS_READ) : [];
  const uncommitted = { commit: undefined, paths: unique(edits.flatMap((edit) => edit.paths)) };
  for (const { commit, paths: touched } of [uncommitted, ...edits]) {
    for (const path of touched) {
      const before = await stepsAt(commit ? `${commit}^` : sha, path);
      const step = before.get(name);
      if (step === undefined) continue;
      const now = today.get(path)?.steps;
      const after = [...((commit ? await stepsAt(commit, path) : now) ?? [])];
      const [movedTo] =
        after.find(([other, same]) => step && same === step && !before.has(other) && now?.has(other)) ?? [];
      const wasTrue = (await stepsAt((await history.writtenAt(mention)) ?? sha, path)).has(name);
      return { commit, movedTo, path, wasTrue, ranNamesake: step.startsWith(`"${name}`) };
    }
  }
  return undefined;
}
