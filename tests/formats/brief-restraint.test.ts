// Where a line could mislead, a short brief says less.
import { describe, expect, it } from 'vitest';
import { analyze, formatMarkdown } from '../../src/lib.js';
import { analyzeFiles } from '../support/dna.js';
import { lines, touch } from '../support/history.js';
import { commit, type Files, repository } from '../support/project.js';

const SHORT = { tokenBudget: 2000 };
const briefOf = async (files: Files) => formatMarkdown(await analyzeFiles(files, SHORT));
const briefAt = async (root: string) => formatMarkdown(await analyze(root, SHORT));
const NAMES = ['oak', 'elm', 'ash', 'fir', 'yew', 'box'];
const reading = (...names: string[]) => names.map((name) => `use(process.env.${name});`).join('\n');

describe('a comment', () => {
  it.each([
    ['// Cuts logs into planks.\nimport a from "a";', true],
    ['// Cuts logs that are dry into planks.\nimport a from "a";', true],
    ['// Saws are kept sharp for planks.\nimport a from "a";', true],
    ['// Node has no support for planks.\nimport a from "a";', false],
    ['// Sets up planks inside, so it has to come first.\nimport a from "a";', false],
    ['// Old planks only.\n// eslint-disable-next-line\nimport a from "a";', false],
    ['// The planks are from:\n// elsewhere\nimport a from "a";', false],
    ['// When planks are wet, dry them.\nimport a from "a";', false],
    ['// Modified to cut wet planks.\nimport a from "a";', false],
    ['// Saws do not like planks.\nimport a from "a";', false],
    ['// width of all the planks\nexport function saw(width) {}', false],
  ])('%j tells what its file is for: %s', async (source, isTold) => {
    expect((await briefOf({ 'saw.js': source })).includes('planks')).toBe(isTold);
  });

  it('of a script is not about the folder of the same name', async () => {
    const brief = await briefOf({ 'saw.ts': '/** Types of blades. */\n\nlet a;', 'saw/a.ts': lines(3) });
    expect(brief).toContain('saw.ts (Types of blades)');
  });
});

describe('a short brief', () => {
  it.each<[string, Files, RegExp | string, RegExp?]>([
    [
      'names the variables that configure the project',
      {
        'package.json': { name: 'mill' },
        'a.js': reading('LISTEN_PID', 'MILL_HOME', 'MILL_SPEED', 'DATABASE_URL', 'inlined'),
      },
      ': DATABASE_URL, MILL_HOME, MILL_SPEED\n',
    ],
    [
      'names no variables that are read in passing',
      { 'a.js': reading('LISTEN_PID', 'COMP_WORDS') },
      'a.js',
      /Environment/,
    ],
    [
      'gives a library no services',
      { 'package.json': { name: 'mill', main: 'a.js' }, 'a.js': 'import "redis";' },
      'Entry points',
      /Services/,
    ],
    [
      'gives a library nothing to run',
      { 'package.json': { main: 'a.js', scripts: { dev: 'vite', test: 'vitest' } }, 'a.js': lines(1) },
      'npm test',
      /Run:/,
    ],
    [
      'knows a workspace by the package that the others are named after',
      {
        'package.json': { name: 'root', private: true, workspaces: ['*'] },
        'saw/package.json': { name: '@mill/saw', description: 'Cuts all logs', main: 'a.js' },
        'saw/a.js': lines(1),
        'vue/package.json': { name: '@mill/vue-saw', main: 'a.js' },
        'vue/a.js': lines(9),
      },
      'About: Cuts all logs',
      /-- root/,
    ],
    [
      'gives one of several overloads',
      { 'Saw.java': 'public class Saw { public void cut(int a) {} public void cut(long b) {} }' },
      'int a',
      /long b/,
    ],
    [
      'gives no tool that `composer install` leaves out',
      {
        'composer.json': { name: 'mill/saw' },
        'vendor-bin/phpstan/composer.json': {},
        '.github/workflows/ci.yml':
          'on: push\njobs:\n  a:\n    steps:\n      - run: vendor/bin/phpstan analyze',
        'src/Saw.php': '<?php class Saw {}',
      },
      'composer install',
      /phpstan/,
    ],
    [
      'takes no comment below the includes for a purpose',
      { 'saw.c': '#include <a.h>\n\n// Table of planks\n\nint saw;' },
      'saw.c',
      /planks/,
    ],
    [
      'gives no formatter that is only installed',
      {
        'pyproject.toml':
          '[project]\nname = "mill"\n[dependency-groups]\ndev = ["black"]\n[tool.ruff.format]\npreview = true',
        'scripts/check': '#!/bin/sh\nruff format --diff $FILES',
        'mill.py': 'a = 1',
      },
      'Formatting: ruff',
      /black/,
    ],
    [
      'gives no fuzzers as the tests',
      { 'saw.c': 'int saw;', 'tests/saw_fuzz_all.c': 'int a;' },
      'saw.c',
      /Tests:/,
    ],
    [
      'gives no service whose client is only pinned',
      { 'requirements.txt': 'paho-mqtt\npsycopg2', 'a.py': 'a = 1' },
      'Services: postgres\n',
    ],
    [
      'leads with the libraries that are most of the code',
      {
        'package.json': { description: 'The Mill monorepo', private: true, workspaces: ['*'] },
        'saw/package.json': { name: 'saw', main: 'a.js' },
        'saw/a.js': lines(40),
        'panel/package.json': {
          private: true,
          dependencies: { react: '1', saw: '*' },
          scripts: { start: 'node main.js' },
        },
        'panel/main.js': 'import "saw";',
      },
      'Entry points: saw/a.js',
      /About/,
    ],
    [
      'does not show a getter as a call',
      { 'a.ts': 'export class Saw { get width(): number { return 1; } }' },
      '`Saw.width: number`',
    ],
    [
      'runs one test in the environment of all',
      {
        'package.json': { scripts: { test: 'node --env-file=.env.test --test' } },
        'a.js': lines(1),
        'test/a.test.js': '',
      },
      'node --test --env-file=.env.test <file>',
    ],
    [
      'names the target of a link in a docstring',
      { 'a.py': '"""A list of :class:`Tool <mill.Saw>` blades."""\na = 1' },
      '(A list of Saw blades)',
    ],
    [
      'is not named after the manifest of its docs',
      {
        'package.json': { name: 'saw-docs' },
        'composer.json': { name: 'mill/saw', description: 'Cuts all logs' },
        'a.php': '<?php',
      },
      '-- mill/saw\n',
    ],
    [
      'takes no program of the tests for an entry point',
      { 'go.mod': 'module x', 'internal/saw-test/saw.go': 'package main\nfunc main() {}' },
      'saw.go',
      /application/,
    ],
    [
      'gives the file that most users of a package get',
      {
        'package.json': {
          name: 'saw',
          exports: { '.': { browser: './server.js', 'react-server': './server.js', import: './a.js' } },
        },
        'server.js': lines(1),
        'a.js': lines(1),
      },
      'Entry points: a.js',
    ],
    [
      'takes no mark of the type of modules for a package',
      {
        'package.json': { name: 'saw', main: 'a.js' },
        'a.js': lines(1),
        'cli/package.json': { type: 'module' },
        'cli/index.js': lines(1),
      },
      'Entry points: a.js (`saw`)\n',
    ],
    [
      'takes no folder on a search path for a package',
      { 'a.js': 'import "app/saw"; import "pino"; import "ky";' },
      'first: ky, pino\n',
    ],
    [
      'leads with a Go library, and not with its side programs',
      {
        'go.mod': 'module mill',
        'saw.go': '// Package mill cuts logs.\npackage mill',
        'cmd/oil/oil.go': 'package main\nfunc main() {}',
        'internal/examples/cut.go': 'package main\nfunc main() {}',
      },
      'Entry points: saw.go (`mill`), cmd/oil/oil.go (command `oil`)\n',
      /Run:/,
    ],
    [
      'gives no formatter without a path',
      {
        'package.json': { devDependencies: { prettier: '3' } },
        'a.js': lines(1),
        'CONTRIBUTING.md': '```sh\nnpx prettier --write\n```',
      },
      'npm install',
      /--write`/,
    ],
    [
      'cuts a purpose before a whole clause',
      {
        'a.py':
          '"""A simple stack of dried planks of any wood, in which the oldest plank always lies at the very top."""\na = 1',
      },
      'of any wood)',
    ],
    [
      'leaves no bracket open',
      { 'a.py': '"""Pipes for sawdust (... or chips)."""\na = 1' },
      '(Pipes for sawdust)',
    ],
    [
      'takes no call for feedback for a description',
      { 'a.py': 'a = 1', 'README.md': 'Saw is growing and we would love to hear from you.' },
      'a.py',
      /About/,
    ],
    [
      'takes no resource for a program or a package',
      {
        'mill/saw.py': 'a = 1',
        'mill/resources/main.go': 'package main\nfunc main() {}',
        'mill/resources/package.json': { description: 'Stands in for nothing' },
      },
      'saw.py',
      /Entry points|Stands in/,
    ],
    [
      'does not cut a purpose in the middle of a clause',
      {
        'a.py':
          '"""Stacks of dried planks of any kind of wood, the oldest of which always lie at the very top."""\na = 1',
      },
      'a.py',
      /oldest( of)?\)/,
    ],
    [
      'does not call a config generated for the banner in it',
      {
        'a.js': lines(1),
        'esbuild.config.js':
          'const banner = `\n/**\n * DO NOT EDIT THIS FILE\n * The code in this file is generated from files in ./src/\n */`;',
      },
      'a.js',
      /do not edit/,
    ],
    [
      'knows a set of libraries by its core',
      {
        'core/package.json': { name: '@mill/core', description: 'Cuts all logs', main: 'a.js' },
        'core/a.js': lines(1),
        'panel/package.json': { name: '@mill/panel', main: 'a.js', dependencies: { '@mill/core': '*' } },
        'panel/a.js': lines(9),
        'kiln/package.json': { name: '@mill/kiln', main: 'a.js', dependencies: { '@mill/core': '*' } },
        'kiln/a.js': lines(9),
      },
      'Entry points: core/a.js',
    ],
    [
      'does not run an environment of tox, nor the tests of Django without it',
      {
        'pyproject.toml': '[project]\nname = "mill"',
        'tox.ini': '[testenv]\n[testenv:dev]\ncommands = python',
        'CONTRIBUTING.md': '```sh\ntox -e dev\n```',
        'mill.py': 'a = 1',
        'tests/test_a.py': 'import unittest\nimport django.test',
      },
      'Test: `tox`',
      /Run:|unittest/,
    ],
    [
      'knows a fork of a driver',
      { 'package.json': { dependencies: { '@ann/sqlite3': '1' } }, 'a.js': lines(1) },
      'Services: sqlite',
    ],
    [
      'does not take a Python program for a library',
      {
        'pyproject.toml': '[project]\nname = "mill"\n[project.scripts]\nmill = "mill.run:go"',
        'mill/__init__.py': 'import sys\n__version__ = "1"',
        'mill/run.py': 'def go(): pass',
      },
      'Entry points: mill/run.py (command `mill`)\n',
    ],
    [
      'names a long path once',
      Object.fromEntries(
        ['saw/A', 'saw/B', 'kiln/C', 'kiln/D'].map((part) => [
          `src/main/java/org/timber/mill/${part}.java`,
          `class ${part.at(-1)} {}`,
        ]),
      ),
      /^- src\/main\/java\/org\/timber\/mill\/.*\n {2}- kiln\/ .*\n {2}- saw\/ /m,
    ],
    [
      'tells translations as a family',
      Object.fromEntries(
        ['en', 'de', 'fr', 'pt-BR', 'ja'].map((id) => [`src/locales/${id}.ts`, lines(1, id[0])]),
      ),
      '5 `<language>.ts`',
    ],
    [
      'counts routes after the constant that leads them',
      {
        'package.json': { dependencies: { express: '4' } },
        'app.js': `import express from 'express';\nconst app = express();\n${NAMES.flatMap((name) =>
          ['get', 'put', 'post', 'delete'].map((verb) => `app.${verb}(\`\${config.base}/${name}\`, run);`),
        ).join('\n')}`,
      },
      'By prefix, after `{config.base}`: `/',
    ],
    [
      'gives the scripts of Melos',
      {
        'pubspec.yaml': 'name: mill\nworkspace: [saw]\nmelos:\n  scripts:\n    test:\n      exec: dart test',
        'saw/pubspec.yaml': 'name: saw',
        'saw/lib/saw.dart': 'class Saw {}',
      },
      'Test: `melos run test`',
    ],
    [
      'reads tox.toml',
      {
        'pyproject.toml': '[project]\nname = "mill"',
        'tox.toml': '[env.lint]\ncommands = []',
        'mill.py': 'a = 1',
      },
      'Lint: `tox -e lint`',
    ],
    [
      'runs no second type checker on the whole project',
      {
        'pyproject.toml':
          '[project]\nname = "mill"\n[dependency-groups]\ndev = ["ty"]\n[tool.mypy]\nstrict = true',
        'mill.py': 'a = 1',
      },
      'mypy',
      /ty check/,
    ],
  ])('%s', async (_, files, wanted, unwanted = /^$(?!\n)./) => {
    const brief = await briefOf(files);
    expect(brief).toMatch(wanted);
    expect(brief).not.toMatch(unwanted);
  });

  it('does not say that files which change together have no import', async () => {
    const root = repository({ 'main.py': '' });
    for (let round = 0; round < 4; round++)
      for (const name of ['oak', 'elm']) touch(root, [`${name}.js`, `${name}-list.js`]);
    expect(await briefAt(root)).toMatch(/oak-list\.js \+ oak\.js 4×\n/);
  });

  it.each([
    ['a list of things to do', 'src/trees/NAME.js', 'src/todo.md'],
    ['what a release builds', 'src/trees/NAME.js', 'dist/all.txt'],
    ['the code that needs a helper', 'src/utils/NAME.js', 'src/core.js'],
    ['a compiled style sheet', 'styles/NAME.scss', 'styles/all.css'],
    ['the code that wants a picture', 'icons/NAME.svg', 'src/toolbar.js'],
  ])('makes no rule of %s', async (_, member, companion) => {
    const root = repository({ 'README.md': '', [companion]: '' });
    for (const name of NAMES)
      commit(root, { [member.replace('NAME', name)]: lines(2, name), [companion]: `// ${name}` });
    expect((await analyze(root)).recipes).toHaveLength(1);
    expect(await briefAt(root)).not.toContain('## Recipes');
  });
});
