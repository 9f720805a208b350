import { describe, it } from 'vitest';
import { type Case, check, npm } from './cases.js';

describe('the rules of a Makefile', () => {
  it.each<Case>([
    ['may need a substitution', { Makefile: 'test: $(SRC:.c=.o)\n\t./t' }, { test: 'make test' }],
    [
      'may be indented in a conditional',
      { Makefile: 'ifdef A\n  lint\t: a\n\t./t\nendif' },
      { lint: 'make lint' },
    ],
    ['are not in a define', { Makefile: 'define HELP\ntest: try it\nendef' }, { test: undefined }],
    ["are not a target's variables", { Makefile: 'test: MODE = quick' }, { test: undefined }],
    ['are not in a continued line', { Makefile: 'A = b \\\n test: c' }, { test: undefined }],
    [
      'follow a long run of spaces',
      { Makefile: `A${' '.repeat(200_000)}= 1\ntest:\n\t./t` },
      { test: 'make test' },
    ],
    [
      'do nothing for a folder that is there',
      { Makefile: 'test:\n\t./t', 'test/a.txt': '' },
      { test: undefined },
    ],
    [
      'unless it is phony',
      { Makefile: '.PHONY: test\ntest:\n\t./t', 'test/a.txt': '' },
      { test: 'make test' },
    ],
    ['may only print a notice', { Makefile: 'test:\n\t@echo "none; sorry"\n\t@exit 1' }, { test: undefined }],
  ])('%s', check);
});

const CMAKE = 'project(a)\nenable_testing()\n';
const GTEST = {
  'a.cc': 'int a;',
  'a_test.cc': '#include <gtest/gtest.h>',
  'b_test.cc': '#include <gtest/gtest.h>',
};

describe('a command is given only where it does something', () => {
  it.each<Case>([
    [
      'a notice',
      npm({ start: `node -e "console.error('Moved; see docs'); process.exit(1)"` }),
      { dev: undefined },
    ],
    ['a program given as text', npm({ start: `node -e "require('./a')"` }), { dev: 'npm start' }],
    [
      'Automake without tests',
      { 'configure.ac': '', 'Makefile.am': 'bin_PROGRAMS = a', 'a.c': 'int a;' },
      { test: undefined },
    ],
    [
      'one program for all tests',
      { ...GTEST, 'CMakeLists.txt': `${CMAKE}add_test(NAME all COMMAND suite)` },
      { 'test-one': 'build/suite --gtest_filter=<Suite>.<name>' },
    ],
    [
      'tests that CTest discovers',
      { ...GTEST, 'CMakeLists.txt': `${CMAKE}gtest_discover_tests(suite)` },
      { 'test-one': 'ctest --test-dir build -R <name>' },
    ],
    [
      'a plain module beside a multiplatform one',
      {
        'settings.gradle': 'include "a", "b"',
        'a/build.gradle': '',
        'a/src/commonMain/kotlin/A.kt': 'class A',
        'b/build.gradle': '',
        'b/src/main/kotlin/B.kt': 'class B',
        'b/src/test/kotlin/BTest.kt': 'class BTest',
      },
      { test: 'gradle test allTests' },
    ],
    [
      'a task that starts the server',
      {
        'requirements.txt': 'uvicorn',
        'shop/a.py': 'x = 1',
        'mise.toml': '[tasks.backend]\nrun = "uvicorn shop.a:app"\n[tasks.web]\nrun = "./fetch-fonts"',
      },
      { dev: 'mise run backend' },
    ],
  ])('%s', check);
});
