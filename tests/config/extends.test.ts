import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyze, formatJson, formatMarkdown, parseSnapshot } from '../../src/lib.js';
import { paths } from '../support/dna.js';
import { commit, folder, repository } from '../support/project.js';

const SOURCES = { 'app/ui/a.ts': '', 'app/db/b.ts': '', 'app/old/c.ts': '', 'app/tmp/d.ts': '' };
const project = (files) => join(folder({ ...SOURCES, ...files }), 'app');
const failure = (files) => analyze(project(files)).then(String, (error) => error.message);

test('rules, notes and what is left out add up, and the project has the last word', async () => {
  const dna = await analyze(
    project({
      'team/base.yml':
        'ignore: old\nnotes: Prices are in cents.\ngit: {max_commits: 7}\noutput: {token_budget: 900}\n',
      'team/web.yaml':
        'extends: base.yml\nrules:\n  - from: ui/**\n    not_to: db/**\n    reason: Use the service.\n',
      'app/.codedna.yaml':
        'extends: [../team/web.yaml, ../team/base.yml]\nignore: tmp\noutput: {token_budget: 2000}\nrules: [{no_cycles: yes}]\n',
    }),
  );
  expect(paths(dna)).toEqual(['db/b.ts', 'ui/a.ts']);
  expect(dna.settings).toMatchObject({ gitDepth: 7, tokenBudget: 2000 });
  expect(parseSnapshot(formatJson(dna)).rules).toEqual([
    { from: ['ui/**'], notTo: ['db/**'], reason: 'Use the service.', path: '../team/web.yaml', line: 3 },
    { from: [], notTo: [], noCycles: true, path: '.codedna.yaml', line: 4 },
  ]);
  const [, conventions] = formatMarkdown(dna).split('## Conventions');
  expect(conventions).toContain(
    '- Rule: ui/ must not import db/: Use the service.\n- Rule: no import cycles\n',
  );
  expect(conventions).toContain('Prices are in cents.');
});

test('a revision reads the extended file as it was', async () => {
  const root = repository({
    '.codedna.yaml': 'extends: ci/base.yaml',
    'ci/base.yaml': 'notes: Then.',
    'a.ts': '',
  });
  commit(root, { 'ci/base.yaml': 'notes: Now.' });
  expect((await analyze(root, { ref: 'HEAD~1' })).notes).toMatchObject([
    { text: 'Then.', path: 'ci/base.yaml' },
  ]);
});

test.each([
  ['extends: gone.yaml', {}, '.codedna.yaml, line 1: extends names gone.yaml, which does not exist.'],
  [
    'extends: a.yaml',
    { 'app/a.yaml': '\nextends: .codedna.yaml' },
    'a.yaml, line 2: extends goes round in a loop: .codedna.yaml → a.yaml → .codedna.yaml.',
  ],
  ['extends: https://example.com/a.yaml', {}, 'must name a file on this machine'],
  ['extends: ../.env', { '.env': 'A=1' }, 'must name a .yaml or .yml file'],
  [
    'extends: a.yaml',
    { 'app/a.yaml': '\noutput:\n  filename: ../x.md' },
    'a.yaml, line 3: output.filename must name a file inside',
  ],
  ['rules:\n  - from: ui\n    notto: db', {}, 'line 2: rules.0 needs not_to or no_cycles.'],
  ['rules:\n  - not_to: db', {}, 'line 2: rules.0 needs from beside not_to.'],
])('%j is refused', async (own, others, message) => {
  expect(await failure({ 'app/.codedna.yaml': own, ...others })).toContain(message);
});

test.each([
  'hunter2',
  'hunter2: x\nnotes: hunter2',
  'git:\n  max_commits: hunter2',
  'languages:\n  hunter2: hunter2',
  'rules:\n  - hunter2: x',
  'notes: *hunter2',
  'notes: |hunter2\n',
])('nothing is quoted from a file outside the project that holds %j', async (text) => {
  const message = await failure({ 'app/.codedna.yaml': 'extends: ../private.yaml', 'private.yaml': text });
  expect(message).toMatch(/^\.\.\/private\.yaml, line \d: /);
  expect(message).not.toContain('hunter2');
});

test('a link does not lead out of the project', async () => {
  const root = project({ 'app/.codedna.yaml': 'extends: base.yaml', 'team.yaml': 'notes: Hello.' });
  symlinkSync('../team.yaml', join(root, 'base.yaml'));
  await expect(analyze(root)).rejects.toThrow('a link out of the project');
});
