import { describe, expect, it } from 'vitest';
import { analyzeFiles } from '../../../support/dna.js';
import { type Case, check, npm, python } from './cases.js';

const GO = { 'go.mod': 'module x', 'a.go': 'package x' };
const RACE = 'go test -race ./...';
const DEFAULT = { test: 'go test ./...' };
/** JSON is YAML too. */
const workflow = (steps: object[], job = {}, name = 'ci') => ({
  [`.github/workflows/${name}.yml`]: { on: 'push', jobs: { main: { ...job, steps } } },
});
const runs = (...lines: string[]) => workflow(lines.map((run) => ({ run })));

describe('a line of CI', () => {
  it.each<Case>([
    [
      'replaces the default, less its reports',
      { ...GO, ...runs('go test -v -race -coverprofile=c.out ./... | tee log') },
      { test: RACE },
    ],
    [
      'outranks a task that nothing names',
      { ...GO, Makefile: 'test:\n\tgo test .', ...runs(RACE) },
      { test: RACE },
    ],
    [
      'picks among the scripts',
      { ...npm({ test: 'vitest', 'test-unit': 'vitest run unit' }), ...runs('npm run test-unit') },
      { test: 'npm run test-unit' },
    ],
    [
      'keeps its folder',
      {
        'api/go.mod': 'module x',
        'api/a.go': 'package x',
        ...workflow([{ run: RACE }], { defaults: { run: { 'working-directory': './api' } } }),
      },
      { test: `${RACE} (api)` },
    ],
    [
      'follows cd',
      { 'api/go.mod': 'module x', 'api/a.go': 'package x', ...runs(`cd api && \\\n  ${RACE}`) },
      { test: `${RACE} (api)` },
    ],
    [
      'is found in a composite action',
      {
        ...GO,
        ...workflow([{ uses: './.github/try' }]),
        '.github/try/action.yml': { runs: { steps: [{ run: RACE }] } },
      },
      { test: RACE },
    ],
    [
      'is started in the environment of the package',
      python('[project]\nname = "shop"\ndependencies = ["mypy"]', {
        'uv.lock': '',
        ...runs('mypy --strict shop'),
      }),
      { typecheck: 'uv run mypy --strict shop' },
    ],
    [
      'is known by what its task runs',
      { ...GO, Makefile: 'static:\n\t$(GOBIN)/staticcheck ./...', ...runs('make -j4 static') },
      { lint: 'make static' },
    ],
    [
      'may name a lane',
      { 'App/a.swift': 'let a = 1', 'fastlane/Fastfile': 'lane :tests do\nend', ...runs('fastlane tests') },
      { test: 'fastlane tests' },
    ],
    [
      'of GitLab is read through templates and tags',
      {
        ...GO,
        '.gitlab-ci.yml': `.base: &base\n  script:\n    - !reference [.a, b]\n    - ${RACE}\n.mid:\n  <<: *base\nunit:\n  extends: .mid\n`,
      },
      { test: RACE },
    ],
    [
      'of CircleCI is read through commands',
      {
        ...GO,
        '.circleci/config.yml': {
          commands: { go: { steps: [{ run: { command: RACE } }] } },
          jobs: { a: { steps: ['checkout', 'go'] } },
        },
      },
      { test: RACE },
    ],
    [
      'of Azure is read',
      { ...GO, 'azure-pipelines.yml': { jobs: [{ steps: [{ script: RACE }] }] } },
      { test: RACE },
    ],
    [
      'is read past a bracket that is not indented',
      {
        ...GO,
        '.github/workflows/ci.yml': `on: push\njobs:\n  a:\n    needs: [\n      b\n    ]\n    steps:\n      - run: ${RACE}\n`,
      },
      { test: RACE },
    ],
  ])('%s', check);
});

describe('a line of CI is not given', () => {
  it.each<Case>([
    ['with an expression', { ...GO, ...runs(`go test -tags=$\{{ matrix.tags }} ./...`) }, DEFAULT],
    ['with an unknown option', { ...GO, ...runs('go test -exec=sudo ./...') }, DEFAULT],
    ['with a variable set for it', { ...GO, ...runs(`TOKEN=abc ${RACE}`) }, DEFAULT],
    ['with a secret', { ...GO, ...workflow([{ run: RACE, env: { KEY: `$\{{ secrets.KEY }}` } }]) }, DEFAULT],
    ['under a condition', { ...GO, ...workflow([{ run: RACE, if: 'matrix.race' }]) }, DEFAULT],
    ['from a release', { ...GO, ...workflow([{ run: RACE }], {}, 'release') }, DEFAULT],
    ['from a here-document', { ...GO, ...runs(`cat <<EOF\n${RACE}\nEOF`) }, DEFAULT],
    [
      'for a target that is gone',
      { ...GO, Makefile: 'all:\n\tgo build', ...runs('make test', './test.sh') },
      DEFAULT,
    ],
    [
      'for another repository',
      { ...GO, ...workflow([{ uses: 'actions/checkout@v4', with: { repository: 'a/b' } }, { run: RACE }]) },
      DEFAULT,
    ],
    [
      'for its own variant of a script',
      { ...npm({ test: 'jest', 'test:ci': 'jest --ci' }), ...runs('npm run test:ci') },
      { test: 'npm test' },
    ],
    [
      'for a corner of the tests',
      python('[tool.pytest.ini_options]', {
        'tests/test_a.py': '',
        'tests/test_b.py': '',
        'tests/odd/test_c.py': '',
        ...runs('pytest tests/odd'),
      }),
      { test: 'pytest' },
    ],
  ])('%s', check);

  it('from a broken file, which is reported', async () => {
    const { diagnostics } = await analyzeFiles({
      ...GO,
      '.github/workflows/ci.yml': 'on: push\njobs: [\n- run: "a',
    });
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ kind: 'manifest', path: '.github/workflows/ci.yml' }),
    );
  });
});

describe('a guide', () => {
  it.each<Case>([
    [
      'is read for its blocks',
      { ...GO, 'CONTRIBUTING.md': `\`\`\`console\r\n$ ${RACE} # all\r\n\`\`\`\r\n` },
      { test: RACE },
    ],
    ['is read for its spans', { ...GO, 'AGENTS.md': `Run \`${RACE}\` first.` }, { test: RACE }],
    [
      'may be reStructuredText',
      { ...GO, 'docs/contributing.rst': `Tests\n-----\n\nRun::\n\n    ${RACE}\n` },
      { test: RACE },
    ],
    [
      'may be a part of the README',
      { ...GO, 'README.md': `# X\n## Development\n### Steps\n\`${RACE}\`` },
      { test: RACE },
    ],
    [
      'is not the rest of the README',
      { ...GO, 'README.md': `# X\n## Development\n## Usage\n\`${RACE}\`` },
      DEFAULT,
    ],
    [
      'may name a script',
      { ...GO, 'tools/test': '#!/bin/sh\ngo test .', 'AGENTS.md': 'Run `tools/test`.' },
      { test: 'tools/test' },
    ],
    [
      'may name a file that is no program',
      { ...GO, 'tools/test.txt': 'words', 'AGENTS.md': 'See `tools/test.txt`.' },
      DEFAULT,
    ],
    ['may warn of a command', { ...GO, 'AGENTS.md': `Never run \`${RACE}\`.` }, DEFAULT],
    [
      'is not our own brief',
      { ...GO, 'AGENTS.md': `Hello\n<!-- code-dna:start -->\n\`${RACE}\`\n<!-- code-dna:end -->` },
      DEFAULT,
    ],
    [
      'shows that the first target is the build',
      {
        ...GO,
        Makefile: 'x:\n\tgo build\nbuild: x\n\ttar c x',
        'CONTRIBUTING.md': '`make x`, and `make build` for all.',
      },
      { build: 'make x' },
    ],
  ])('%s', check);
});
