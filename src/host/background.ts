import { spawn } from 'node:child_process';
import { constants, setPriority, tmpdir } from 'node:os';
import { attempt } from './cache.js';
import { BIN_PATH } from './package.js';

/** Runs one code-dna command to its end, with nobody waiting for it. */
export function runInBackground(args: string[]): void {
  const child = spawn(process.execPath, [BIN_PATH, ...args], {
    cwd: tmpdir(),
    detached: true,
    stdio: 'ignore',
    windowsHide: true,
  });
  child.on('error', () => {}).unref();
  const { pid } = child;
  if (pid) attempt(() => setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL));
}
