// Files at the top of a repository that say how its history is to be read.
import { LIMITS } from '../../model/limits.js';
import { captures } from '../../model/text.js';
import { decode } from '../decode.js';
import { projectPath, readRegularFile } from '../files.js';
import type { Repository } from './repository.js';
import type { Revision } from './revision.js';
import { runGit } from './run.js';
import { readGitFile } from './state.js';

/** GitHub and GitLab look for this name; git itself needs it in its config, which a fresh clone lacks. */
const IGNORED_COMMITS = '.git-blame-ignore-revs';

/** Empty where there is none. */
export async function readTopFile({ top }: Repository, name: string, revision?: Revision): Promise<string> {
  if (revision) {
    const bytes = await runGit(top, ['cat-file', 'blob', `${revision.sha}:${name}`]).catch(() => undefined);
    return bytes ? decode(bytes).text : '';
  }
  const result = readRegularFile(`${top}/${name}`, LIMITS.configBytes);
  return result.status === 'read' ? decode(result.bytes).text : '';
}

/** The commits, mostly reformattings, that the project tells blame to look past. */
export async function readIgnoredCommits(repository: Repository, revision?: Revision): Promise<Set<string>> {
  const configured = captures(
    readGitFile(repository.commonDir, 'config'),
    /^[ \t]*ignoreRevsFile ?= ?"?([^"\r\n]+)/gim,
  ).flatMap((name) => projectPath(repository.top, name.trim()) ?? []);
  const texts = await Promise.all(
    [...new Set([IGNORED_COMMITS, ...configured])].map((name) => readTopFile(repository, name, revision)),
  );
  return new Set(
    texts
      .join('\n')
      .toLowerCase()
      .match(/^[0-9a-f]{40,64}\b/gm),
  );
}
