import { runGit } from './run.js';

/** The files under `root` that git neither tracks nor ignores; none outside a repository. */
export async function listUntracked(root: string): Promise<Set<string>> {
  const output = await runGit(root, ['ls-files', '-z', '--others', '--exclude-standard']).catch(() => '');
  return new Set(output.toString().split('\0').slice(0, -1));
}
