import { expect, it } from 'vitest';
import { analyze, formatMarkdown } from '../../src/lib.js';
import { namedPaths } from '../bench/backtest/measures.js';
import { lines } from '../support/history.js';
import { commit, repository } from '../support/project.js';

const modules = (count: number, length: number, pathOf: (index: number) => string) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [pathOf(index), lines(length)]));

it('names large and lately changed files when not all fit', async () => {
  const root = repository({ ...modules(400, 5, (index) => `src/part${index}.ts`), 'src/vast.ts': lines(90) });
  for (const length of [4, 5]) commit(root, { 'src/part399.ts': lines(length) });
  const markdown = formatMarkdown(await analyze(root, { layers: [1, 2] }), 500);
  expect(markdown).toMatch(/- src\/ .* vast\.ts .*part399\.ts .*part0\.ts .*\+\d+/);
});

it('does not list hundreds of sibling folders ahead of the largest files', async () => {
  const together = modules(60, 30, (index) => `src/core/part${index}.ts`);
  const apart = modules(200, 12, (index) => `src/plugins/group${index}/internal/adapter.ts`);
  const dna = await analyze(repository({ ...together, ...apart }), { layers: [1] });
  const markdown = formatMarkdown(dna, 3000);
  expect(namedPaths(markdown, Object.keys(together)).size).toBe(60);
});
