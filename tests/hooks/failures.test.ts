import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { BIN } from '../support/cli.js';
import { folder, repository, write } from '../support/project.js';
import { longSource, runHook, session } from './session.js';

test.each(['', 'not JSON', '{"hook_event_name":', 'null', '[1]', '{"hook_event_name":"Stop"}'])(
  'input %j gets an empty answer',
  (input) => expect(runHook(input)).toEqual({}),
);

test.each([[['--agent', 'other']], [['--agent']], [['--unknown', 'word']]])('so do the flags %j', (flags) => {
  expect(runHook({}, flags)).toEqual({});
});

test('Cursor is told to go on whatever it sent', () => {
  expect(runHook('{', ['--agent', 'cursor'])).toEqual({ permission: 'allow' });
});

test('so is an agent in a broken project, or with a file that is not ours to read', () => {
  const outside = folder({ 'ledger.ts': longSource() });
  const { send, read } = session(repository({ '.codedna.yaml': 'layers: [', 'a.ts': '' }));
  expect([send('SessionStart'), send('SessionStart', { cwd: join(outside, 'gone') })]).toEqual(['', '']);
  expect([read('gone.ts'), read('.')]).toEqual(['', '']);
  for (const tool_input of [{ file_path: join(outside, 'ledger.ts') }, { file_path: 7 }, null])
    expect(send('PostToolUse', { tool_name: 'Read', tool_input })).toBe('');
});

test.each(['', '{}'])('input %j that is never closed is not waited for', async (input) => {
  const child = spawn(process.execPath, [BIN, 'hook']);
  child.stdin.write(input);
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('the state of old sessions is dropped, and damaged state does no harm', () => {
  const cache = folder(Object.fromEntries(Array.from({ length: 150 }, (_, n) => [`journals/${n}`, ''])));
  const { read } = session(folder({ 'tax.ts': '' }), { env: { CODE_DNA_CACHE_DIR: cache } });
  read('tax.ts');
  const names = readdirSync(join(cache, 'journals'));
  expect(names).toHaveLength(100);
  write(cache, Object.fromEntries(names.map((name) => [`journals/${name}`, '\n"torn\0'])));
  expect([read('tax.ts'), read('tax.ts')]).toEqual(['', expect.stringContaining('unchanged')]);
});

test('with a cold cache a large project is read in the background', async () => {
  const files = Array.from({ length: 320 }, (_, n) => [`unit${n}.py`, `def run_${n}(): pass\n`]);
  const cache = folder();
  const { send } = session(repository(Object.fromEntries(files)), { env: { CODE_DNA_CACHE_DIR: cache } });
  expect(send('SessionStart')).toContain('still reading');
  await vi.waitUntil(() => readdirSync(cache).some((name) => name.endsWith('.cache')), { timeout: 30_000 });
  await vi.waitFor(() => expect(send('SessionStart')).toContain('## Module Map'), {
    timeout: 30_000,
    interval: 500,
  });
});
