import { dump, load } from 'js-yaml';
import { expect, test } from 'vitest';
import { formatYaml, parseSnapshot } from '../../src/lib.js';
import { analyzeFiles } from '../support/dna.js';

const functions = Array.from({ length: 900 }, (_, n) => `def sow${n}(depth: int): pass\n`).join('');
const dna = await analyzeFiles({ 'beds/north/rows.py': functions, 'beds/south.py': 'def reap(): pass\n' });
dna.metadata.description = 'one\n- two: 2\nthree:\n\n';
dna.diagnostics = [];
const plain = JSON.parse(JSON.stringify(dna));
const text = formatYaml(dna);

test('a large snapshot has the lines that js-yaml writes for the whole, and reads back the same', () => {
  expect(text.length).toBeGreaterThan(300_000);
  const { diagnostics, ...rest } = plain;
  expect(text).toBe(`${dump(rest, { noRefs: true, lineWidth: -1 })}diagnostics: []\n`);
  expect(parseSnapshot(text)).toEqual(plain);
});

test.each([
  ['a document marker and a comment', () => `---\n# kept by hand\n${text}`],
  ['a wider indent and folded lines', () => dump(plain, { indent: 4, lineWidth: 30 })],
  ['brackets', () => dump(plain, { flowLevel: 2 })],
])('a large snapshot that was saved again with %s reads the same', (_, save) => {
  expect(parseSnapshot(save())).toEqual(load(text));
});

test('damage in a large snapshot is reported with its line in the whole file', () => {
  const line = text.split('\n').length;
  expect(() => parseSnapshot(`${text}schemaVersion: 1\n`)).toThrow(`line ${line}`);
});
