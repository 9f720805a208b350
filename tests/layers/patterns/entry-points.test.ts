import { describe, expect, it } from 'vitest';
import { analyzeFiles } from '../../support/dna.js';
import type { Files } from '../../support/project.js';

const goMain = (...uses: string[]) =>
  `package main\n${uses.map((name) => `import "x.org/mill/${name}"\n`).join('')}func main() { ${uses.map((name) => `${name}.F()`).join('; ')} }`;
const GO = {
  'go.mod': 'module x.org/mill',
  'a/a.go': 'package a\nfunc F() {}',
  'b/b.go': 'package b\nfunc F() {}',
};
const C_MAIN = 'int main(void) { return 0; }';

describe('entry points', () => {
  it.each<[string, Files, string[]]>([
    [
      'the program at the root comes first, and one that serves the tests not at all',
      {
        ...GO,
        'main.go': goMain('a'),
        'cmd/sync/main.go': goMain('a', 'b'),
        'pkg/conformance/run/main.go': goMain('a', 'b'),
      },
      ['main.go', 'cmd/sync/main.go sync'],
    ],
    [
      'the command of the project’s name comes first',
      {
        ...GO,
        'cmd/mill/main.go': goMain('a'),
        'cmd/admin/main.go': goMain('a', 'b'),
        'cmd/release/main.go': goMain(),
      },
      ['cmd/mill/main.go mill', 'cmd/admin/main.go admin'],
    ],
    [
      'a command with two names goes by that of the project',
      { 'package.json': { name: '@x/mill', bin: { ml: 'cli.js', mill: 'cli.js' } }, 'cli.js': 'run();' },
      ['cli.js mill'],
    ],
    [
      'a crate’s library comes before its side programs',
      {
        'Cargo.toml': '[package]\nname = "mill"\n[[bin]]\nname = "dump"\npath = "src/bin/dump.rs"',
        'src/bin/dump.rs': 'fn main() {}',
        'src/lib.rs': 'pub fn a() {}',
      },
      ['src/lib.rs mill', 'src/bin/dump.rs dump'],
    ],
    [
      'a file that only loads another stands for that one',
      {
        'package.json': { scripts: { start: 'node boot.js' } },
        'boot.js': "require('./src/web');",
        'src/web.js': 'listen();',
      },
      ['src/web.js'],
    ],
    [
      'a C library is entered by its widest header',
      {
        'CMakeLists.txt': 'project(mill)',
        'include/mill/error.h': 'int code(void);',
        'include/mill/store.h': '#include "error.h"\nint put(void);',
        'src/dump.c': C_MAIN,
      },
      ['include/mill/store.h mill', 'src/dump.c'],
    ],
    [
      'the header of a C program is no library',
      { 'CMakeLists.txt': 'project(mill)', 'src/mill.h': 'int a(void);', 'src/main.c': C_MAIN },
      ['src/main.c'],
    ],
    [
      'an executable that a Swift library does not offer is left out',
      {
        'Package.swift':
          'import PackageDescription\nlet p = Package(name: "Mill", products: [.library(name: "Mill", targets: ["Mill"])])',
        'Sources/Mill/A.swift': 'public struct A {}',
        'Sources/Try/main.swift': 'print(1)',
      },
      [],
    ],
    [
      'a package for a web framework that starts nothing is a library',
      {
        'pyproject.toml': '[build-system]\n[project]\nname = "django-mill"\ndependencies = ["django"]',
        'mill/__init__.py': 'VERSION = 1',
        'mill/views.py': 'from django import http',
      },
      ['mill/__init__.py mill'],
    ],
    [
      'a gem has the executables that it names',
      {
        'mill.gemspec': 's.name = "mill"\ns.executables = ["grind"]',
        'lib/mill.rb': 'module Mill; end',
        'bin/grind': '',
        'bin/console': '',
      },
      ['lib/mill.rb mill', 'bin/grind grind'],
    ],
  ])('%s', async (_, files, expected) => {
    const { entryPoints } = (await analyzeFiles(files)).architecture;
    expect(entryPoints.map(({ path, name }) => (name ? `${path} ${name}` : path))).toEqual(expected);
  });
});
