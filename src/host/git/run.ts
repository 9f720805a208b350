// Runs the git program on a repository that is not trusted: its config can name programs to run and
// servers to fetch from, and each such door is shut here.
import { spawn, spawnSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { codeOf } from '../../model/errors.js';
import { foldersWithProgram, searchPath } from '../search-path.js';
import { spoilWitness, witnessGit } from '../witness.js';

const SAFE_CONFIG = [
  // Empty, since git 2.35.1 and older take `false` for the name of a program.
  'core.fsmonitor=',
  'core.hooksPath=/dev/null',
  'core.quotePath=false',
  'log.showSignature=false',
  'log.mailmap=false',
  'mailmap.file=/dev/null',
  'protocol.allow=never',
  'gc.auto=0',
  'maintenance.auto=false',
];

/** Set when we run inside a git hook; they would point git at another repository or index. */
const INHERITED_LOCATION = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE)$/;

/** Git's exit code for "there is none", as opposed to a failure. */
const NOTHING_FOUND = 1;

export function hasGitProgram(): boolean {
  const name = process.platform === 'win32' ? 'git.exe' : 'git';
  return foldersWithProgram(name).length > 0;
}

/** False too for a stub, as macOS has without its developer tools, and where git refuses another user's repository. */
export async function canRunGit(top: string): Promise<boolean> {
  return hasGitProgram() && runGit(top, ['rev-parse', '--git-dir']).then(Boolean, () => false);
}

function gitArguments(args: string[]): string[] {
  return ['--no-pager', '--literal-pathspecs', ...SAFE_CONFIG.flatMap((setting) => ['-c', setting]), ...args];
}

function gitEnvironment(): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED_LOCATION.test(name))),
    PATH: searchPath().join(delimiter) || '/dev/null',
    NoDefaultCurrentDirectoryInExePath: '1',
    GIT_ALLOW_PROTOCOL: 'none',
    GIT_NO_LAZY_FETCH: '1',
    GIT_NO_REPLACE_OBJECTS: '1',
    GIT_OPTIONAL_LOCKS: '0',
    GIT_TERMINAL_PROMPT: '0',
    GIT_FLUSH: '0',
    LC_ALL: 'C',
  };
}

function causeIn(errors: string): string | undefined {
  if (errors.includes('safe.directory'))
    return 'git refuses a repository of another user. If you trust it, add its path with `git config --global --add safe.directory`';
  return errors
    .trim()
    .split('\n')[0]
    ?.replace(/^(fatal|error): /, '');
}

/** Resolves to stdout. Rejects with git's own first line, and its exit code as `code`. */
export function runGit(cwd: string, args: string[], input?: string): Promise<Buffer> {
  const running = startGit(cwd, args, input);
  if (input === undefined) witnessGit(cwd, args, running);
  else spoilWitness();
  return running;
}

function startGit(cwd: string, args: string[], input?: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const child = spawn('git', gitArguments(args), { cwd, env: gitEnvironment(), windowsHide: true });
    const output: Buffer[] = [];
    const errors: Buffer[] = [];
    child.stdout.on('data', (chunk: Buffer) => output.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => errors.push(chunk));
    // Git may exit before it has read its input; the exit code tells why.
    child.stdin.on('error', () => {});
    child.stdin.end(input);
    child.on('error', reject);
    child.on('close', (code) => {
      if (code === 0) return resolve(Buffer.concat(output));
      const message = causeIn(Buffer.concat(errors).toString()) || `git ${args[0]} exited with ${code}`;
      reject(Object.assign(new Error(message), { code }));
    });
  });
}

/** A short answer, or nothing where git says that there is none. */
export async function askGit(cwd: string, args: string[]): Promise<string | undefined> {
  try {
    return (await runGit(cwd, args)).toString().trim();
  } catch (error) {
    if (codeOf(error) === String(NOTHING_FOUND)) return undefined;
    throw error;
  }
}

/** Stdout, or nothing if git fails. It blocks. */
export function runGitNow(cwd: string, args: string[], input: string): Buffer | undefined {
  spoilWitness();
  const options = {
    cwd,
    env: gitEnvironment(),
    windowsHide: true,
    input,
    maxBuffer: Number.POSITIVE_INFINITY,
  };
  const { status, stdout } = spawnSync('git', gitArguments(args), options);
  return status === 0 ? stdout : undefined;
}

/** A blob's bytes, or at least the first `maxBytes` of them. It blocks, so it is for the odd file only. */
export function readBlobNow(cwd: string, oid: string, maxBytes: number): Buffer | undefined {
  spoilWitness();
  const options = { cwd, env: gitEnvironment(), windowsHide: true, maxBuffer: maxBytes };
  const { status, stdout, error } = spawnSync('git', gitArguments(['cat-file', 'blob', oid]), options);
  return status === 0 || codeOf(error) === 'ENOBUFS' ? stdout : undefined;
}
