// Checkouts as people have them at work.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, openSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyze, formatMarkdown } from '../../../src/lib.js';
import { BIN, cli } from '../../support/cli.js';
import { BACKENDS, clone, historyOf } from '../../support/history.js';
import { commit, folder, git, repository, write } from '../../support/project.js';

const FERRY = {
  'deck/board.ts': "import { fareOf } from '../office/fares';\nexport const board = () => fareOf();\n",
  'deck/ramp.ts': 'export function lowerRamp() {}\n',
  'office/fares.ts': "import { lowerRamp } from '../deck/ramp';\nexport const fareOf = () => lowerRamp();\n",
  'office/empty.ts': '',
  'office/tickets.ts': 'export function printTicket() {}\n',
};

const fileIn = (dna, path) =>
  path
    .split('/')
    .reduce((node, name) => node.children.find((child) => child.name === name), dna.skeleton.root);

function withProgram(name: string, body: string) {
  const bin = folder({ [name]: `#!/bin/sh\n${body}\n` });
  chmodSync(join(bin, name), 0o755);
  return bin;
}

describe('a sparse checkout', () => {
  test('gives the brief of a full one, and says where the rest came from', async () => {
    const root = repository(FERRY);
    const full = await analyze(root, { cache: false });
    git(root, ['sparse-checkout', 'set', '--cone', 'deck']);
    const sparse = await analyze(root, { cache: false });
    expect(sparse.skeleton).toEqual(full.skeleton);
    expect(formatMarkdown(sparse)).toBe(formatMarkdown(full));
    expect(sparse.diagnostics).toEqual([
      { kind: 'history', message: '3 files outside the sparse checkout, read from git' },
    ]);
  });

  test('passes a gate when clean, and fails it for an export that a file off the disk imports', () => {
    const root = repository(FERRY);
    git(root, ['sparse-checkout', 'set', '--cone', 'deck']);
    const gate = () => cli(['diff', 'HEAD', '--fail-on', 'removed-export'], { cwd: root });
    expect(gate().status).toBe(0);
    write(root, { 'deck/ramp.ts': 'export function raiseRamp() {}\n' });
    expect(gate()).toMatchObject({ status: 1, stdout: expect.stringContaining('used by 1 file') });
  });

  test('of a partial clone names what it could not read', async () => {
    const root = clone(repository(FERRY), '--filter=blob:none', '--sparse');
    git(root, ['sparse-checkout', 'set', 'deck']);
    const dna = await analyze(root);
    expect(dna.metadata.totalFiles).toBe(2);
    expect(dna.diagnostics[0].message).toMatch(/3 files outside the sparse checkout, not read/);
  });

  test('is not mistaken for an edit that is hidden from git', async () => {
    const root = repository(FERRY);
    git(root, ['update-index', '--skip-worktree', 'deck/ramp.ts']);
    write(root, { 'deck/ramp.ts': 'export function mine() {}\n' });
    expect(fileIn(await analyze(root), 'deck/ramp.ts').symbols[0].name).toBe('mine');
  });
});

const ANOTHER_USER = {
  GIT_TEST_ASSUME_DIFFERENT_OWNER: '1',
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
};

test.each([
  ['refuses another user’s repository', () => ANOTHER_USER],
  ['is a stub that only fails', () => ({ PATH: withProgram('git', 'echo "install me" >&2; exit 1') })],
])('history is read where git %s', (_, environment) => {
  const { stdout, stderr } = cli(['analyze', repository(FERRY), '-f', 'json'], { env: environment() });
  expect(stderr).toBe('');
  expect(historyOf(JSON.parse(stdout), 'deck/ramp.ts').owner).toBe('author-a');
});

describe.each(BACKENDS)('commits that blame is told to ignore, through %s', (_, run) => {
  test.each([
    ['.git-blame-ignore-revs', 0],
    ['tools/reformatted', 5],
  ])('earn nothing when %s lists them, with %i files blamed', async (list, blamed) => {
    const ramp = (quote) =>
      ['a', 'b', 'c'].map((name) => `export const ${name} = ${quote}${name}${quote};\n`).join('');
    const root = repository({ 'ramp.ts': ramp("'"), '.codedna.yaml': `git: {max_blame_files: ${blamed}}` });
    const ids = ['`', '"'].map((quote) => commit(root, { 'ramp.ts': ramp(quote) }, { author: 'author-b' }));
    expect(historyOf(await run(root), 'ramp.ts').owner).toBe('author-b');
    if (blamed) git(root, ['config', 'blame.ignoreRevsFile', list]);
    write(root, {
      [list]: `# Quotes\r\n${ids[0]} # first\r\n${ids[1].toUpperCase()}\r\n${'0'.repeat(40)}\r\nshort\r\n`,
    });
    expect(historyOf(await run(root), 'ramp.ts')).toMatchObject({ owner: 'author-a', commitCount: 1 });
  });
});

test('the branch is asked of git where no plain file names it, as under reftable storage', () => {
  const root = repository(FERRY);
  const hidden = join(folder(), 'git');
  cpSync(join(root, '.git'), hidden, { recursive: true });
  write(root, { '.git/HEAD': 'ref: refs/heads/.invalid\n' });
  const PATH = withProgram('git', `PATH='${process.env.PATH}' GIT_DIR='${hidden}' exec git "$@"`);
  expect(JSON.parse(cli(['analyze', root, '-f', 'json'], { env: { PATH } }).stdout).metadata.branch).toBe(
    'main',
  );
});

test('a revision of another user’s repository is refused with the remedy', () => {
  const run = cli(['diff', 'HEAD'], { cwd: repository(FERRY), env: ANOTHER_USER });
  expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(/another user.*safe\.directory/) });
});

test('git is given no value for core.fsmonitor that an old release would run', () => {
  const root = repository(FERRY);
  const marker = join(folder(), 'ran');
  const old = `for a; do case "$a" in core.fsmonitor=?*) : > '${marker}';; core.fsmonitor=) : > '${marker}-off';; esac; done; exit 1`;
  cli(['analyze', root], { env: { PATH: withProgram('git', old) + delimiter + process.env.PATH } });
  expect([existsSync(marker), existsSync(`${marker}-off`)]).toEqual([false, true]);
});

test('a Git LFS pointer has no symbols, is not ranked, and is reported', async () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\r\noid sha256:${'a1'.repeat(32)}\r\nsize 912\r\n`;
  const dna = await analyze(repository({ ...FERRY, 'office/tides.rb': pointer }));
  expect(fileIn(dna, 'office/tides.rb').symbols ?? []).toEqual([]);
  expect(dna.riskSurface.map(({ path }) => path)).not.toContain('office/tides.rb');
  expect(dna.diagnostics).toMatchObject([
    { path: 'office/tides.rb', message: expect.stringContaining('LFS') },
  ]);
});

test('pasted data does not make a file minified, and packed code under a licence does', async () => {
  const body = '\nexport function depthAt(hour) {\n  return TABLE[hour];\n}\n';
  const numbers = Array.from({ length: 2000 }, (_, at) => at * 3).join(', ');
  const packed = Array.from({ length: 300 }, (_, at) => `function f${at}(a){return a?"x":${at}}`).join('');
  const dna = await analyze(
    folder({
      'table.js': `const TABLE = [${numbers}];${body}`,
      'picture.js': `const TABLE = "${'iVBORw0K'.repeat(900)}";${body}`,
      'blob.js': `export default "${'iVBORw0K'.repeat(900)}";\n`,
      'packed.js': `/*!\n * Packed\n * MIT\n */\n${packed}\n`,
    }),
  );
  expect(
    ['table.js', 'picture.js', 'blob.js', 'packed.js'].map((path) => fileIn(dna, path).category),
  ).toEqual(['production', 'production', 'generated', 'generated']);
});

test('e-mail addresses are taken out of descriptions and notes, and look-alikes stay', async () => {
  const note =
    '// @dna-rule Tell <quay.crew+night@mail.example.org>; keep vue@3.4.0, logo@2x.png, git@example.com:a/b.\n';
  const dna = await analyze(
    folder({ 'package.json': { description: 'Ferry times by crew@example.org.' }, 'a.ts': note }),
  );
  expect(dna.metadata.description).toBe('Ferry times by (e-mail).');
  expect(dna.notes[0].text).toBe('Tell <(e-mail)>; keep vue@3.4.0, logo@2x.png, git@example.com:a/b.');
});

test.skipIf(!existsSync('/dev/full'))('a full disk behind stdout is an error in one line', () => {
  const { status, stderr } = spawnSync(process.execPath, [BIN, 'analyze', repository(FERRY)], {
    stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'],
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, 'error: Cannot write to stdout: the disk is full.\n']);
});
