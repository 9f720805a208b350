import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { CHECKOUT } from './project.js';

export const BIN = join(CHECKOUT, 'bin/code-dna.js');

/** Runs the built command. */
export function cli(args: string[], { cwd = undefined, env = {}, input = '' } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    cwd,
    env: { ...process.env, ...env },
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}
