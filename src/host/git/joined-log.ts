// The logs of repositories side by side, as the one log of the folder that holds them.
import { join } from 'node:path';
import { isWithin, relativeTo } from '../../model/paths.js';
import { type GitLog, type LogRequest, readLog } from './log.js';
import { findRepository } from './repository.js';

function joinLogs(members: { folder: string; log: GitLog }[]): GitLog {
  // A commit can claim any time, so none is let overtake a later one of its own repository.
  const entries = members.flatMap(({ log }, member) => {
    let time = Number.POSITIVE_INFINITY;
    return log.commits.map((commit, position) => {
      time = Math.min(time, commit.time);
      const branch = commit.branch && commit.branch * members.length + member;
      return { member, position, time, commit: { ...commit, branch } };
    });
  });
  entries.sort((a, b) => b.time - a.time);
  const placeOf = new Map(entries.map(({ member, position }, place) => [`${member} ${position}`, place]));
  const lineages = members.flatMap(({ folder, log }, member) => {
    const placed = (positions: number[]) =>
      positions.flatMap((each) => placeOf.get(`${member} ${each}`) ?? []);
    return log.lineages.map(({ path, commits, added, movedTo }) => ({
      path: `${folder}/${path}`,
      commits: placed(commits),
      added: added && placed(added),
      movedTo: movedTo && `${folder}/${movedTo}`,
    }));
  });
  return {
    sha: '',
    commits: entries.map(({ commit }) => commit),
    lineages,
    mailmap: members.map(({ log }) => log.mailmap).join('\n'),
    key: members.map(({ folder, log }) => folder + log.key).join('\n'),
    async blame(path) {
      const holder = members.find(({ folder }) => isWithin(path, folder));
      return holder ? holder.log.blame(relativeTo(path, holder.folder)) : [];
    },
  };
}

/** `onFailure` hears of a repository whose log cannot be read. Resolves to nothing where none has a commit. */
export async function readLogs(
  root: string,
  folders: readonly string[],
  request: LogRequest,
  onFailure: (folder: string, error: unknown) => void = () => {},
): Promise<GitLog | undefined> {
  const logs = await Promise.all(
    folders.map(async (folder) => {
      const repository = findRepository(join(root, folder));
      const log =
        repository && (await readLog(repository, request).catch((error) => onFailure(folder, error)));
      return log ? [{ folder, log }] : [];
    }),
  );
  return logs.flat().length > 0 ? joinLogs(logs.flat()) : undefined;
}
