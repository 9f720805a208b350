import { readFileSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { beforeAll, describe, expect, it } from 'vitest';
import { cli } from '../support/cli.js';
import { commit, folder, git, repository, write } from '../support/project.js';

const TELL_OF_WORK = `
  const vm = require('node:vm');
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      if (/cli\\.cjs$/.test(options?.filename)) require('node:fs').writeSync(2, '[worked]');
    }
  };`;
const env = { NODE_OPTIONS: `--require "${join(folder({ 'tell.cjs': TELL_OF_WORK }), 'tell.cjs')}"` };

function run(cwd, args, options = {}) {
  const { status, stdout, stderr } = cli(args, { cwd, env, ...options });
  return {
    answer: { status, stdout, stderr: stderr.replace('[worked]', '') },
    worked: stderr.includes('[worked]'),
  };
}

const FILES = {
  'package.json': { name: 'shop', scripts: { test: 'node --test' } },
  'src/cart.ts': "import './gone';\nexport function addItem() {}\n",
  'src/pay.ts': "import { addItem } from './cart';\nexport const pay = () => addItem();\n",
};
const shop = (more = {}) => repository({ ...FILES, ...more });
const inside = () => {
  const outer = folder({
    'team.yaml': 'notes: [Prices are in cents]',
    'app/.codedna.yaml': 'extends: ../team.yaml',
  });
  write(join(outer, 'app'), FILES);
  return join(outer, 'app');
};

function editInPlace(root) {
  const file = join(root, 'src/cart.ts');
  const { atime, mtime } = statSync(file);
  write(root, { 'src/cart.ts': FILES['src/cart.ts'].replace('addItem', 'putItem') });
  utimesSync(file, atime, mtime);
}

const withDraft = shop();
write(withDraft, { 'draft.ts': 'export class Sketch {}' });

const CHANGES = [
  ['an edit that keeps size and time', shop(), editInPlace],
  ['a new file', shop(), (root) => write(root, { 'src/tax.ts': 'export class Rate {}' })],
  ['a new file outside git', folder(FILES), (root) => write(root, { 'src/tax.ts': 'export class Rate {}' })],
  ['a deleted file', shop(), (root) => rmSync(join(root, 'src/pay.ts'))],
  ['a manifest', shop(), (root) => write(root, { 'package.json': { name: 'store' } })],
  ['a new config', shop(), (root) => write(root, { '.codedna.yaml': 'ignore: [pay.ts]' })],
  [
    'a config outside the project',
    inside(),
    (root) => write(root, { '../team.yaml': 'notes: [Prices are in euros]' }),
  ],
  ['a commit of no file', shop(), (root) => commit(root, {}, { date: '2025-05-05T10:00:00Z' })],
  ['an ignore rule in the git folder', withDraft, (root) => write(root, { '.git/info/exclude': 'draft.ts' })],
  [
    'a folder that becomes a link',
    shop({ 'lib/a.ts': 'export class Anchor {}' }),
    (root) => {
      git(root, ['mv', 'lib', 'moved']);
      git(root, ['reset', '-q']);
      symlinkSync('moved', join(root, 'lib'));
    },
  ],
];
const [still, synced] = [shop(), shop()];

// A file counts as unchanged only once it is a few seconds old.
beforeAll(async () => {
  cli(['sync', '--target', 'claude'], { cwd: synced });
  write(synced, { 'src/tax.ts': 'export class Rate {}' });
  await setTimeout(3000);
});

describe('with nothing changed', () => {
  it.each(['analyze', 'outline src/cart.ts', 'show addItem', 'show nothing', 'sync --print'])(
    '%s answers the same without the work',
    (line) => {
      const first = run(still, line.split(' '));
      expect(first.worked).toBe(true);
      expect(run(still, line.split(' '))).toEqual({ answer: first.answer, worked: false });
    },
  );

  it('sync --check still fails for a stale brief, and passes once that is written', () => {
    const first = run(synced, ['sync', '--check']);
    expect(first.answer.status).toBe(1);
    expect(run(synced, ['sync', '--check'])).toEqual({ answer: first.answer, worked: false });
    run(synced, ['sync']);
    expect(run(synced, ['sync', '--check']).answer.status).toBe(0);
  });

  it('an output file is written again', () => {
    const file = join(folder(), 'brief.md');
    run(still, ['analyze', '-o', file]);
    const written = readFileSync(file, 'utf8');
    rmSync(file);
    expect(run(still, ['analyze', '-o', file]).worked).toBe(false);
    expect(readFileSync(file, 'utf8')).toBe(written);
  });

  it.each(['analyze --no-cache', 'analyze -f json', 'analyze --task -', 'analyze --format nothing'])(
    '%s does the work again',
    (line) => {
      run(still, line.split(' '), { input: 'pay' });
      expect(run(still, line.split(' '), { input: 'cart' }).worked).toBe(true);
    },
  );
});

it.each(CHANGES)('%s is seen', (_, root, change) => {
  run(root, ['analyze']);
  const before = run(root, ['analyze']);
  expect(before.worked).toBe(false);
  change(root);
  const { answer } = run(root, ['analyze']);
  expect(answer).not.toEqual(before.answer);
  expect(answer).toEqual(run(root, ['analyze', '--no-cache']).answer);
});
