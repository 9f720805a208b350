import { expect, it } from 'vitest';
import { analyzeFiles, fileOf } from '../../support/dna.js';
import type { Files } from '../../support/project.js';

const JS = 'export const a = 1;';
const CRATE: Files = {
  'Cargo.toml': '[package]\nname = "saw"\ndescription = "Cuts logs"',
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`src/a${index}.rs`, ''])),
};
const SHIPPED: Files = { 'package.json': { main: 'dist/a.js', files: ['dist'] }, 'src/a.js': JS };
const LIBRARY: Files = {
  'packages/saw/package.json': { name: 'saw', main: '0.js', devDependencies: { part: '*' } },
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`packages/saw/${index}.js`, JS])),
};

it.each<[string, Files, string]>([
  ['integration/server.js', { 'lib/a.js': JS }, 'test'],
  ['integration/server.js', { 'a.js': JS }, 'production'],
  ['integration/server.js', { 'lib/a.js': JS, 'integration/package.json': {} }, 'production'],
  ['src/integration/server.js', {}, 'production'],
  ['vite-debug/main.js', { 'vite-debug/package.json': { private: true } }, 'example'],
  ['public/assets/libs/maps/a.js', { 'public/assets/libs/maps/package.json': { name: 'maps' } }, 'vendored'],
  ['public/assets/libs/maps/a.js', {}, 'vendored'],
  ['tests/asserts/a.c', { 'tests/asserts/.travis.yml': '' }, 'vendored'],
  [
    'libs/d/a.php',
    { 'app/a.php': '', 'libs/a/LICENSE': '', 'libs/b/LICENSE': '', 'libs/c/LICENSE': '' },
    'vendored',
  ],
  ['libs/d/a.php', { 'app/a.php': '', 'libs/a/LICENSE': '' }, 'production'],
  ['packages/size/a.js', { ...LIBRARY, 'packages/size/package.json': { private: true } }, 'tooling'],
  [
    'packages/app/a.js',
    { ...LIBRARY, 'packages/app/package.json': { private: true, scripts: { dev: 'vite' } } },
    'production',
  ],
  [
    'packages/part/a.js',
    { ...LIBRARY, 'packages/part/package.json': { name: 'part', private: true } },
    'production',
  ],
  ['packages/size/a.js', { 'packages/size/package.json': { private: true } }, 'production'],
  ['manual/a.js', { 'manual/package.json': { private: true, devDependencies: { vitepress: '1' } } }, 'docs'],
  ['editors/vscode/a.js', LIBRARY, 'tooling'],
  ['editors/vscode/a.js', {}, 'production'],
  ['bin/release.js', { 'package.json': { main: 'lib/a.js' }, 'lib/a.js': JS }, 'tooling'],
  ['bin/saw.js', { 'package.json': { main: 'lib/a.js', bin: 'bin/saw.js' }, 'lib/a.js': JS }, 'production'],
  [
    'downstream/run.py',
    { 'pyproject.toml': '[project]\nname = "saw"', 'src/saw/__init__.py': '', 'src/saw/a.py': '' },
    'tooling',
  ],
  ['downstream/run.py', { 'pyproject.toml': '[project]\nname = "saw"', 'saw.py': '' }, 'production'],
  ['saw-sample/a.js', {}, 'example'],
  [
    'tools/run.py',
    { 'pyproject.toml': '[project]\nname = "saw"', 'saw/__init__.py': '', 'saw/a.py': '' },
    'tooling',
  ],
  [
    'book/src/main.rs',
    { ...CRATE, 'book/Cargo.toml': '[package]\nname = "book"\npublish = false' },
    'tooling',
  ],
  ['book/src/main.rs', { ...CRATE, 'book/Cargo.toml': '[package]\nname = "book"' }, 'production'],
  ['perf-testing/a.js', {}, 'benchmark'],
  ['sizes/a.js', { ...SHIPPED, 'src/b.js': JS }, 'tooling'],
  ['sizes/a.js', { ...SHIPPED, 'src/b.js': 'import "../sizes/a.js";' }, 'production'],
  ['examples/a.js', { ...LIBRARY, 'examples/package.json': { private: true } }, 'example'],
  [
    'app/main.js',
    {
      'package.json': { name: 'saw', main: 'a.js' },
      'a.js': JS,
      'b.js': JS,
      'app/package.json': { private: true, dependencies: { saw: '*' } },
    },
    'example',
  ],
  ['types/tests.ts', {}, 'test'],
  ['test/a.js', { '.gitattributes': 'test/** linguist-vendored' }, 'test'],
  ['test/lib/a.js', { '.gitattributes': 'test/lib/** linguist-vendored' }, 'vendored'],
  ['play.ts', {}, 'example'],
  ['src/play.ts', {}, 'production'],
  ['src/useSaw/demo.vue', {}, 'example'],
  ['hatch_build.py', {}, 'tooling'],
  ['test.rb', { 'lib/a.rb': '' }, 'test'],
  ['lib/test.rb', {}, 'production'],
  ['performance/run.rb', { 'lib/a.rb': '' }, 'benchmark'],
  ['example_app/a.js', {}, 'example'],
  ['doc/man.go', { 'doc/man_test.go': 'package doc' }, 'production'],
  ['src/site/a.js', { 'src/site/site.xml': '' }, 'docs'],
  ['support/release.py', {}, 'tooling'],
  ['static/js/chart.js', {}, 'production'],
  ['plugins/qr-1.1.3.js', {}, 'vendored'],
  ['upgrades/to-1.1.3.js', {}, 'production'],
  ['src/tests_e2e/pages.py', {}, 'test'],
  ['xtask/src/main.rs', { 'Cargo.toml': '[workspace]' }, 'tooling'],
  ['plugin-debug/main.js', { 'plugin-debug/package.json': { name: 'plugin-debug' } }, 'production'],
  ['packages/testing/a.js', { 'packages/testing/package.json': { main: 'a.js' } }, 'production'],
  ['packages/testing/a.js', { 'packages/testing/package.json': { main: 'a.js', private: true } }, 'test'],
  ['src/main/java/org/shop/examples/A.java', { 'src/main/java/org/shop/B.java': 'class B {}' }, 'example'],
  ['src/main/java/org/examples/A.java', {}, 'production'],
])('classes %s among %j as %s', async (path, files, category) => {
  expect(fileOf(await analyzeFiles({ ...files, [path]: '' }), path).category).toBe(category);
});

it('takes a long script with the name of a library for a copy', async () => {
  const dna = await analyzeFiles({ 'static/js/chart.js': 'draw();\n'.repeat(1200) });
  expect(fileOf(dna, 'static/js/chart.js').category).toBe('vendored');
});

it('takes a C program that is named a test for one', async () => {
  const dna = await analyzeFiles({ 'xmltest.c': 'int main(void) { return 0; }', 'latest.c': 'int latest;' });
  expect(['xmltest.c', 'latest.c'].map((path) => fileOf(dna, path).category)).toEqual(['test', 'production']);
});

it('lists no package for a manifest that only gives a subfolder an entry point', async () => {
  const dna = await analyzeFiles({
    'packages/ui/package.json': { name: 'ui' },
    'packages/ui/index.js': JS,
    'packages/ui/jsx/package.json': { main: 'index.js' },
    'packages/ui/jsx/index.js': JS,
  });
  expect(dna.architecture.workspaces.map(({ path }) => path)).toEqual(['packages/ui']);
});

it.each<[string, Files, string[]]>([
  [
    'the package that makes a Flask application, and not its extra commands',
    {
      'requirements.txt': 'flask',
      'blog/__init__.py': 'from flask import Flask\ndef create_app(): return Flask(__name__)',
      'blog/cli.py': 'from flask import Blueprint',
    },
    ['blog/__init__.py'],
  ],
  [
    'no Swift macro',
    { 'Sources/Macros/Plugin.swift': 'import SwiftCompilerPlugin\n@main struct Plugin {}' },
    [],
  ],
  [
    'a header with capitals',
    { 'CMakeLists.txt': 'project(cShop C)', 'cShop.h': 'int add(void);' },
    ['cShop.h'],
  ],
])('takes for an entry point %s', async (_, files, expected) => {
  expect((await analyzeFiles(files)).architecture.entryPoints.map(({ path }) => path)).toEqual(expected);
});

it('does not describe a project by an alert in its README', async () => {
  const dna = await analyzeFiles({
    'README.md': '# Shop\n\n> [!NOTE]\n>\n> Shop now has a new cart page!\n\nSells socks to people by post.',
    'a.js': JS,
  });
  expect(dna.metadata.description).toBe('Sells socks to people by post.');
});
