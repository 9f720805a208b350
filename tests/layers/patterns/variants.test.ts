import { describe, expect, it } from 'vitest';
import { analyzeFiles, fileOf } from '../../support/dna.js';

const SENTENCE = 'Kiln is a timer for firing clay pots.';

describe('the description', () => {
  it.each([
    ['README.md', `<p><a href="a">Site</a> | <a href="b">Forum</a></p>\n<p>${SENTENCE}</p>`],
    ['README.md', `Kiln\n====\n[![ci][a]][b]\n${SENTENCE}`],
    ['README.md', `---\nlayout: home\n---\n# Kiln\n\n${SENTENCE}`],
    ['README.org', `#+title: Kiln\n\n${SENTENCE}`],
  ])('is found in %s %#', async (name, text) => {
    expect((await analyzeFiles({ [name]: text, 'a.c': 'int a;' })).metadata.description).toBe(SENTENCE);
  });
});

it('names Standard alone where RuboCop is set up beside it', async () => {
  const dna = await analyzeFiles({
    Gemfile: '',
    '.rubocop.yml': 'require: standard',
    '.standard.yml': 'fix: true',
    'lib/a.rb': 'A = 1',
  });
  expect(dna.conventions.formatters.map(({ name }) => name)).toEqual(['standard']);
});

describe('what is no production code', () => {
  it('is told by its name or its header', async () => {
    const files = {
      'src/grammar.c': ['/* A Bison parser, made by GNU Bison 3.5. */', 'generated'],
      'src/glazes.ts': ['// This file was written by mix.js. Changes will be lost.', 'generated'],
      'src/cones.rb': ['# Do not edit: produced by rake cones', 'generated'],
      'src/heat.ts': ['// Written by the firing team. Ask before a change.', 'production'],
      'src/bench_heat.c': ['int a;', 'benchmark'],
      'Try.playground/Contents.swift': ['let a = 1', 'example'],
      'Package.swift': ['import PackageDescription', 'tooling'],
      'Snippets/Fire.swift': ['let a = 1', 'example'],
      'xtask/src/main.rs': ['fn main() {}', 'tooling'],
      'dangerfile.ts': ['', 'tooling'],
      'build.mjs': ["import 'esbuild';", 'tooling'],
      'tasks.py': ['import celery', 'production'],
      'packages/test/index.ts': ['', 'production'],
    };
    const dna = await analyzeFiles({
      ...Object.fromEntries(Object.entries(files).map(([path, [text]]) => [path, `${text}\n`])),
      'packages/test/package.json': { name: '@kiln/test', version: '1.0.0', main: 'index.ts' },
    });
    for (const [path, [, category]] of Object.entries(files))
      expect(fileOf(dna, path).category, path).toBe(category);
  });

  it('leaves the imports of a loose script out of the external packages', async () => {
    const scripts = { 'chart_firings.py': 'import seaborn', 'server.py': 'import flask' };
    const own = Object.fromEntries([...'abcde'].map((name) => [`kiln/${name}.py`, 'import attrs']));
    const names = async (files: Record<string, string>) =>
      (await analyzeFiles(files)).dependencies.external.map(({ name }) => name);
    expect(await names({ ...scripts, ...own })).toEqual(['attrs', 'flask']);
    expect(await names(scripts)).toEqual(['flask', 'seaborn']);
  });
});
