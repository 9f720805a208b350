// Holds the import rules of docs/architecture.md by running code-dna on its own source.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyze } from '../../src/lib.js';
import { paths } from '../support/dna.js';
import { CHECKOUT } from '../support/project.js';

/** A part imports only from the rows above its own. */
const ORDER = [
  ['model'],
  ['agents'],
  ['host'],
  ['ecosystems'],
  ['languages'],
  ['frameworks'],
  ['reading'],
  ['config'],
  ['run'],
  ['layers'],
  ['search'],
  ['analyze.ts'],
  ['diff', 'queries'],
  ['formats'],
  ['sync'],
  ['hooks'],
  ['diff-engine.ts'],
  ['lib.ts'],
  ['mcp'],
  ['cli'],
];

const dna = await analyze(join(CHECKOUT, 'src'), { layers: [1] });
const { edges, circularDeps } = dna.dependencies;
const partOf = (path) =>
  path
    .split('/')
    .slice(0, path.startsWith('layers/') ? 2 : 1)
    .join('/');
const rankOf = (path) => ORDER.findIndex((row) => row.includes(path.split('/')[0]));
const matching = (pattern) =>
  paths(dna).filter((path) => pattern.test(readFileSync(join(CHECKOUT, 'src', path), 'utf8')));
const outside = (folder, files) => files.filter((path) => !path.startsWith(folder));

test('the source is read in full', () => {
  expect(dna.diagnostics).toEqual([]);
  expect(edges.length).toBeGreaterThan(paths(dna).length);
  expect(paths(dna).filter((path) => rankOf(path) < 0)).toEqual([]);
});

test('imports point up the list, and layers do not import each other', () => {
  expect(edges.filter(({ from, to }) => partOf(from) !== partOf(to) && rankOf(to) >= rankOf(from))).toEqual(
    [],
  );
});

test('every ecosystem is registered, and the layers reach one only through the registry', () => {
  const inEcosystem = /^ecosystems\/(?!shared\/)[^/]+\//;
  const reaching = edges.filter(({ to }) => inEcosystem.test(to));
  expect(reaching.filter(({ from }) => from.startsWith('layers/'))).toEqual([]);
  const registered = reaching.filter(({ from }) => from === 'ecosystems/registry.ts').map(({ to }) => to);
  const folders = new Set(paths(dna).flatMap((path) => inEcosystem.exec(path) ?? []));
  expect(registered.sort()).toEqual([...folders].map((folder) => `${folder}index.ts`).sort());
});

test('there is no cycle at run time', () => {
  expect(circularDeps).toEqual([]);
});

test('only host touches files and programs, and only cli prints', () => {
  expect(outside('host/', matching(/from '(node:(fs|child_process)|chokidar)/))).toEqual([]);
  expect(outside('cli/', matching(/\bconsole\.\w+\(|process\.std(out|err)\.write/))).toEqual([]);
});

test('frameworks are reached through their registry, and their code loads on first use', () => {
  const isOfOne = (path) => /^frameworks\/(?!shared\/)[^/]+\//.test(path);
  const isDescriptor = (path) => /^frameworks\/(.+\/index|registry)\.ts$/.test(path);
  const toOne = edges.filter(({ to }) => isOfOne(to));
  expect(toOne.length).toBeGreaterThan(0);
  expect(toOne.filter(({ from }) => !isOfOne(from) && from !== 'frameworks/registry.ts')).toEqual([]);
  expect(
    toOne.filter(({ from, to, type }) => isDescriptor(from) && !isDescriptor(to) && type !== 'dynamic'),
  ).toEqual([]);
});
