import { expect, test } from 'vitest';
import { analyzeFiles, diagnostics, paths } from '../support/dna.js';

const FILES = { 'app/a.py': '', 'app/old/b.py': '', 'my notes/c.py': '', 'pages/[id].py': '' };
const configured = (config) => analyzeFiles({ ...FILES, '.codedna.yaml': config });
const warnings = (dna) => diagnostics(dna, 'config').map(({ message }) => message);

test.each([
  ['ignore: |\n  # unused\n  app/old\n\n  my notes\n', ['app/a.py', 'pages/[id].py']],
  ['scope:\n  include: |\n    app/old\n    my notes\n', ['app/old/b.py', 'my notes/c.py']],
  ['ignore:\n  - "*.py"\n  - !a.py\n', ['app/a.py']],
  ['ignore:\n  - my notes\n  - pages/\\[id\\].py\n  - not here\n', ['app/a.py', 'app/old/b.py']],
  ['scope:\n  include: "{app,pages}/*.py"\n  exclude: app\\old\n', ['app/a.py', 'pages/[id].py']],
])('%j applies without a warning', async (config, expected) => {
  const dna = await configured(config);
  expect([paths(dna), warnings(dna)]).toEqual([expected, []]);
});

test.each([
  ['ignore: app/old, my notes', '["app/old", "my notes"]'],
  ['ignore:\n  -app/old\n  -pages', '["app/old", "pages"]'],
  ['ignore:\n  - app\\old', '["app/old"]'],
  ['scope:\n  exclude: “my notes”', '["my notes"]'],
  ['rules:\n  - from: app\\old\n    not_to: pages', '["app/old"]'],
  ['rules:\n  - from: app\n    not_to: flask, django', '["flask", "django"]'],
  ['ignore:\n  - !my notes', 'needs quotes'],
])('%j draws a warning with %s', async (config, advice) => {
  expect(warnings(await configured(config))).toEqual([expect.stringContaining(advice)]);
});

test('an exception that YAML cannot read asks for quotes', async () => {
  await expect(configured('ignore:\n  - !pages/[id].py\n')).rejects.toThrow(/line 2.*needs quotes/);
});
