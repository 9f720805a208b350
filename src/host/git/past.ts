// Questions about what a folder held at earlier commits. Paths are from `root`. A clone that lacks the objects
// to answer one gives an empty answer.
import { LIMITS } from '../../model/limits.js';
import { createFileTree, type FileTree } from '../file-tree.js';
import { readBlobNow, runGit } from './run.js';

const PLAIN_DIFF = ['--no-renames', '--no-textconv', '--no-ext-diff', '--relative', '-O/dev/null'];
const WITH_PATHS = ['-z', '--format=%x00%H', '--name-only', '--no-notes', '--no-color'];

export interface Touched {
  commit: string;
  paths: string[];
}

async function ask(root: string, args: string[], input?: string): Promise<string> {
  return (await runGit(root, args, input).catch(() => '')).toString();
}

/** Each commit is a NUL, its id and its paths; every field ends in NUL. */
function parseTouched(output: string): Touched[] {
  return output.split(/(?:^|\0)\0/).flatMap((record) => {
    const [commit = '', ...paths] = record.split(/\0\n?/).filter((field) => field !== '');
    return commit === '' ? [] : { commit, paths };
  });
}

/** The newest `count` commits that deleted a file or moved one away, newest first. Only trees are compared. */
export async function deletions(root: string, sha: string, count: number): Promise<Touched[]> {
  const options = [...PLAIN_DIFF, ...WITH_PATHS, '--diff-filter=D', `--max-count=${count}`];
  return parseTouched(await ask(root, ['log', ...options, sha, '--']));
}

const anyOf = (words: readonly string[]): string =>
  `-G${words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')}`;

/** The newest `count` commits that changed a line with the word in one of the files. */
export async function editsOfWord(root: string, sha: string, word: string, paths: string[], count: number) {
  const options = [...PLAIN_DIFF, ...WITH_PATHS, '--no-follow', anyOf([word]), `--max-count=${count}`];
  return parseTouched(await ask(root, ['log', ...options, sha, '--', ...paths]));
}

/** Those of the last `depth` commits that changed a line with one of the words, in a file of such a name. */
export async function recentEdits(
  root: string,
  sha: string,
  words: string[],
  globs: string[],
  depth: number,
) {
  const commits = await ask(root, ['rev-list', '--no-merges', `--max-count=${depth}`, sha, '--']);
  const options = ['--stdin', '-r', ...PLAIN_DIFF, ...WITH_PATHS, anyOf(words)];
  return parseTouched(
    await ask(root, ['--no-literal-pathspecs', 'diff-tree', ...options, '--', ...globs], commits),
  );
}

/** The commit that wrote each line of a file at `sha`, by the line's trimmed text. */
export async function commitsOfLines(root: string, sha: string, path: string): Promise<Map<string, string>> {
  const options = ['--porcelain', '-w', '--no-textconv', '--no-ignore-revs-file'];
  const commits = new Map<string, string>();
  let commit = '';
  for (const line of (await ask(root, ['blame', ...options, sha, '--', path])).split('\n')) {
    if (line.startsWith('\t')) commits.set(line.trim(), commit);
    else commit = /^[0-9a-f]{40,}(?= )/.exec(line)?.[0] ?? commit;
  }
  return commits;
}

export async function pathsAt(root: string, sha: string): Promise<string[]> {
  return (await ask(root, ['ls-tree', '-r', '-z', '--name-only', sha])).split('\0').slice(0, -1);
}

/** Whether at least `count` commits lead to this one, itself among them. */
export async function hasCommits(root: string, sha: string, count: number): Promise<boolean> {
  return Number(await ask(root, ['rev-list', '--count', `--max-count=${count}`, sha, '--'])) >= count;
}

/** Whether the commit has a file or a folder of that path. */
export async function existsAt(root: string, sha: string, path: string): Promise<boolean> {
  return (await ask(root, ['ls-tree', sha, '--', path])) !== '';
}

/** Where the words stand in the text files of a commit. */
export async function wordsAt(root: string, sha: string, words: string[]): Promise<[string, string][]> {
  const options = ['-z', '-I', '-F', '-w', '-o', '--no-line-number', '--no-column', '--no-color'];
  const plain = ['--no-textconv', '--no-full-name', '--no-recurse-submodules'];
  const output = await ask(root, ['grep', ...options, ...plain, '-f', '-', sha], words.join('\n'));
  return output.split('\n').flatMap((line): [string, string][] => {
    const [place = '', word] = line.split('\0');
    return word === undefined ? [] : [[place.slice(sha.length + 1), word]];
  });
}

/** A few files as they were at a commit. One that it lacks reads as absent. */
export function openFilesAt(root: string, sha: string, paths: string[]): FileTree {
  return createFileTree(root, { paths, diagnostics: [] }, (path, maxBytes) => {
    const limit = Math.min(maxBytes, LIMITS.sourceBytes);
    const bytes = readBlobNow(root, `${sha}:./${path}`, limit);
    return bytes && bytes.length < limit ? { status: 'read', bytes } : { status: 'absent' };
  });
}
