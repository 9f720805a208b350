import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Builds the command and the worker, and gives the run a scratch folder with its own cache and git config. */
export default function setup() {
  execFileSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' });
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'code-dna-test-')));
  process.env.CODE_DNA_TEST_SCRATCH = scratch;
  process.env.CODE_DNA_CACHE_DIR = join(scratch, 'cache');
  process.env.GIT_CONFIG_GLOBAL = join(scratch, 'gitconfig');
  process.env.GIT_CONFIG_NOSYSTEM = '1';
  return () => rmSync(scratch, { recursive: true, force: true });
}
