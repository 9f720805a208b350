import { expect, it } from 'vitest';
import { functions } from '../diff/compare.js';
import { cli } from '../support/cli.js';
import { folder, write } from '../support/project.js';
import { connect } from './client.js';

const PROJECT = {
  'src/orders.ts': "import { charge } from './pay';\nexport const place = () => charge('');",
  'src/pay.ts': functions('charge', 'refund'),
};

it('gives each query the answer that its command gives', async () => {
  const cwd = folder(PROJECT);
  const { call } = await connect(cwd);
  for (const [name, input, args] of [
    ['outline', { target: 'src' }, ['src']],
    ['show', { symbol: 'refund' }, ['refund']],
    ['refs', { symbol: 'charge', format: 'json' }, ['charge', '--format', 'json']],
    ['impact', { files: ['src/pay.ts'] }, ['src/pay.ts']],
    ['impact', { files: 'src/pay.ts' }, ['src/pay.ts']],
    ['find', { words: 'refund', tokenBudget: 200 }, ['refund', '--token-budget', '200']],
  ] as const) {
    expect(await call(name, input)).toEqual({ isError: false, text: cli([name, ...args], { cwd }).stdout });
  }
});

it('centres the brief on a task', async () => {
  const { call } = await connect(folder(PROJECT));
  const { text } = await call('analyze', { task: 'A refund is paid twice', tokenBudget: 500 });
  expect(text).toMatch(/For the task.*\n- src\/pay\.ts `refund/);
});

it('follows edits, suggests near names and keeps inside the root', async () => {
  const root = folder(PROJECT);
  const { call } = await connect(root);
  expect(await call('show', { symbol: 'refunds' })).toEqual({
    isError: true,
    text: expect.stringMatching(/refund\b/),
  });
  write(root, { 'src/pay.ts': functions('refunds') });
  expect((await call('show', { symbol: 'refunds' })).text).toContain('export function refunds(');
  expect(await call('outline', { target: '..' })).toEqual({
    isError: true,
    text: expect.stringContaining('outside'),
  });
});
