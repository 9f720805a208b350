import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { folder, repository, write } from '../support/project.js';

const root = repository({
  '.codedna.yaml': 'rules:\n  - from: ui\n    not_to: db\n    reason: "Ask the\\e[2J\\nservice."\n',
  'AGENTS.md': '# Shop\n\nThe till is `ui/till.ts`.\n',
  'ui/cart.ts': "import '../db/rows';\n",
  'db/rows.ts': '',
});

test('each finding is one line, and any finding exits 1', () => {
  expect(cli(['check'], { cwd: root })).toEqual({
    status: 1,
    stderr: '',
    stdout:
      'AGENTS.md:3: ui/till.ts does not exist\n' +
      'ui/cart.ts:1: must not use db/rows.ts: Ask the [2J service. (.codedna.yaml:2)\n' +
      '2 findings. Checked 1 context file and 1 rule.\n',
  });
});

test('JSON has what an annotation needs, for one part if asked', () => {
  const { status, stdout } = cli(['check', root, '--only', 'context', '-f', 'json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).findings).toEqual([
    {
      kind: 'missing-path',
      path: 'AGENTS.md',
      line: 3,
      message: 'ui/till.ts does not exist',
      subject: 'ui/till.ts',
    },
  ]);
});

test('it exits 0 with nothing new or nothing to check, and 2 on a revision that is none', () => {
  expect(cli(['check', '--path', root, '--since', 'HEAD'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^No new findings since \w{7} \(2 older\)\./),
  });
  expect(cli(['check', folder()])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Nothing to check/),
  });
  expect(cli(['check', root, '--since', 'nowhere'])).toMatchObject({ status: 2, stdout: '' });
});

test('a new rule makes a synced brief stale, and that brief is itself no finding', () => {
  const shop = repository({ 'ui/cart.ts': '', 'db/rows.ts': '' });
  cli(['sync', shop, '--target', 'agents']);
  write(shop, { '.codedna.yaml': 'rules: [{from: ui, not_to: db}]' });
  expect(cli(['sync', shop, '--check']).status).toBe(1);
  write(shop, { 'db/rows.ts': null });
  expect(cli(['check', shop]).stdout).toBe('No findings. Checked 1 context file and 1 rule.\n');
});
