// Runs code-dna on its own source: the rules of .codedna.yaml, and what such rules cannot say.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyze, check } from '../../src/lib.js';
import { paths } from '../support/dna.js';
import { CHECKOUT } from '../support/project.js';

const dna = await analyze(join(CHECKOUT, 'src'), { layers: [1] });
const { edges } = dna.dependencies;
const matching = (pattern) =>
  paths(dna).filter((path) => pattern.test(readFileSync(join(CHECKOUT, 'src', path), 'utf8')));
const outside = (folder, files) => files.filter((path) => !path.startsWith(folder));

test('the source is read in full', () => {
  expect(dna.diagnostics).toEqual([]);
  expect(edges.length).toBeGreaterThan(paths(dna).length);
});

test('the rules of .codedna.yaml hold, and each names something', async () => {
  const result = await check(CHECKOUT, { only: 'rules' });
  expect(result).toMatchObject({ findings: [], diagnostics: [] });
  expect(result.rules).toBeGreaterThan(0);
});

test('every ecosystem is registered', () => {
  const inEcosystem = /^ecosystems\/(?!shared\/)[^/]+\//;
  const reaching = edges.filter(({ to }) => inEcosystem.test(to));
  const registered = reaching.filter(({ from }) => from === 'ecosystems/registry.ts').map(({ to }) => to);
  const folders = new Set(paths(dna).flatMap((path) => inEcosystem.exec(path) ?? []));
  expect(registered.sort()).toEqual([...folders].map((folder) => `${folder}index.ts`).sort());
});

test('only cli prints', () => {
  expect(outside('cli/', matching(/\bconsole\.\w+\(|process\.std(out|err)\.write/))).toEqual([]);
});

test('the readers and linkers of frameworks load on first use', () => {
  const loadedAtOnce = new Set(['frameworks/registry.ts']);
  for (const path of loadedAtOnce)
    for (const { from, to, type } of edges) if (from === path && type !== 'dynamic') loadedAtOnce.add(to);
  const code = matching(/^export (const|(async )?function) (read|readText|createLinker)\b/m);
  expect(code.length).toBeGreaterThan(0);
  expect(loadedAtOnce).toContain('frameworks/ruby/rails/index.ts');
  expect(code.filter((path) => loadedAtOnce.has(path))).toEqual([]);
});
