import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { touch } from '../support/history.js';
import { CHECKOUT, folder } from '../support/project.js';
import { shipping } from '../support/recipes.js';

const backtest = (...args: string[]) =>
  spawnSync(process.execPath, [join(CHECKOUT, 'tests/bench/recipes.js'), ...args], { encoding: 'utf8' });

it('the backtest of recipes counts the steps that later additions took, and the companions that none foretold', () => {
  const { root } = shipping();
  touch(root, ['src/ship/rail.ts', 'guide/rail.md', 'carriers.txt']);
  touch(root, ['src/ship/barge.ts', 'carriers.txt', 'src/main.ts', 'rates.csv', 'ports.csv']);
  expect(backtest('--back', '2', root).stdout).toContain('| All together | 2 | 75% | 50% | 63% |');
  expect(backtest(folder())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a git repository'),
  });
});
