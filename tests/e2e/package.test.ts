// Uses the packed package from outside the checkout. Its dependencies are linked in, so no network is needed.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { CHECKOUT, fixture, folder, write } from '../support/project.js';

const manifest = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
const TSC = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
const app = folder({ 'package.json': { type: 'module' } });
const installed = join(app, 'node_modules/code-dna');
const node = (...args) => execFileSync(process.execPath, args, { cwd: app, encoding: 'utf8' });

beforeAll(() => {
  for (const path of ['package.json', ...manifest.files])
    cpSync(join(CHECKOUT, path), join(installed, path), { recursive: true });
  node(TSC, '-p', CHECKOUT, '--noCheck', '--outDir', join(installed, 'dist/types'));
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(app, 'node_modules', name)), { recursive: true });
    symlinkSync(join(CHECKOUT, 'node_modules', name), join(app, 'node_modules', name));
  }
});

test('the command needs no development dependency, for any language or format', () => {
  const analyze = (format) =>
    node(
      join(installed, manifest.bin['code-dna']),
      'analyze',
      fixture('languages'),
      '-q',
      '--no-cache',
      '-f',
      format,
    );
  expect(JSON.parse(analyze('json')).diagnostics.filter(({ kind }) => kind === 'not-parsed')).toEqual([]);
  expect(analyze('md')).toContain('## Module Map');
  expect(analyze('html')).toContain('<script');
});

test('importing the library prints nothing, and offers exactly the documented names', () => {
  const names = (specifier) =>
    node('--input-type=module', '-e', `console.log(Object.keys(await import('${specifier}')).join(' '))`);
  expect(names('code-dna/lib')).toBe(
    'DnaError NoMatchError allocateTokenBudget analyze check computeDnaDiff estimateTokens find formatAnswer formatDnaDiff ' +
      'formatJson formatMarkdown formatYaml impact outline parseSnapshot recipeFor refs show unused\n',
  );
  expect(names('code-dna')).toBe(names('code-dna/lib'));
  expect(names('code-dna/dist/core/diff-engine.js')).toBe('computeDnaDiff formatDnaDiff\n');
});

test("the types check in a strict project that has not installed Node's", () => {
  write(app, {
    'use.ts': `
      import { analyze, type DnaOutput, formatMarkdown, type RiskEntry } from 'code-dna/lib';
      import { computeDnaDiff } from 'code-dna/dist/core/diff-engine.js';
      const dna: DnaOutput = await analyze('.', { layers: [1] });
      export const risks: RiskEntry[] = dna.riskSurface;
      export const added: number = computeDnaDiff(dna, dna).summary.filesAdded;
      // @ts-expect-error a budget is no text
      formatMarkdown(dna, 'large');`,
  });
  expect(node(TSC, '--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts')).toBe('');
});
