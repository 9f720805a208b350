// What history knows of the things that a context file names.
import { NO_CACHE, openCache } from '../../host/cache.js';
import { movesIn, movesSince } from '../../host/git/changes.js';
import {
  commitsOfLines,
  deletions,
  existsAt,
  hasCommits,
  pathsAt,
  type Touched,
} from '../../host/git/past.js';
import { resolveRevision } from '../../host/git/revision.js';
import { shallowBoundary } from '../../host/git/state.js';
import { increment, lazy, memoize, mostFirst } from '../../model/collections.js';
import { baseOf, isWithin } from '../../model/paths.js';
import type { RunContext } from '../../run/context.js';
import type { ContextFile } from './files.js';
import type { Fate, Mention } from './mention.js';
import { indexPaths, isInstalled, type PathIndex, type Places } from './places.js';

export interface History {
  root: string;
  sha: string;
  /** It is whole and long enough to say that what it does not know never existed. */
  isConclusive(): Promise<boolean>;
  /** Every path that was ever deleted or moved away. */
  gone(): Promise<PathIndex>;
  fateOf(path: string): Promise<Fate>;
  /** The commit that last changed the mention's line; none for a line that is not committed. */
  writtenAt(mention: Mention): Promise<string | undefined>;
  /** Whether the path was there at that time, so that the line was true and has gone stale since. */
  wasThere(path: string, mention: Mention): Promise<boolean>;
}

/** Commits that deleted something. Context files are young, and so is what they name. */
const DELETIONS_READ = 500;
/** A shorter history may have started from a copy of an older project. */
const TELLING_COMMITS = 10;
/** A path that was moved more often than this is going round in circles. */
const MOST_MOVES = 8;
/** Stands for the changes that are not committed yet. */
const UNCOMMITTED = '';

async function readDeletions({ tree, useCache }: RunContext, sha: string): Promise<Touched[]> {
  const cache = useCache ? openCache(`${tree.root}\0deletions`, `${sha} ${DELETIONS_READ}`) : NO_CACHE;
  const known = cache.get('log');
  if (known) return JSON.parse(known);
  const log = await deletions(tree.root, sha, DELETIONS_READ);
  cache.set('log', JSON.stringify(log));
  cache.save();
  return log;
}

/** Where most of a folder's files went, if they kept their places within it. */
function destination(path: string, left: string[], moves: Map<string, string>): string | undefined {
  const votes = new Map<string, number>();
  for (const from of left) {
    const [to, rest] = [moves.get(from), from.slice(path.length)];
    if (to?.endsWith(rest)) increment(votes, to.slice(0, to.length - rest.length));
  }
  const [[best, count] = ['', 0]] = mostFirst(votes);
  return count * 2 >= left.length && best !== '' ? best : undefined;
}

function traceWith(run: RunContext, places: Places, sha: string, isShallow: boolean): History {
  const { root } = run.tree;
  const committed = lazy(async () => new Set(await pathsAt(root, sha)));
  const log = lazy(async () => [
    { commit: UNCOMMITTED, paths: [...(await committed())].filter((path) => !places.has(path)) },
    ...(await readDeletions(run, sha)),
  ]);
  /** Git does not see a move before it is staged, so a new file of the same name counts as one. */
  const uncommittedMoves = async () => {
    const [moves, old, [deleted]] = await Promise.all([movesSince(root, sha), committed(), log()]);
    for (const path of deleted?.paths ?? []) {
      const [only, other] = run.tree.named(baseOf(path)).filter((each) => !old.has(each));
      if (only && !other && !moves.has(path)) moves.set(path, only);
    }
    return moves;
  };
  const movesOf = memoize((commit: string) => (commit ? movesIn(root, commit) : uncommittedMoves()));
  const fateOf = async (path: string, movesLeft = MOST_MOVES): Promise<Fate> => {
    const last = (await log()).find(({ paths }) => paths.some((each) => isWithin(each, path)));
    if (!last) return {};
    const commit = last.commit || undefined;
    const left = last.paths.filter((each) => isWithin(each, path));
    const movedTo = destination(path, left, await movesOf(last.commit));
    if (movedTo === undefined || movesLeft === 0) return { commit };
    return places.has(movedTo) ? { commit, movedTo } : { commit, ...(await fateOf(movedTo, movesLeft - 1)) };
  };
  const blame = memoize(async ({ path, text }: ContextFile) => {
    const commits = await commitsOfLines(root, sha, path);
    return text.split('\n').map((line) => commits.get(line.trim()));
  });
  const writtenAt = async ({ file, line }: Mention) => (await blame(file))[line - 1];
  const exists = memoize((commit: string) => memoize((path: string) => existsAt(root, commit, path)));
  return {
    root,
    sha,
    isConclusive: lazy(async () => !isShallow && hasCommits(root, sha, TELLING_COMMITS)),
    gone: lazy(async () =>
      indexPaths((await log()).flatMap(({ paths }) => paths.filter((path) => !isInstalled(path)))),
    ),
    fateOf: memoize((path: string) => fateOf(path)),
    writtenAt,
    wasThere: async (path, mention) => exists((await writtenAt(mention)) ?? sha)(path),
  };
}

/** None outside a repository, before the first commit and without the git program. */
export async function openHistory(run: RunContext, places: Places): Promise<History | undefined> {
  const { tree, repository, revision } = run;
  const head = revision ?? (await resolveRevision(tree.root, 'HEAD').catch(() => undefined));
  const isShallow = repository !== undefined && shallowBoundary(repository).size > 0;
  if (!head || isShallow) {
    const lack = head ? 'history is shallow' : 'no history';
    run.report({ kind: 'history', message: `${lack}, so only plain misses are found in context files` });
  }
  // A shallow clone can be deepened without a new commit.
  const reading = isShallow ? { ...run, useCache: false } : run;
  return head && traceWith(reading, places, head.sha, isShallow);
}
