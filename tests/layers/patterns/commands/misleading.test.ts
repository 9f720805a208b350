import { it } from 'vitest';
import { type Case, check, npm, python } from './cases.js';

const GO = { 'go.mod': 'module x', 'a.go': 'package x' };
const PYTEST = '[tool.pytest.ini_options]';
const guide = (line: string) => ({ 'CONTRIBUTING.md': `\`\`\`sh\n${line}\n\`\`\`` });

it.each<Case>([
  [
    'a task that no longer works',
    python(PYTEST, { Makefile: 'test:\n\t$(PYTHON) setup.py test' }),
    { test: 'pytest' },
  ],
  [
    'a script that runs one corner',
    python(PYTEST, { 'extras/speed/run.py': '', ...guide('python extras/speed/run.py') }),
    { dev: undefined },
  ],
  [
    'a build for every platform',
    { ...GO, Makefile: 'build: build-linux build-windows\nbuild-linux:\n\tx\nbuild-windows:\n\tx' },
    { build: 'go build ./...' },
  ],
  ['a release', { ...GO, Makefile: 'build:\n\tgoreleaser build --snapshot' }, { build: 'go build ./...' }],
  [
    'one test of a side suite',
    npm({ test: 'npm run unit && npm run e2e', unit: 'node all.js', e2e: 'playwright test' }),
    { 'test-one': undefined },
  ],
  [
    'one test of a later suite',
    npm({ test: 'mocha && npm run cli', cli: 'mocha cli.js' }),
    { 'test-one': undefined },
  ],
  [
    'a rival of the formatter',
    { 'foundry.toml': '', 'src/A.sol': 'contract A {}', '.prettierrc': '{}' },
    { format: undefined },
  ],
  [
    'commands for a mere list of requirements',
    python(`[project]\nname = "shop"\n${PYTEST}`, { 'web/requirements.txt': 'flask', 'web/a.py': 'x = 1' }),
    { test: 'pytest' },
  ],
  [
    'a check as the formatter',
    python('[tool.black]', { 'tox.ini': '[testenv:format]\ncommands = black --check .' }),
    { format: 'black .' },
  ],
  [
    'one test that fails for its coverage',
    npm({ test: 'tap run --disable-coverage' }),
    { 'test-one': 'npx tap --disable-coverage <file>' },
  ],
  ['a second guess', { 'a.c': '', Makefile: 'tests: a.o\ntest: tests\n\t./a' }, { test: 'make test' }],
  [
    'an install outside the environment of the tests',
    python(PYTEST, { Makefile: 'install:\n\t$(VENV_PIP) install -e .', ...guide('make install') }),
    { install: 'make install' },
  ],
  [
    'PHPUnit without its config',
    {
      'composer.json': { 'require-dev': { 'phpunit/phpunit': '9' } },
      'a.php': '<?php',
      'tests/sqlite.xml': '<phpunit/>',
      Makefile: 'test-sqlite:\n\tvendor/bin/phpunit -c tests/sqlite.xml',
      ...guide('make test-sqlite'),
    },
    { test: 'make test-sqlite' },
  ],
])('does not give %s', check);
