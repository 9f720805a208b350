import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lines, touch } from '../support/history.js';
import { CHECKOUT, commit, repository } from '../support/project.js';
import { fitWeights } from './backtest/fit.js';
import { areaUnderCurve, namedPaths, shareInTopFifth } from './backtest/measures.js';

const backtest = (...args: string[]) =>
  spawnSync(process.execPath, [join(CHECKOUT, 'tests/bench/backtest.js'), ...args], { encoding: 'utf8' });

describe('the backtest', () => {
  it('gives files with equal scores no order', () => {
    const files = [3, 0, 1, 0, 0].map((fixes, index) => ({ fixes, score: [9, 9, 5, 5, 1][index] }));
    expect(areaUnderCurve(files)).toBeCloseTo(4 / 6);
    expect(shareInTopFifth(files)).toBe(1.5 / 4);
  });

  it('takes a file as named only when its full path can be told', () => {
    const markdown = '- src/ a.ts (A, b) `__init__.py` +3\n- ./ top.ts\nSee lib/c.ts, and d.ts.';
    const named = ['src/a.ts', 'src/__init__.py', 'top.ts', 'lib/c.ts'];
    expect([...namedPaths(markdown, [...named, 'a.ts', 'lib/a.ts', 'src/d.ts'])]).toEqual(named);
  });

  it('judges the past by later commits of up to 30 files, across moves', () => {
    const root = repository({ 'big.ts': lines(300), 'small.ts': lines(2), 'a.test.ts': '' });
    commit(root, { 'small.ts': null, 'moved.ts': lines(2) });
    commit(root, { 'moved.ts': lines(900), 'a.test.ts': lines(1), 'new.ts': '' }, { message: 'Fix a crash' });
    touch(root, ['big.ts', ...Array.from({ length: 30 }, (_, index) => `${index}.md`)], { message: 'Fix' });
    // The file that was fixed is the larger one only after the cut, so a score that saw the future would be right.
    expect(backtest('--back', '3', root).stdout).toContain('| 2 | 2 | 1 | 0.000 | 0.0% | 100.0% |');
    expect(backtest(root)).toMatchObject({ status: 2, stderr: expect.stringContaining('300') });
  });
});

describe('the fit of the risk score', () => {
  it('gives the points to the factor that foretells fixes, and none to one that points away', () => {
    const files = [0, 1, 2, 3].flatMap((fixes) =>
      [0, 1].map((noise) => ({ fixes, values: [noise, fixes / 3, fixes === 0 ? noise : 0] })),
    );
    const [noise, telling, away] = fitWeights([files]);
    expect([Math.round(noise), Math.round(telling), away]).toEqual([0, 100, 0]);
  });
});
