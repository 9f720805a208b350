import { describe, expect, it } from 'vitest';
import { formatMarkdown } from '../../../../src/lib.js';
import { analyzeFiles } from '../../../support/dna.js';
import type { Files } from '../../../support/project.js';
import { type Case, check, npm, python } from './cases.js';

const GO = { 'go.mod': 'module x', 'a.go': 'package x' };
const RUST = { 'Cargo.toml': '[package]\nname = "x"', 'src/lib.rs': 'pub fn a() {}' };
const C = { 'a.c': 'int main(void) { return 0; }' };
const jobs = (...all: object[]) => ({
  '.github/workflows/ci.yml': { on: 'push', jobs: Object.fromEntries(all.map((job, at) => [`j${at}`, job])) },
});
const runs = (...lines: string[]) => jobs({ steps: lines.map((run) => ({ run })) });
const told = async (label: string, files: Files) =>
  new RegExp(`^- ${label}: (.*)`, 'm').exec(await formatMarkdown(await analyzeFiles(files), 2000))?.[1];

describe('what does nothing is no command', () => {
  it.each<Case>([
    ['an error of make', { ...GO, Makefile: 'lint:\n\t$(error gone)' }, { lint: 'go vet ./...' }],
    ['a script of just', { ...C, justfile: 'test:\n  #!/bin/sh\n  set -e\n  echo no' }, { test: undefined }],
    ['inline Python', { ...C, Makefile: `test:\n\tpython3 -c "print('gone')"` }, { test: undefined }],
    ['a colon', npm({ build: ':', dev: `node -p "'gone'"` }), { build: undefined, dev: undefined }],
    [
      'a notice of Composer, which leaves the runner',
      {
        'composer.json': { scripts: { test: 'echo gone' }, 'require-dev': { 'phpunit/phpunit': '11' } },
        'a.php': '<?php',
      },
      { test: 'vendor/bin/phpunit' },
    ],
    [
      'a notice of Deno',
      { 'deno.json': { tasks: { build: 'echo gone' } }, 'a.ts': '' },
      { build: undefined },
    ],
    ['a watcher', npm({ test: 'jest --watch', 'test:ci': 'jest' }), { test: 'npm run test:ci' }],
    [
      'a script that is gone',
      { ...npm({ build: 'node scripts/old.js', lint: 'sh scripts/new.sh' }), 'scripts/new.sh': 'eslint .' },
      { build: undefined, lint: 'npm run lint' },
    ],
    ['an empty check', { ...C, Makefile: 'a: a.c\n\tcc a.c\ncheck:' }, { build: 'make', test: undefined }],
    ['CTest with no test', { ...C, 'CMakeLists.txt': 'project(a)\ninclude(CTest)' }, { test: undefined }],
    [
      'but inline code that works is one',
      npm({ build: `node -e "require('./b')"` }),
      { build: 'npm run build' },
    ],
  ])('%s', check);
});

describe('commands follow what CI runs', () => {
  it.each<Case>([
    [
      'build tags',
      { ...GO, ...runs('go test -tags db ./...') },
      { 'test-one': "go test -tags db ./<package> -run '^<name>$'" },
    ],
    [
      'features',
      { ...RUST, ...runs('cargo test --all-features') },
      { 'test-one': 'cargo test --all-features <name>' },
    ],
    [
      'nightly rustfmt',
      { ...RUST, ...runs('cargo +nightly fmt -- --check') },
      { format: 'cargo +nightly fmt --all' },
    ],
    [
      'gofumpt',
      { ...GO, '.golangci.yml': { formatters: { enable: ['gofumpt'] } } },
      { format: 'gofumpt -w .' },
    ],
    [
      'a stage of Jenkins',
      {
        ...GO,
        Jenkinsfile:
          "stage('Test') { sh 'go test -race ./...' }\nstage('Deploy') { sh 'go test -short ./...' }",
      },
      { test: 'go test -race ./...' },
    ],
    [
      'an included Taskfile',
      {
        ...GO,
        ...runs('task go:lint'),
        'Taskfile.yml': { includes: { go: 'go.yml' } },
        'go.yml': { tasks: { lint: 'golangci-lint run' } },
      },
      { lint: 'task go:lint' },
    ],
    [
      'a session of nox by its given name',
      python('[project]\nname = "shop"', { 'noxfile.py': '@nox.session(name="lint")\ndef style(s): pass' }),
      { lint: 'nox -s lint' },
    ],
    [
      'a tool that no ecosystem knows',
      { ...C, 'MODULE.bazel': '', ...runs('bazel build //...', 'bazel test //...') },
      { build: 'bazel build //...', test: 'bazel test //...' },
    ],
    [
      'a guide too',
      { ...C, 'a.cabal': '', 'CONTRIBUTING.md': 'Run `cabal test all`.' },
      { test: 'cabal test all' },
    ],
    ['the driver of a suite', { ...C, 't/run.pl': '', ...runs('perl t/run.pl') }, { test: 'perl t/run.pl' }],
    [
      'a scheme of Xcode',
      {
        'A.xcodeproj/project.pbxproj': '{}',
        'A/A.swift': 'class A {}',
        ...runs('xcodebuild test -scheme "A B"'),
      },
      { test: "xcodebuild test -scheme 'A B'" },
    ],
    [
      'a task of Invoke, unless it needs an argument',
      python('[project]\nname = "shop"', {
        'tasks.py': '@task\ndef lint(c, fix=False): pass\n@task\ndef build(c, target): pass',
        ...runs('inv lint', 'inv build wheel'),
      }),
      { lint: 'invoke lint', build: undefined },
    ],
    [
      'a task of cargo-make',
      {
        ...RUST,
        'Makefile.toml': '[tasks.test]\ncommand = "cargo"\nargs = ["test"]',
        ...runs('cargo make test'),
      },
      { test: 'cargo make test' },
    ],
    [
      'the style of tox',
      python('[project]\nname = "shop"', { 'tox.ini': '[testenv:style]\ncommands = flake8' }),
      { lint: 'tox -e style' },
    ],
    ['but not without its file', { ...C, ...runs('bazel test //...') }, { test: undefined }],
    ['nor with a variable', { ...C, 'MODULE.bazel': '', ...runs('bazel test $ALL') }, { test: undefined }],
  ])('%s', check);
});

describe('what the commands need', () => {
  const using = (...images: string[]) => ({
    services: Object.fromEntries(images.map((image, at) => [`s${at}`, { image }])),
    steps: [{ run: 'go test ./...' }],
  });
  const stack = { services: { app: { depends_on: ['db'] }, db: { image: 'mongo:7' }, q: { image: 'nats' } } };
  const node = (version: number) => ({
    steps: [{ uses: 'actions/setup-node@v4', with: { 'node-version': version } }, { run: 'npm test' }],
  });

  it.each<[string, Files, string | undefined]>([
    [
      'Tests need',
      { ...GO, ...jobs(using('nats', 'redis:7'), using('nats', 'valkey:8')) },
      'nats; redis 7 or valkey 8',
    ],
    ['Tests need', { ...GO, ...jobs(using('redis', 'valkey')) }, 'redis, valkey'],
    ['Some tests need', { ...GO, ...jobs(using('mysql'), using('postgres'), using()) }, 'mysql or postgres'],
    ['Some tests need', npm({}, { devDependencies: { testcontainers: '10' } }), 'docker'],
    [
      'Tests need',
      {
        ...GO,
        ...jobs({ ...using('mysql', 'postgres'), strategy: { matrix: { db: ['mysql', 'postgres'] } } }),
      },
      'mysql or postgres',
    ],
    [
      'Tests need',
      { ...GO, 'ops/a.yml': stack, ...runs('docker compose -f ops/a.yml up -d app', 'go test ./...') },
      'mongodb 7',
    ],
    ['Tests need', { ...GO, Makefile: 'test: db\n\tgo test ./...\ndb:\n\tdocker run -d redis:7' }, 'redis 7'],
    [
      'Tests need',
      { ...GO, '.travis.yml': { addons: { postgresql: '12' }, script: 'go test ./...' } },
      'postgres 12',
    ],
    ['Some tests need', { ...GO, 'CONTRIBUTING.md': '```\ndocker run -d nats\ngo test ./...\n```' }, 'nats'],
    ['Services', { ...npm({}), 'src/a.ts': "import 'ioredis';\nimport 'iovalkey';" }, 'redis or valkey'],
    [
      'Generated, do not edit',
      {
        ...npm({ tables: 'node scripts/t.js' }),
        'scripts/t.js': '',
        'src/t.ts': '// Generated by scripts/t.js\n',
      },
      'src/t.ts (`npm run tables`)',
    ],
    [
      'Generated, do not edit',
      {
        ...GO,
        Makefile: 'usage:\n\tgo run . a.md > b.md',
        'a.md': '# A',
        'b.md': '<!-- Generated. Do not edit. -->',
      },
      'b.md (`make usage`)',
    ],
    ['Versions', { ...npm({}), ...jobs(node(22), node(22)) }, 'node 22'],
    ['Versions', { ...npm({}), ...jobs(node(20), node(22)) }, undefined],
    ['Versions', { ...C, ...jobs(node(22)) }, undefined],
    ['Versions', { ...C, '.sdkmanrc': 'java=17.0.9-zulu' }, 'java 17.0.9'],
  ])('%s %#', async (label, files, expected) => expect(await told(label, files)).toBe(expected));
});
