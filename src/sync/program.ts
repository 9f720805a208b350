// How an agent starts a copy of code-dna that is already on the machine. Nothing here downloads one.
import { join, sep } from 'node:path';
import { kindOf } from '../host/files.js';
import { BIN_PATH } from '../host/package.js';
import { foldersWithProgram } from '../host/search-path.js';

/** The script comes first, since `node` starts it on every system and npm's shim differs from one to the next. */
const IN_PROJECT = [
  { runner: ['node'], file: 'node_modules/code-dna/bin/code-dna.js' },
  { runner: [], file: 'node_modules/.bin/code-dna' },
];

export interface Program {
  /** Settings are shared with a team, so `machine`, the path of the running copy, is the last resort. */
  from: 'project' | 'PATH' | 'machine';
  runner: string[];
  file: string;
}

export function findProgram(root: string): Program {
  const own = IN_PROJECT.find(({ file }) => kindOf(join(root, file)) === 'file');
  if (own) return { from: 'project', ...own };
  // What npx puts on the PATH is gone by the time that a hook runs.
  return foldersWithProgram('code-dna').some((folder) => !folder.includes('node_modules'))
    ? { from: 'PATH', runner: [], file: 'code-dna' }
    : { from: 'machine', runner: ['node'], file: BIN_PATH.replaceAll(sep, '/') };
}

export function programWarnings({ from }: Program): string[] {
  const warning =
    'code-dna is neither in the project nor on the PATH, so what is written names this copy by its path. ' +
    'To share it, install code-dna, then run the command with --remove and once more without.';
  return from === 'machine' ? [warning] : [];
}

/** Double quotes mean the same to sh, PowerShell and cmd, as long as the text has nothing to expand. */
const quoted = (path: string): string =>
  /["$`\\]/.test(path) ? `'${path.replaceAll("'", "'\\''")}'` : `"${path}"`;

/** `projectFolder` ends with its slash. */
export function shellCommand({ from, runner, file }: Program, projectFolder: string): string {
  const forms = { project: `"${projectFolder}${file}"`, PATH: file, machine: quoted(file) };
  return [...runner, forms[from]].join(' ');
}

/** For a start without a shell, in which Windows cannot run npm's `.cmd` shim. */
export function commandWords({ from, runner, file }: Program, projectFolder: string): string[] {
  if (from === 'PATH' && process.platform === 'win32') return ['cmd', '/c', file];
  return [...runner, from === 'project' ? projectFolder + file : file];
}
