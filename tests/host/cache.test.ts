import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { analyze, formatJson } from '../../src/lib.js';
import { BIN } from '../support/cli.js';
import { exported } from '../support/dna.js';
import { folder, git, repository, write } from '../support/project.js';

const PROJECT = { 'a.py': 'import b\ndef first(): pass\n', 'b.py': 'def other(): pass\n' };
const snapshot = async (root, options = {}) => formatJson(await analyze(root, options));
let cache: string;
const store = () => join(cache, readdirSync(cache)[0]);

beforeEach(() => {
  cache = folder();
  vi.stubEnv('CODE_DNA_CACHE_DIR', cache);
  vi.stubEnv('SOURCE_DATE_EPOCH', '0');
});
afterEach(() => vi.unstubAllEnvs().restoreAllMocks());

test('a warm run gives the bytes of a cold one, and writes nothing to the repository', async () => {
  const root = repository(PROJECT);
  const uncached = await snapshot(root, { cache: false });
  expect(readdirSync(cache)).toEqual([]);
  expect([await snapshot(root), await snapshot(root)]).toEqual([uncached, uncached]);
  expect(git(root, ['status', '--porcelain', '--ignored'])).toBe('');
});

test.each([
  ['at once', 0],
  ['later, when files are known by their stamp', 60_000],
])('an edit that keeps the size and the time is seen %s', async (_, age) => {
  const root = repository(PROJECT);
  utimesSync(join(root, 'a.py'), 1000, 1000);
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + age);
  const cold = await snapshot(root);
  expect(await snapshot(root)).toBe(cold);
  write(root, { 'a.py': PROJECT['a.py'].replace('first', 'again') });
  utimesSync(join(root, 'a.py'), 1000, 1000);
  expect(exported(await analyze(root), 'a.py')).toEqual(['again']);
});

test('a second worktree parses nothing again', async () => {
  const root = repository(PROJECT);
  // Files too new to be stamped, so that only a parse would write to the store.
  vi.spyOn(Date, 'now').mockReturnValue(Date.now());
  const side = join(folder(), 'side');
  git(root, ['worktree', 'add', side]);
  await analyze(root, { layers: [1] });
  const written = statSync(store()).ino;
  await analyze(side, { layers: [1] });
  expect([readdirSync(cache).length, statSync(store()).ino]).toEqual([1, written]);
});

test.each([
  ['cut off', (text) => text.slice(0, text.length / 2)],
  ['altered', (text) => text.replace('first', 'wrong')],
  ['empty', () => ''],
])('a store that is %s only costs time', async (_, damage) => {
  const root = folder(PROJECT);
  const clean = await snapshot(root);
  for (const file of readdirSync(cache).map((name) => join(cache, name))) {
    writeFileSync(file, damage(readFileSync(file, 'latin1')), 'latin1');
  }
  expect(await snapshot(root)).toBe(clean);
});

test('a cache folder that cannot be written is no error', async () => {
  vi.stubEnv('CODE_DNA_CACHE_DIR', join(folder({ file: '' }), 'file/cache'));
  expect(exported(await analyze(folder(PROJECT)), 'a.py')).toEqual(['first']);
});

test('runs at once agree, and leave only whole stores', async () => {
  const root = folder(PROJECT);
  const run = () => promisify(execFile)(process.execPath, [BIN, 'analyze', root, '-f', 'json']);
  const outputs = (await Promise.all([run(), run(), run()])).map(({ stdout }) => stdout);
  // One for the facts and one for the recipes.
  expect(readdirSync(cache)).toHaveLength(2);
  expect(new Set([...outputs, await snapshot(root)]).size).toBe(1);
});
