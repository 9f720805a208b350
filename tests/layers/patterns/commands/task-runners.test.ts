import { describe, it } from 'vitest';
import { type Case, check } from './cases.js';

describe("a project's own tasks", () => {
  it.each<Case>([
    [
      'take the place of what they run',
      { Makefile: 'test: deps\r\n\tgo test -race ./...\r\n', 'go.mod': 'module x', 'a.go': 'package x' },
      { test: 'make test' },
    ],
    [
      'of a C project',
      {
        Makefile: 'lint := no\nall:\n\t$(CC) a.c\ncheck: all\n\t./t\ninstall:\n\tcp a /usr/bin',
        'a.c': 'int a;',
      },
      { build: 'make', test: 'make check', install: undefined, lint: undefined },
    ],
    [
      'that fetch dependencies',
      { Makefile: 'install:\n\tpip install -r x.txt' },
      { install: 'make install' },
    ],
    [
      'in an included file, with a comment',
      { Makefile: 'include dev.mk', 'dev.mk': 'test: ## Try PKG=x\n\tgo test' },
      { test: 'make test' },
    ],
    [
      'in a justfile',
      { justfile: 'test *args:\n  pytest\nbuild target:\n  cc\nlint := "x"' },
      { test: 'just test', build: undefined, lint: undefined },
    ],
    ['in a Taskfile', { 'Taskfile.yml': 'tasks:\n  lint:\n    cmds: [ruff check]' }, { lint: 'task lint' }],
    ['in scripts', { 'scripts/test.sh': '' }, { test: 'bash scripts/test.sh' }],
  ])('%s', check);
});
