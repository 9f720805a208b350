import { afterEach, expect, test, vi } from 'vitest';
import { analyze } from '../../src/lib.js';
import { LIMITS } from '../../src/model/limits.js';
import { analyzeFiles, diagnostics, exported, paths } from '../support/dna.js';
import { folder } from '../support/project.js';

afterEach(() => vi.restoreAllMocks());

test('a source file over 2 MB is listed and not parsed', async () => {
  const dna = await analyzeFiles({ 'big.py': 'def f(): pass\n'.repeat(160_000), 'small.py': 'import big\n' });
  expect([paths(dna), exported(dna, 'big.py'), dna.dependencies.edges.length]).toEqual([
    ['big.py', 'small.py'],
    [],
    1,
  ]);
  expect(diagnostics(dna, 'not-parsed')).toMatchObject([{ path: 'big.py', message: 'it is over 2 MB' }]);
});

test('a parse is not given up for the time that a busy machine takes', async () => {
  const root = folder({ 'slow.py': 'def f(): pass\n'.repeat(2000) });
  let clock = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (clock += 3000));
  const dna = await analyze(root, { cache: false });
  expect(diagnostics(dna, 'not-parsed')).toEqual([]);
  expect(exported(dna, 'slow.py')).toContain('f');
});

test('a config over 1 MB is refused', async () => {
  await expect(analyzeFiles({ '.codedna.yaml': '# padding\n'.repeat(110_000) })).rejects.toThrow(
    /\.codedna\.yaml is over the limit of 1 MB/,
  );
});

test('a tree over the limit of source files is refused, with the remedy', async () => {
  vi.spyOn(LIMITS, 'sourceFiles', 'get').mockReturnValue(2);
  await expect(analyzeFiles({ 'a.py': '', 'b.py': '', 'c.py': '' })).rejects.toThrow(
    /3 source files, over the limit of 2.*--scope/,
  );
});
