import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli } from '../support/cli.js';
import { repository, write } from '../support/project.js';

const PROJECT = {
  '.gitignore': 'scratch/\n',
  'core/tax.py': 'def core():\n    pass\n',
  'web/tax.py': 'from core.tax import core\n\ncore()\n',
};
const ask = (cwd: string, ...args: string[]) => cli(args, { cwd }).stdout;

it('answers for the repository, and takes paths from the current folder', () => {
  const root = repository(PROJECT);
  const here = join(root, 'core');
  expect(ask(here, 'refs', 'tax.py:core')).toContain('web/tax.py: import 1; 3');
  expect(ask(here, 'outline', '.')).toMatch(/^core\/tax.py .*\n1-2 core\(\)\n$/);
  expect(ask(here, 'outline', 'web/tax.py')).toMatch(/^web\/tax.py/);
  expect(ask(here, 'refs', 'core', '-p', '.')).not.toContain('web/');
});

it('stays in a folder that has its own config, or that git ignores', () => {
  const root = repository({ ...PROJECT, 'core/.codedna.yaml': '{}\n' });
  write(root, { 'scratch/try.py': 'def attempt():\n    pass\n' });
  expect(ask(join(root, 'core'), 'outline', '.')).toMatch(/^tax.py/);
  expect(ask(join(root, 'scratch'), 'show', 'attempt')).toMatch(/^try.py:attempt/);
});
