import { describe, expect, it } from 'vitest';
import { formatJson, formatMarkdown } from '../../../src/lib.js';
import { paths } from '../../support/dna.js';
import { BACKENDS, coChanges, commitCounts, historyOf, lines, touch } from '../../support/history.js';
import { commit, git, repository, write } from '../../support/project.js';

describe.each(BACKENDS)('through %s', (_, analyze) => {
  describe('churn', () => {
    it('counts commits, fixes and authors, and dates the last change', async () => {
      const root = repository({ 'a.ts': '', 'b.ts': '' });
      for (const message of [
        'fix(core): stop a leak',
        'Avoid a crash',
        'Add a prefix to fixtures',
        'Debug',
      ]) {
        touch(root, ['a.ts'], { message, author: 'author-b' });
      }
      touch(root, ['a.ts'], { message: 'Tidy\n\nThis fixes nothing.', date: '2030-05-06T07:08:09Z' });
      const dna = await analyze(root);
      expect(dna.history).toMatchObject({ status: 'available', commitsRead: 6 });
      expect(historyOf(dna, 'a.ts')).toMatchObject({ fixCount: 2, ownerShare: 0.67 });
      expect(dna.hotFiles).toMatchObject([
        {
          path: 'a.ts',
          commitCount: 6,
          authorCount: 2,
          owner: 'author-b',
          lastModified: '2030-05-06T07:08:09.000Z',
          reason: '6 commits by 2 authors, 2 fixes',
        },
        { path: 'b.ts', commitCount: 1 },
      ]);
    });

    it('keeps tests, deleted files and untracked files out of the hot files', async () => {
      const root = repository({ 'a.ts': '' });
      for (let turn = 0; turn < 2; turn++) touch(root, ['tests/a.test.ts', 'gone.ts']);
      commit(root, { 'gone.ts': null });
      write(root, { 'new.ts': '' });
      expect((await analyze(root)).hotFiles.map(({ path }) => path)).toEqual(['a.ts']);
    });

    it('gives a name with accents, Chinese characters or spaces the path that the skeleton does', async () => {
      const names = ['café/résumé.ts', 'my folder/a b.ts', '模块/文件.ts'];
      const root = repository();
      touch(root, names);
      const dna = await analyze(root);
      expect(Object.keys(commitCounts(dna))).toEqual(names);
      expect(paths(dna).sort()).toEqual(names);
    });

    it('reads no more commits than the config or the option allows', async () => {
      const root = repository({ '.codedna.yaml': 'git:\n  max_commits: 2\n' });
      for (let turn = 0; turn < 4; turn++) touch(root, ['a.ts']);
      expect(commitCounts(await analyze(root))).toEqual({ 'a.ts': 2 });
      expect(commitCounts(await analyze(root, { gitDepth: 3 }))).toEqual({ 'a.ts': 3 });
    });
  });

  describe('moves', () => {
    it('make one history under the new path', async () => {
      const root = repository({ 'old/a.ts': lines(20) });
      commit(root, { 'old/a.ts': lines(21) });
      commit(root, { 'old/a.ts': null, 'new/b.ts': lines(22) });
      commit(root, { 'new/b.ts': lines(23) });
      expect(commitCounts(await analyze(root))).toEqual({ 'new/b.ts': 4 });
    });

    it('leave nothing to a new file that takes the old name', async () => {
      const root = repository({ 'a.ts': lines(20) });
      commit(root, { 'a.ts': null, 'b.ts': lines(20) }, { author: 'mover[bot]', email: 'mover@example.com' });
      commit(root, { 'b.ts': null, 'c.ts': lines(20) });
      touch(root, ['a.ts']);
      expect(commitCounts(await analyze(root))).toEqual({ 'a.ts': 1, 'c.ts': 2 });
    });

    it('take in an edit that a branch made under the old name', async () => {
      const root = repository({ 'a.ts': lines(20) });
      git(root, ['branch', 'side']);
      commit(root, { 'a.ts': null, 'b.ts': lines(20) });
      git(root, ['checkout', '-q', 'side']);
      commit(root, { 'a.ts': lines(21) });
      git(root, ['checkout', '-q', 'main']);
      git(root, ['merge', '-q', '--no-edit', 'side']);
      expect(commitCounts(await analyze(root))).toEqual({ 'b.ts': 3 });
    });
  });

  describe('owners', () => {
    it('are people: identities are joined, and bots and merges do not count', async () => {
      const root = repository({ '.mailmap': '# people\nauthor-b <b@example.com> <alias@old.example.com>\n' });
      for (let turn = 0; turn < 2; turn++) {
        touch(root, ['a.ts'], { author: 'author-b', email: 'b@example.com' });
        touch(root, ['a.ts'], { author: 'alias', email: 'ALIAS@old.example.com' });
      }
      for (let turn = 0; turn < 3; turn++) {
        touch(root, ['a.ts'], { author: 'dependabot[bot]', email: 'support@example.com' });
        touch(root, ['a.ts'], { author: 'Release Bot', email: 'release@example.com' });
        git(root, ['checkout', '-q', '-B', 'side']);
        touch(root, ['a.ts'], { author: 'turbot' });
        git(root, ['checkout', '-q', 'main']);
        git(root, ['merge', '-q', '--no-ff', '--no-edit', 'side'], { GIT_AUTHOR_NAME: 'Merger' });
      }
      const expected = { owner: 'author-b', commitCount: 7, authorCount: 2 };
      expect(historyOf(await analyze(root), 'a.ts')).toMatchObject(expected);
    });

    it('are never given by e-mail address', async () => {
      const root = repository();
      touch(root, ['a.ts'], { author: 'author-c@example.com', email: 'author-c@example.com' });
      const dna = await analyze(root);
      expect(historyOf(dna, 'a.ts').owner).toBe('author-c');
      expect(formatJson(dna) + formatMarkdown(dna)).not.toContain('example.com');
    });

    it('go by lines for as many of the hottest files as max_blame_files says', async () => {
      const root = repository();
      commit(root, { 'old.ts': lines(18), 'b.ts': lines(18, 'b') }, { author: 'Writer' });
      commit(root, { 'old.ts': null, 'a.ts': lines(18) }, { author: 'Editor' });
      for (const count of [19, 20]) {
        commit(root, { 'a.ts': lines(count), 'b.ts': lines(count, 'b') }, { author: 'Editor' });
      }
      expect(historyOf(await analyze(root), 'a.ts').owner).toBe('Editor');
      write(root, { '.codedna.yaml': 'git:\n  max_blame_files: 1\n' });
      const dna = await analyze(root);
      expect(dna.hotFiles.map(({ owner }) => owner)).toEqual(['Writer', 'Editor']);
      expect(historyOf(dna, 'a.ts').ownerShare).toBe(0.9);
    });
  });

  describe('coupling', () => {
    it('joins files that change together again and again', async () => {
      const root = repository();
      for (let turn = 0; turn < 3; turn++) touch(root, ['a.ts', 'b.ts']);
      for (let turn = 0; turn < 2; turn++) touch(root, ['a.ts', 'c.ts']);
      touch(root, ['b.ts']);
      const expected = [{ files: ['a.ts', 'b.ts'], count: 3, confidence: 0.75, commits: [5, 4] }];
      expect((await analyze(root)).history.coChanges).toEqual(expected);
    });

    it('does not come of reformatting', async () => {
      const root = repository();
      const others = Array.from({ length: 498 }, (_, index) => `docs/page-${index}.md`);
      for (let turn = 0; turn < 2; turn++) touch(root, ['a.ts', 'b.ts']);
      touch(root, ['a.ts', 'b.ts', ...others]);
      expect(coChanges(await analyze(root))).toEqual([]);
    });

    it('looks back from the newest commit for as many days as coupling_window says', async () => {
      const root = repository();
      for (const day of [1, 2, 3]) touch(root, ['a.ts', 'b.ts'], { date: `2020-01-0${day}T00:00:00Z` });
      for (const day of [1, 2, 3]) touch(root, ['c.ts', 'd.ts'], { date: `2020-06-0${day}T00:00:00Z` });
      expect(coChanges(await analyze(root))).toEqual(['a.ts + b.ts 3', 'c.ts + d.ts 3']);
      write(root, { '.codedna.yaml': 'git:\n  coupling_window: 30\n' });
      expect(coChanges(await analyze(root))).toEqual(['c.ts + d.ts 3']);
    });
  });
});
