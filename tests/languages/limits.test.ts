import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFileTree } from '../../src/host/file-tree.js';
import { readSources } from '../../src/reading/read-sources.js';
import { CHECKOUT, folder } from '../support/project.js';

test.runIf(process.platform === 'linux')('want of memory is named, and the next run parses the files', () => {
  const root = folder({ 'a.py': 'def sow(): pass\n', 'b.py': 'def reap(): pass\n' });
  const env = { ...process.env, CODE_DNA_CACHE_DIR: folder({}) };
  const command = [process.execPath, join(CHECKOUT, 'bin/code-dna.js'), 'analyze', root];
  const run = (first) =>
    spawnSync('sh', ['-c', `${first}; exec "$@"`, 'sh', ...command], { env, encoding: 'utf8' });
  const capped = run('ulimit -v 4000000');
  // Where WebAssembly reserves no address space, the cap does no harm.
  expect(capped.stdout + capped.stderr).toMatch(/not enough memory|reap/);
  expect(run('true').stdout).toContain('reap');
});

test('a file that is too much work is given up once', async () => {
  const bytes = Buffer.from('@A\n'.repeat(30_000));
  const tree = createFileTree('', { paths: ['a.kt'], diagnostics: [] }, () => ({ status: 'read', bytes }));
  const cache = Object.assign(new Map(), { save() {} });
  let parses = 0;
  const read = () => readSources(['a.kt'], { tree, cache, report() {}, beforeParse: () => parses++ });
  const reasons = [await read(), await read()].map(([file]) => file.facts.notParsed);
  expect(reasons).toEqual(['it takes too long to parse', 'it takes too long to parse']);
  expect(parses).toBe(1);
});
