import { expect, it } from 'vitest';
import { formatAnswer, impact } from '../../src/lib.js';
import { commit, folder, repository } from '../support/project.js';

const PROJECT = {
  'src/pay.ts': '// @dna-rule Amounts are in cents.\nexport function charge() {}\n',
  'src/till.ts': "import { charge } from './pay';\nexport const close = () => charge();\n",
  'src/main.ts': "import { close } from './till';\nclose();\n",
  'src/receipt.ts': 'export const width = 1;\n',
  'tests/main.test.ts': "import '../src/main';\n",
  'tests/pay.test.ts': "import { charge } from '../src/pay';\ncharge();\n",
  'tests/receipt.test.ts': "import '../src/receipt';\n",
};

it('tells of importers, tests, partners, owner, risk and notes', async () => {
  const root = repository(PROJECT);
  for (const n of [1, 2, 3, 4]) {
    const edits = ['src/pay.ts', 'src/till.ts', 'src/receipt.ts'].map((path) => [
      path,
      `${PROJECT[path]}// ${n}\n`,
    ]);
    commit(root, Object.fromEntries(edits), { author: 'author-b' });
  }
  const answer = await impact(root, 'src/pay.ts');
  expect(answer).toMatchObject({
    files: [{ path: 'src/pay.ts', owner: 'author-b', commits: 5 }],
    notes: [{ kind: 'rule', text: 'Amounts are in cents.' }],
    importers: [{ path: 'src/till.ts', distance: 1, names: ['charge'] }],
    transitiveImporters: [{ path: 'src/main.ts', distance: 2 }],
    tests: [{ path: 'tests/pay.test.ts' }, { path: 'tests/main.test.ts', distance: 3 }],
  });
  const text = formatAnswer(answer);
  expect(text).toContain(answer.files[0].risk.factors[0].description);
  expect(text).toMatch(
    /src\/receipt\.ts: \d commits, no import between them\n {2}src\/till\.ts: \d commits\n/,
  );
});

it('takes several files, and does not count them as their own importers', async () => {
  const { importers, tests } = await impact(folder(PROJECT), ['src/pay.ts', 'src/till.ts']);
  expect(importers.map(({ path }) => path)).toEqual(['src/main.ts']);
  expect(tests).toHaveLength(2);
});

it('says when nothing depends on a file', async () => {
  const text = formatAnswer(await impact(folder({ 'a.py': 'x = 1' }), 'a.py'));
  expect(text).toContain('Direct importers: none');
  expect(text).not.toMatch(/Tests.*none/);
  expect(text).toMatch(/^May be missed: /m);
});
