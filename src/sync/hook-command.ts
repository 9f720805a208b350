// The shell command of the hook, which runs a copy of code-dna that is already on the machine.
import { join } from 'node:path';
import { kindOf } from '../host/files.js';
import { BIN_PATH } from '../host/package.js';
import { foldersWithProgram } from '../host/search-path.js';

const LOCAL_COMMAND = 'node_modules/.bin/code-dna';
// biome-ignore lint/suspicious/noTemplateCurlyInString: the shell expands it
const PROJECT = '"${CLAUDE_PROJECT_DIR:-.}"';

/** How a shell finds the command on every machine that installs it the same way, if it is installed. */
export function installedCommand(root: string): string | undefined {
  if (kindOf(join(root, LOCAL_COMMAND)) === 'file') return `${PROJECT}/${LOCAL_COMMAND}`;
  // What npx puts on the PATH is gone by the time that the hook runs.
  const isInstalled = foldersWithProgram('code-dna').some((folder) => !folder.includes('node_modules'));
  return isInstalled ? 'code-dna' : undefined;
}

/** The settings are shared with a team, so a path of this machine is the last resort. */
export function hookCommand(root: string): string {
  const program = installedCommand(root) ?? `node '${BIN_PATH.replaceAll("'", "'\\''")}'`;
  return `${program} sync ${PROJECT} --print`;
}
