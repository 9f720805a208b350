import { expect, test } from 'vitest';
import { analyzeFiles, symbolOf } from '../../support/dna.js';

test('counts fan-in and fan-out once a pair, and ranks by production imports', async () => {
  const { dependencies } = await analyzeFiles({
    'a.ts': "import { x } from './core.js';\nimport type { Y } from './core.js';",
    'b.ts': "import './core.js';\nimport './a.js';",
    'core.ts': '',
    'helper.ts': '',
    ...Object.fromEntries([1, 2, 3].map((n) => [`tests/${n}.ts`, "import '../helper.js';"])),
  });
  const node = (path) => dependencies.nodes.find((each) => each.path === path);
  expect([node('core.ts').inDegree, node('b.ts').outDegree, node('helper.ts').inDegree]).toEqual([2, 2, 3]);
  expect(node('core.ts').pageRank).toBeGreaterThan(node('a.ts').pageRank);
  expect(node('a.ts').pageRank).toBeGreaterThan(node('helper.ts').pageRank);
});

test('ranks have a mean of 1, files without an edge included', async () => {
  const { dependencies } = await analyzeFiles({ 'a.py': 'import b', 'b.py': '', 'c.py': '', 'd.py': '' });
  // b has its own share and 85% of a's, so the four are as 1, 1.85, 1 and 1.
  expect(dependencies.nodes.map(({ pageRank }) => pageRank)).toEqual([0.82, 1.53, 0.82, 0.82]);
});

test('finds a cycle of 12,000 files without overflowing the stack', async () => {
  const size = 12_000;
  const ring = Array.from({ length: size }, (_, n) => [`m${n}.py`, `import m${(n + 1) % size}\n`]);
  const { dependencies } = await analyzeFiles(Object.fromEntries(ring));
  expect(dependencies.circularDeps.map((group) => group.length)).toEqual([size]);
  expect(dependencies.cycleExamples[0]).toHaveLength(size);
});

test('a group is shown by its shortest loop, in import order', async () => {
  const { dependencies } = await analyzeFiles({
    'a.py': 'import b',
    'b.py': 'import d',
    'c.py': 'import a, b',
    'd.py': 'import c',
  });
  expect(dependencies.cycleExamples).toEqual([['b.py', 'd.py', 'c.py']]);
});

test('generated code closes no cycle', async () => {
  const cycles = async (header: string) =>
    (await analyzeFiles({ 'a.py': 'import b', 'b.py': `${header}\nimport a` })).dependencies.circularDeps;
  expect([await cycles('# @generated'), await cycles('')]).toEqual([[], [['a.py', 'b.py']]]);
});

test("a barrel's private import does not hide the namesake that it passes on", async () => {
  const dna = await analyzeFiles({
    'base.ts': 'export function model() {}',
    'own.ts': 'export function model() {}',
    'index.ts': "import { model } from './own.js';\nexport * from './base.js';\nmodel();",
    'user.ts': "import { model } from './index.js';",
  });
  expect(['base.ts', 'own.ts'].map((path) => symbolOf(dna, path, 'model').uses)).toEqual([1, 1]);
});

test('a symbol is used by the files that reach it through re-exports', async () => {
  const dna = await analyzeFiles({
    'core.ts': 'export function used() {}\nexport function idle() {}',
    'index.ts': "export * from './core.js';",
    'a.ts': "import { used } from './index.js';",
    'b.ts': "import { used as run } from './core.js';",
  });
  expect([symbolOf(dna, 'core.ts', 'used').uses, symbolOf(dna, 'core.ts', 'idle').uses]).toEqual([
    2,
    undefined,
  ]);
});
