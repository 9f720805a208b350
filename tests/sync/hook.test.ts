import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, cli } from '../support/cli.js';
import { commit, folder, git, repository, write } from '../support/project.js';

const SETTINGS = '.claude/settings.json';
const settingsOf = (root) => readFileSync(join(root, SETTINGS), 'utf8');
const theirs = { matcher: 'startup', hooks: [{ type: 'command', command: 'make status' }] };

test("the hook runs the project's own copy and prints a fresh brief under the cap", () => {
  const root = folder();
  mkdirSync(join(root, 'node_modules/.bin'), { recursive: true });
  symlinkSync(BIN, join(root, 'node_modules/.bin/code-dna'));
  expect(cli(['sync', root, '--hook']).status).toBe(0);
  // Long words take few tokens, so these names reach the cap on characters first.
  const long = 'InternationalizationConfigurationImplementation';
  const module = (n) => [`${long}${n % 40}/${long}${n}.py`, `class ${long}Reader${n}: pass\n`];
  write(root, Object.fromEntries(Array.from({ length: 400 }, (_, n) => module(n))));
  const [{ command }] = JSON.parse(settingsOf(root)).hooks.SessionStart[0].hooks;
  const brief = execSync(command, {
    cwd: folder(),
    env: { ...process.env, CLAUDE_PROJECT_DIR: root },
  }).toString();
  expect(brief).toContain(long);
  expect(brief.length).toSatisfy((length) => length > 8000 && length < 10_000);

  cli(['sync', root, '--remove']);
  expect(existsSync(join(root, '.claude'))).toBe(false);
});

test('the hook calls the command on the PATH, or else this copy of it, with a warning', () => {
  const [shared, alone, bin] = [folder(), folder({ 'cart.py': '' }), folder({ 'code-dna': '' })];
  const commandOf = (root) => JSON.parse(settingsOf(root)).hooks.SessionStart[0].hooks[0].command;
  expect(cli(['sync', shared, '--hook'], { env: { PATH: bin } }).stderr).toBe('');
  expect(commandOf(shared)).toMatch(/^code-dna sync/);

  const npx = join(folder({ 'node_modules/.bin/code-dna': '' }), 'node_modules/.bin');
  expect(cli(['sync', alone, '--hook'], { env: { PATH: npx } }).stderr).toContain('names this copy');
  const env = { ...process.env, PATH: dirname(process.execPath) };
  expect(execSync(commandOf(alone), { cwd: alone, env }).toString()).toContain('cart.py');
});

test.each([
  `${JSON.stringify({ model: 'opus', permissions: { allow: ['Read'] } }, null, 2)}\n`,
  JSON.stringify({ hooks: { SessionStart: [theirs] }, model: 'opus' }, null, '\t').replaceAll('\n', '\r\n'),
  JSON.stringify({ hooks: { Stop: [theirs] } }, null, 4),
])('other settings stay, a second run adds nothing, and --remove restores the file: %#', (before) => {
  const root = folder({ [SETTINGS]: before });
  cli(['sync', root, '--hook']);
  const once = settingsOf(root);
  const { hooks, ...rest } = JSON.parse(once);
  expect(JSON.parse(before)).toMatchObject(rest);
  expect(hooks.SessionStart.at(-1).hooks).toEqual([
    { type: 'command', command: expect.stringMatching(/code-dna.* sync .* --print$/) },
  ]);
  cli(['sync', root, '--hook']);
  expect(settingsOf(root)).toBe(once);
  cli(['sync', root, '--remove']);
  expect(settingsOf(root)).toBe(before);
});

test.each(['{ "model": ', '{ "hooks": [] }'])(
  'settings that cannot be merged stop every write: %s',
  (text) => {
    const root = folder({ [SETTINGS]: text });
    const { status, stderr } = cli(['sync', root, '--hook', '--target', 'claude']);
    expect([status, settingsOf(root), existsSync(join(root, 'CLAUDE.md'))]).toEqual([2, text, false]);
    expect(stderr).toContain(`${SETTINGS}, line 1`);
  },
);

test('a hook in exec form counts as ours', () => {
  const handler = { type: 'command', command: 'code-dna', args: ['sync', '.', '--print'] };
  const root = folder({ [SETTINGS]: { hooks: { SessionStart: [{ hooks: [handler] }] } } });
  expect(cli(['sync', root, '--hook']).stdout).toContain('fresh');
});

test('the hook prints the worktree that the session has moved into', () => {
  const [root, tree] = [repository({ 'cart.py': '' }), folder()];
  git(root, ['worktree', 'add', '-q', tree]);
  commit(tree, { 'coupon.py': '' });
  const print = (env) => cli(['sync', root, '--print'], { cwd: tree, env }).stdout;
  expect(print({ CLAUDE_PROJECT_DIR: root })).toContain('coupon.py');
  expect(print({ CLAUDE_PROJECT_DIR: '' })).not.toContain('coupon.py');
});
