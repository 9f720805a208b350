// Tasks made from a repository's own history: a commit's message, and the source files that it changed.
import { execFileSync } from 'node:child_process';

const SOURCE = /\.(go|rs|java|kt|php|rb|cs|swift|c|cc|cpp|py|[jt]sx?)$/;
const NOT_PRODUCTION =
  /(^|\/)(tests?|testdata|docs?|examples?|benches|vendor|lang)\/|(_test|Test|\.test|\.spec)\.\w+$/;
/** Nobody would search for where to make these. */
const CHORE =
  /\b(bump|release|typos?|lint|clippy|format(ting)?|revert|merge|deps|docs?|javadocs?|comments?|chore|style|cleanup)\b/i;
const TRAILER = /^[\w-]+-by:.*$/gim;
const LEAST_WORDS = 6;
const MOST_FILES = 3;
const COMMITS_READ = 1500;

export const isProductionSource = (path) => SOURCE.test(path) && !NOT_PRODUCTION.test(path);

/** The newest `count` commits that describe a change to a few files that were there before. */
export function commitTasks(root, repo, count) {
  const format = '--format=%x01%h%x02%P%x02%B%x02';
  const args = ['log', '--no-merges', '--no-renames', '--name-status', `-${COMMITS_READ}`, format];
  const log = execFileSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: 1 << 28 });
  const tasks = log
    .split('\x01')
    .slice(1)
    .flatMap((record) => {
      const [id, commit, message, changes] = record.split('\x02');
      const text = message.replace(TRAILER, '').trim();
      const files = Array.from(changes.matchAll(/^M\t(.+)$/gm), ([, path]) => path).filter(
        isProductionSource,
      );
      const isTask = commit && text.split(/\s+/).length >= LEAST_WORDS && !CHORE.test(text.split('\n')[0]);
      return isTask && files.length > 0 && files.length <= MOST_FILES
        ? [{ id, repo, commit, text, files }]
        : [];
    });
  return tasks.slice(0, count);
}
