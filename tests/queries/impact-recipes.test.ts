import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { analyze, formatAnswer, impact, NoMatchError } from '../../src/lib.js';
import { git, repository } from '../support/project.js';
import { CARRIERS, grown, shipping, stepsOf } from '../support/recipes.js';

it('a file that does not exist yet gets its recipe, and no word on importers', async () => {
  const { root, commits } = shipping();
  expect(formatAnswer(await impact(root, 'src/ship/sea_freight.ts'))).toBe(
    [
      'src/ship/sea_freight.ts is new. Recipe for src/ship/<name>.ts (added 4 times):',
      '  add guide/sea-freight.md (4 of 4 times)',
      '  edit carriers.txt (4 of 4 times)',
      `  example: src/ship/pickup.ts in commit ${commits[3].slice(0, 9)}\n`,
    ].join('\n'),
  );
  for (const path of ['src/ship/sea_freight.test.ts', 'lib/sea_freight.ts']) {
    await expect(impact(root, path)).rejects.toThrow(NoMatchError);
  }
  expect((await impact(root, 'src/ship/courier.ts')).recipes).toBeUndefined();
});

it('a new folder gets its recipe, by its name or by a file in it', async () => {
  const { root } = grown(['plugins/all.go'], ['redis', 'mysql', 'nginx'], (name) => [
    `plugins/${name}/run.go`,
    'plugins/all.go',
  ]);
  expect((await impact(root, 'plugins/kafka')).recipes.map(stepsOf)).toEqual([
    ['add plugins/kafka/run.go', 'edit plugins/all.go'],
  ]);
  expect((await impact(root, 'plugins/kafka/run.go')).recipes.map(stepsOf)).toEqual([
    ['edit plugins/all.go'],
  ]);
  await expect(impact(root, 'plugins/redis/more.go')).rejects.toThrow(NoMatchError);
});

it('a file that is not source gets what its change brings, within the budget', async () => {
  const locales = ['en', ...'bg cs da de el es fi fr hu it ja ko nl pl pt ro'.split(' ')].map(
    (code) => `lang/${code}.json`,
  );
  const answer = await impact(grown(locales, ['a', 'b', 'c', 'd'], () => locales).root, 'lang/en.json');
  expect(formatAnswer(answer)).toContain(
    'A change to lang/en.json brings:\n  edit lang/bg.json (4 of 4 times)',
  );
  expect(formatAnswer(answer, { tokenBudget: 120 })).toMatch(/cut to fit the token budget: .*\d+ steps/);
});

it('the layout answers for a family that is older than a long history', async () => {
  const root = repository(
    Object.fromEntries(
      CARRIERS.flatMap((name) => [
        [`src/${name}.py`, ''],
        [`guide/${name}.md`, ''],
      ]),
    ),
  );
  const empty = 'commit refs/heads/main\ncommitter a <a@example.com> 1800000000 +0000\ndata 0\n';
  const stream = `${empty}from ${git(root, ['rev-parse', 'HEAD'])}\n${empty.repeat(200)}`;
  execFileSync('git', ['fast-import', '--quiet'], { cwd: root, input: stream });
  expect((await analyze(root)).recipes).toEqual([]);
  expect((await impact(root, 'src/rail.py')).recipes.map(stepsOf)).toEqual([['add guide/rail.md']]);
});
