import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, cli } from '../support/cli.js';
import { folder, repository, write } from '../support/project.js';
import { longSource, session } from './session.js';

const PROJECT = { 'ledger.ts': longSource(), 'tax.ts': 'export const rate = 1;\n' };
const UNCHANGED = /^\S+ is unchanged[^\n]*$/;

test('a long file gets its outline once, and a repeated read one line, until the context is compacted', () => {
  const root = repository(PROJECT);
  const { read, send, tool } = session(root);
  expect(read('ledger.ts', { offset: 10, limit: 20 })).toBe('');
  expect(read('ledger.ts')).toMatch(/^ledger\.ts has 402 lines.*\n1-402 class Ledger\n 2-11 post0\n/);
  expect(read('ledger.ts')).toMatch(UNCHANGED);
  expect(send('PostToolUse', { ...tool('Read', 'ledger.ts'), agent_id: 'helper' })).toContain('post0');
  write(root, { 'ledger.ts': longSource().replace('++', '--') });
  expect(read('ledger.ts')).toBe('');
  send('SessionStart', { source: 'compact' });
  expect(read('ledger.ts')).toContain('post0');
  expect([read('tax.ts'), read('tax.ts')]).toEqual(['', expect.stringMatching(UNCHANGED)]);
});

test('strict mode turns the first read away and lets the second through', () => {
  const { send, tool } = session(repository(PROJECT), { flags: ['--strict'] });
  const read = (path) => send('PreToolUse', tool('Read', path));
  expect(read('ledger.ts')).toMatch(/^deny: .*2-11 post0/s);
  expect([read('ledger.ts'), read('ledger.ts'), read('tax.ts')]).toEqual([
    '',
    expect.stringMatching(UNCHANGED),
    '',
  ]);
});

test('strict mode turns nothing away where it could not remember doing so', () => {
  const root = repository(PROJECT);
  const { send, tool } = session(root, {
    flags: ['--strict'],
    env: { CODE_DNA_CACHE_DIR: join(root, 'tax.ts/cache') },
  });
  expect(send('PreToolUse', tool('Read', 'ledger.ts'))).toMatch(/^ledger\.ts has/);
});

test('the outline of a huge file keeps its longest declarations', () => {
  const source = `${Array.from({ length: 900 }, (_, n) => `export const code${n} = 1;\n`).join('')}${longSource(2)}`;
  const text = session(folder({ 'codes.ts': source })).read('codes.ts');
  expect(text).toMatch(/class Ledger\n.*post0\n.*post1\n\(\d+ more/);
  expect(text.length).toBeLessThan(3200);
});

test('a file that the cache knows is answered without the large bundle', () => {
  const root = repository({ 'ledger.ts': longSource().replaceAll('\n', '\r\n') });
  cli(['analyze', root]);
  const spy = `const vm = require('node:vm');
    vm.Script = class extends vm.Script {
      constructor(source, options) {
        if (options.filename.endsWith('cli.cjs')) throw new Error('loaded');
        super(source, options);
      }
    };`;
  const env = { NODE_OPTIONS: `--require "${join(folder({ 'spy.cjs': spy }), 'spy.cjs')}"` };
  expect(session(root, { env }).read('ledger.ts')).toContain('post0');
  write(root, { 'ledger.ts': longSource(41) });
  expect(session(root, { env }).read('ledger.ts')).toBe('');
});

test('of hooks that run at once, one gives the outline', async () => {
  const root = repository(PROJECT);
  cli(['analyze', root]);
  const { base, tool } = session(root);
  const input = JSON.stringify({ ...base, hook_event_name: 'PostToolUse', ...tool('Read', 'ledger.ts') });
  const run = () =>
    new Promise<string>((resolve) => {
      execFile(process.execPath, [BIN, 'hook'], (_, stdout) => resolve(stdout)).stdin.end(input);
    });
  const replies = await Promise.all(Array.from({ length: 6 }, run));
  expect(replies.filter((reply) => reply.includes('post0'))).toHaveLength(1);
  expect(replies.filter((reply) => reply.includes('unchanged'))).toHaveLength(5);
});
