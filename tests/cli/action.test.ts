import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { cli } from '../support/cli.js';
import { clone } from '../support/history.js';
import { CHECKOUT, commit, folder, git, repository } from '../support/project.js';

const RULES =
  'rules:\n  - from: ui\n    not_to: db\n    reason: Pages get 100% of their data from services.\n';

/** `main` and `topic` have each moved on since they parted, and `topic` is checked out. */
function parted() {
  const root = repository({
    'app/.codedna.yaml': RULES,
    'app/db/rows.ts': 'export const rows = 1;\nexport const spare = 2;\n',
    'app/ui/old.ts': "import '../db/rows';\n",
  });
  git(root, ['branch', 'topic']);
  const base = commit(root, { 'app/db/on-main.ts': 'export const later = 1;\n' });
  git(root, ['switch', '-q', 'topic']);
  commit(root, { 'app/db/rows.ts': 'export const rows = 1;\n', 'app/ui/a,b.ts': "\nimport '../db/rows';\n" });
  return { root, base };
}

describe('diff of a range', () => {
  const { root } = parted();
  const removed = (range: string) =>
    JSON.stringify(JSON.parse(cli(['diff', range, '-f', 'json'], { cwd: root }).stdout).fileChanges.removed);

  it('compares the ends with two dots, and starts at the merge base with three', () => {
    expect(removed('main..topic')).toContain('on-main.ts');
    expect([removed('main...topic'), removed('main...')]).toEqual(['[]', '[]']);
  });

  it.each([
    [['main..nowhere'], 'Cannot read the revision "nowhere"'],
    [['main..topic', 'HEAD'], 'names both sides already'],
    [['../old.yaml'], 'The snapshot ../old.yaml does not exist'],
  ])('refuses %s', (args, message) => {
    expect(cli(['diff', ...args], { cwd: root })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('the action', () => {
  const step = parse(readFileSync(join(CHECKOUT, 'action.yml'), 'utf8')).runs.steps.at(-1);

  function run(checkout: string, inputs: Record<string, string>) {
    const summary = join(folder({ summary: '' }), 'summary');
    const unset = Object.fromEntries(Object.keys(step.env).map((name) => [name, '']));
    const github = { GITHUB_ACTION_PATH: CHECKOUT, GITHUB_STEP_SUMMARY: summary };
    const env = { ...process.env, ...unset, ...github, PROJECT: 'app', ...inputs };
    const { status, stdout } = spawnSync('bash', ['-e', '-c', step.run], {
      cwd: checkout,
      env,
      encoding: 'utf8',
    });
    return { status, stdout, summary: readFileSync(summary, 'utf8') };
  }

  it('annotates the new breach of a pull request, in the shallow checkout that CI makes', () => {
    const { root, base } = parted();
    git(root, ['switch', '-q', '-c', 'merged', 'main']);
    git(root, ['merge', '-q', '--no-edit', 'topic']);
    const { status, stdout, summary } = run(clone(root, '--depth', '1'), {
      BASE: base,
      FAIL_ON: 'removed-export',
    });
    expect(status).toBe(1);
    expect(stdout.match(/^::.*/gm)).toEqual([
      expect.stringMatching(/^::error title=code-dna diff::failed removed-export/),
      expect.stringMatching(
        /^::error file=app\/ui\/a%2Cb\.ts,line=2,title=code-dna forbidden-import::.*100%25 of/,
      ),
    ]);
    expect(summary).toMatch(/spare.*## Context files and rules.*ui\/a,b\.ts:2/s);
  });

  it('passes the first push of a repository', () => {
    const root = repository({ 'app/a.ts': '' });
    expect(run(root, { BASE: '0'.repeat(40) })).toMatchObject({
      status: 0,
      summary: expect.stringContaining('Nothing to check'),
    });
  });
});
