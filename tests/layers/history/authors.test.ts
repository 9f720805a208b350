import { expect, it } from 'vitest';
import { analyze } from '../../../src/lib.js';
import { historyOf, touch } from '../../support/history.js';
import { repository } from '../../support/project.js';

/** Each entry is a commit by `name email`. */
async function authorsOf(commits: string[], mailmap = '') {
  const root = repository({ '.mailmap': mailmap });
  for (const [author, email] of commits.map((each) => each.split(' ')))
    touch(root, ['a.ts'], { author, email });
  const { owner, authorCount } = historyOf(await analyze(root), 'a.ts');
  return [owner, authorCount];
}

it('names that share an address are one author, under the usual name', async () => {
  const commits = ['usual home@example.com', 'usual work@example.com', 'alias WORK@example.com'];
  expect(await authorsOf(commits)).toEqual(['usual', 1]);
});

it('the name in .mailmap goes before the usual one', async () => {
  const commits = ['old a@example.com', 'usual a@example.com', 'usual a@example.com'];
  expect(await authorsOf(commits, 'chosen <a@example.com> old <a@example.com>')).toEqual(['chosen', 1]);
});

it('an address that is nobody’s, or a whole team’s, joins no names', async () => {
  expect(await authorsOf(['a noreply@example.com', 'b noreply@example.com'])).toEqual(['a', 2]);
  expect(await authorsOf(['a', 'b', 'c', 'd'].map((name) => `${name} team@example.com`))).toEqual(['a', 4]);
});
