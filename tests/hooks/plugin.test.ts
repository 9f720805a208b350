import { execSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, cli } from '../support/cli.js';
import { CHECKOUT, folder, repository } from '../support/project.js';

const { hooks } = JSON.parse(readFileSync(join(CHECKOUT, 'hooks/hooks.json'), 'utf8'));

function start(plugin: string, root: string, folders = []) {
  const node = folder();
  symlinkSync(process.execPath, join(node, 'node'));
  const PATH = [node, ...folders].join(delimiter);
  return execSync(hooks.SessionStart[0].hooks[0].command, {
    input: JSON.stringify({ hook_event_name: 'SessionStart', cwd: root }),
    env: { ...process.env, PATH, CLAUDE_PLUGIN_ROOT: plugin, CLAUDE_PROJECT_DIR: root },
  }).toString();
}

test('the plugin has the hooks that init writes, and keeps quiet beside them', () => {
  const root = repository({ 'cart.py': '' });
  expect(start(CHECKOUT, root)).toContain('cart.py');
  cli(['init', root, '--agent', 'claude', '--yes']);
  cli(['sync', root, '--remove']);
  const matchers = (all) => Object.keys(all).map((event) => [event, all[event][0].matcher]);
  expect(matchers(hooks)).toEqual(
    matchers(JSON.parse(readFileSync(join(root, '.claude/settings.json'), 'utf8')).hooks),
  );
  expect(start(CHECKOUT, root)).toBe('{}\n');
});

test('without a build it runs the copy on the PATH, if there is one', () => {
  const [plugin, bin, root] = [folder(), folder(), repository({ 'cart.py': '' })];
  cpSync(join(CHECKOUT, 'bin'), join(plugin, 'bin'), { recursive: true });
  symlinkSync(BIN, join(bin, 'code-dna'));
  expect(start(plugin, root)).toBe('{}\n');
  expect(start(plugin, root, [bin])).toContain('cart.py');
});
