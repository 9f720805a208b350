import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { folder, git, repository, write } from '../support/project.js';

const CODE = { 'src/cart.ts': 'export const total = 1;\n' };
const sync = (root, ...args) => cli(['sync', root, ...args]);
const read = (root, path) => readFileSync(join(root, path), 'utf8');

test('Gemini CLI, Windsurf, Cline and Kiro each get a file that they always load', () => {
  const root = folder(CODE);
  expect(sync(root, '--target', 'gemini,windsurf,cline,kiro')).toMatchObject({ status: 0, stderr: '' });
  expect(read(root, '.windsurf/rules/code-dna.md')).toMatch(/^---\ntrigger: always_on\n---\n.*cart\.ts/s);
  expect(read(root, '.kiro/steering/code-dna.md')).toMatch(/^---\ninclusion: always\n---\n.*cart\.ts/s);
  for (const path of ['GEMINI.md', '.clinerules/code-dna.md']) expect(read(root, path)).toContain('cart.ts');
  sync(root, '--remove');
  expect(readdirSync(root)).toEqual(['src']);
});

test('the brief goes where the project keeps its rules already', () => {
  const root = folder({ ...CODE, '.clinerules': 'Ours\n', '.devin/rules/team.md': 'Ours\n' });
  sync(root, '--target', 'windsurf,cline');
  expect(read(root, '.clinerules')).toMatch(/^Ours\n.*cart\.ts/s);
  expect(read(root, '.devin/rules/code-dna.md')).toMatch(/always_on.*cart\.ts/s);
});

test('a link that was checked out as text is followed', () => {
  const root = folder({ ...CODE, 'docs/guide.md': 'Ours\n', 'CLAUDE.md': 'docs/guide.md' });
  sync(root, '--target', 'claude');
  expect([read(root, 'CLAUDE.md'), read(root, 'docs/guide.md')]).toEqual([
    'docs/guide.md',
    expect.stringContaining('cart.ts'),
  ]);
});

test('a CLAUDE.md that imports the brief gets no second one', () => {
  const root = folder({ ...CODE, 'CLAUDE.md': '@AGENTS.md\n' });
  expect(sync(root, '--target', 'claude,agents').stderr).toContain('would load twice');
  expect([read(root, 'CLAUDE.md'), read(root, 'AGENTS.md')]).toEqual([
    '@AGENTS.md\n',
    expect.stringContaining('cart.ts'),
  ]);
});

test('a new CLAUDE.md imports the AGENTS.md that it would hide', () => {
  const root = folder({ ...CODE, 'AGENTS.md': 'Ours\n' });
  sync(root, '--target', 'claude');
  expect(read(root, 'CLAUDE.md')).toMatch(/^@AGENTS\.md$/m);
  sync(root, '--remove');
  expect(existsSync(join(root, 'CLAUDE.md'))).toBe(false);
});

test.each([
  [{ 'AGENTS.override.md': 'Mine\n' }, 'Codex reads AGENTS.override.md in place of AGENTS.md'],
  [{ 'AGENTS.md': 'A rule.\n'.repeat(4100) }, 'Codex reads at most 32,768 bytes'],
])('says when Codex will not see the brief: %#', (files, warning) => {
  expect(sync(folder({ ...CODE, ...files }), '--target', 'agents').stderr).toContain(warning);
});

test('a read-only file stops every write', () => {
  const root = folder({ ...CODE, 'GEMINI.md': 'Ours\n' });
  chmodSync(join(root, 'GEMINI.md'), 0o444);
  expect(sync(root, '--target', 'claude,gemini')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('read-only'),
  });
  expect([read(root, 'GEMINI.md'), existsSync(join(root, 'CLAUDE.md'))]).toEqual(['Ours\n', false]);
});

test('--tracked leaves out a scratch file until it is staged', () => {
  const root = repository(CODE);
  sync(root, '--target', 'agents');
  write(root, { 'src/trial.ts': 'export const trial = 1;\n' });
  expect(sync(root, '--check')).toMatchObject({ status: 1, stderr: expect.stringContaining('src/trial.ts') });
  expect(sync(root, '--check', '--tracked').status).toBe(0);
  git(root, ['add', 'src']);
  expect(sync(root, '--check', '--tracked').status).toBe(1);
});

test('--packages keeps a brief in each workspace package', () => {
  const root = repository({
    'package.json': { name: 'shop', workspaces: ['packages/*'] },
    'packages/api/package.json': { name: 'api' },
    'packages/api/server.ts': 'export const serve = 1;\n',
    'packages/web/package.json': { name: 'web' },
    'packages/web/page.ts': 'export const page = 1;\n',
  });
  sync(root, '--packages', '--target', 'agents,copilot');
  expect(read(root, 'packages/api/AGENTS.md')).toContain('server.ts');
  expect(read(root, 'packages/api/AGENTS.md')).not.toContain('page.ts');
  expect(existsSync(join(root, 'packages/api/.github'))).toBe(false);
  write(root, { 'packages/web/menu.ts': '' });
  expect(sync(root, '--packages', '--check').stdout).toMatch(
    /api.AGENTS\.md: fresh\n.*web.AGENTS\.md: stale/,
  );
  git(root, ['clean', '-qf', 'packages/web/menu.ts']);
  sync(root, '--packages', '--remove');
  expect(git(root, ['status', '--porcelain'])).toBe('');
});
