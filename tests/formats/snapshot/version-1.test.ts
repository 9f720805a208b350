// The samples stand for files that users have stored. They are never regenerated: every release must open them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import {
  computeDnaDiff,
  formatDnaDiff,
  formatMarkdown,
  formatYaml,
  parseSnapshot,
} from '../../../src/lib.js';
import { functions, snapshots } from '../../diff/compare.js';
import { CHECKOUT } from '../../support/project.js';

const sample = (name: string) => readFileSync(join(CHECKOUT, 'fixtures/snapshots/version-1', name));

it.each(['dna.yaml', 'dna.json'])('opens the version 1 sample %s whole', (name) => {
  const dna = parseSnapshot(sample(name));
  expect(dna).toEqual(JSON.parse(sample('dna.json').toString()));
  expect(parseSnapshot(formatYaml(dna))).toEqual(dna);
  expect(formatDnaDiff(computeDnaDiff(dna, parseSnapshot(sample('dna.yaml'))))).toBe(
    'No structural changes.\n',
  );
  expect(formatMarkdown(dna)).toContain('Amounts are whole cents');
});

it('does not take what the first release measured otherwise, or could not read, for a change', async () => {
  const project = {
    'src/a.ts': functions('a'),
    'src/b.ts': `import { a } from './a.js';\n${functions('b')}`,
  };
  const [{ interfaces: _, ...before }, after] = await snapshots(project, { 'lib/c.dart': 'void c() {}\n' });
  expect(parseSnapshot(sample('dna.json')).interfaces).toBeUndefined();
  expect(before.riskSurface).not.toEqual([]);
  const riskSurface = before.riskSurface.map((entry) => ({ ...entry, score: entry.score + 20 }));
  expect(computeDnaDiff({ ...before, riskSurface }, after)).toMatchObject({
    warnings: [expect.stringContaining('from an earlier code-dna')],
    fileChanges: { added: [] },
    riskChanges: [],
  });
});
