import { describe, expect, it } from 'vitest';
import { testCases } from '../../support/cases.js';
import { analyzeFiles, diagnostics, edges } from '../../support/dna.js';

const edgesOf = async (files) => edges(await analyzeFiles(files));

describe('a relative import', () => {
  it.each([
    ['./b.js', 'b.ts'],
    ['./b.js', 'b.tsx'],
    ['./b.mjs', 'b.mts'],
    ['./b.cjs', 'b.cts'],
    ['./b', 'b.d.ts'],
    ['./b', 'b/index.jsx'],
    ['./b', 'b.vue'],
    ['./b.service', 'b.service.ts'],
    ['./b.svelte', 'b.svelte.ts'],
    ['./b.ts?worker', 'b.ts'],
    ['.', 'index.ts'],
    ['./données 表', 'données 表.ts'],
  ])('of %s finds %s', async (specifier, path) => {
    expect(await edgesOf({ 'a.ts': `import '${specifier}'`, [path]: '' })).toEqual([`a.ts -> ${path}`]);
  });

  it('finds declarations from TypeScript and the script from JavaScript', async () => {
    const files = { 'a.ts': "import './c'", 'b.js': "require('./c')", 'c.js': '', 'c.d.ts': '' };
    expect(await edgesOf(files)).toEqual(['a.ts -> c.d.ts', 'b.js -> c.js']);
  });

  testCases([
    {
      name: 'finds the source of a script that was compiled in place',
      files: { 'a.js': "require('./b')", 'b.js': '', 'b.ts': '' },
      edges: ['a.js -> b.ts'],
    },
  ]);

  it('is a diagnostic when it leads nowhere, unlike an asset or a package', async () => {
    const dna = await analyzeFiles({
      'a.ts': "import './logo.svg'\nimport 'left-pad/x'\nimport 'node:fs'\nimport './gone'\nimport '@/lost'",
    });
    expect(diagnostics(dna, 'unresolved-import')).toMatchObject([
      { path: 'a.ts', line: 4, message: 'cannot resolve ./gone' },
      { path: 'a.ts', line: 5, message: 'cannot resolve @/lost' },
    ]);
    expect(dna.dependencies.external).toEqual([{ name: 'left-pad', files: 1 }]);
  });

  it('is not read from a comment, a string or a method', async () => {
    const text = `// import './b'\n/* require('./b') */\nconst a = "import './b'", c = \`import('./b')\`\nx.require('./b')`;
    expect(await edgesOf({ 'a.ts': text, 'a.js': text, 'b.ts': '' })).toEqual([]);
  });
});

describe('an edge back to the importer', () => {
  it.each([
    ["import { a } from './a'\na()", 'import', false, 1],
    ["export * from './a'", 'reexport', false, 1],
    ["import a = require('./a')\na()", 'import', false, 1],
    ["import { type A, a } from './a'\na()", 'import', false, 1],
    ["import { A } from './a'\n@Injectable()\nclass B { constructor(a: A) {} }", 'import', false, 1],
    ["import type { A } from './a'", 'import', true, 0],
    ["import { type A } from './a'", 'import', true, 0],
    ["import { A } from './a'\nlet b: A", 'import', true, 0],
    ["export type { A } from './a'", 'reexport', true, 0],
    ["let b: import('./a').A", 'import', true, 0],
    ['/// <reference path="a.ts" />', 'import', true, 0],
    ["const load = () => import('./a')", 'dynamic', false, 0],
    ["function load() { return require('./a') }", 'import', false, 0],
  ])('from %j', async (text, type, typeOnly, cycles) => {
    const { dependencies } = await analyzeFiles({ 'a.ts': "import './b'", 'b.ts': text });
    expect(dependencies.edges).toContainEqual({ from: 'b.ts', to: 'a.ts', type, typeOnly });
    expect(dependencies.circularDeps).toHaveLength(cycles);
  });
});

describe('a workspace package', () => {
  const app = (specifier: string) => ({
    'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
    'packages/app/package.json': { name: 'app', dependencies: { '@x/ui': 'workspace:*' } },
    'packages/app/main.ts': `import '${specifier}'`,
  });

  it.each([
    ['@x/ui', { main: 'dist/index.js' }, 'src/index.ts'],
    ['@x/ui', { main: 'lib/ui.cjs.js' }, 'src/index.tsx'],
    [
      '@x/ui',
      { exports: { types: './dist/types/index.d.ts', import: './dist/esm/index.mjs' } },
      'src/index.ts',
    ],
    ['@x/ui', {}, 'index.js'],
    ['@x/ui/menu', { exports: { './menu': './dist/parts/menu.js' } }, 'src/parts/menu.ts'],
    ['@x/ui/menu', { exports: { './*': { import: './dist/*.js' } } }, 'src/menu/index.ts'],
    ['@x/ui/menu', { exports: { './*': './src/*.tsx' } }, 'src/menu.tsx'],
    ['@x/ui/dist/menu', {}, 'src/menu.ts'],
  ])('imported as %s with %j is %s', async (specifier, fields, source) => {
    const ui = { 'packages/ui/package.json': { name: '@x/ui', ...fields }, [`packages/ui/${source}`]: '' };
    expect(await edgesOf({ ...app(specifier), ...ui })).toEqual([
      `packages/app/main.ts -> packages/ui/${source}`,
    ]);
  });

  testCases([
    {
      name: 'is not the script that wraps its output',
      files: {
        ...app('@x/ui'),
        'packages/ui/package.json': {
          name: '@x/ui',
          exports: { import: './wrap.mjs', require: './dist/index.js' },
        },
        'packages/ui/wrap.mjs': '',
        'packages/ui/src/index.ts': '',
      },
      edges: ['packages/app/main.ts -> packages/ui/src/index.ts'],
    },
    {
      name: 'is traced through its own outDir and rootDir',
      files: {
        ...app('@x/ui'),
        'packages/ui/package.json': { name: '@x/ui', main: 'compiled/start.js' },
        'packages/ui/tsconfig.json': { compilerOptions: { outDir: 'compiled', rootDir: 'code' } },
        'packages/ui/code/start.ts': '',
      },
      edges: ['packages/app/main.ts -> packages/ui/code/start.ts'],
    },
    {
      name: 'is not a namesake outside the workspace',
      files: {
        'package.json': { name: 'app', dependencies: { lodash: '^4' } },
        'main.js': "require('lodash')",
        'stubs/lodash/package.json': { name: 'lodash' },
        'stubs/lodash/index.js': '',
      },
      edges: [],
    },
    {
      name: 'can import itself, a linked folder and its own #imports',
      files: {
        'package.json': {
          name: 'app',
          exports: './dist/a.js',
          imports: { '#parts/*': './dist/parts/*.js' },
          dependencies: { tools: 'file:./local' },
        },
        'src/main.ts': "import 'app'\nimport '#parts/b'\nimport 'tools'",
        'src/a.ts': '',
        'src/parts/b.ts': '',
        'local/package.json': { main: 'c.js' },
        'local/c.js': '',
      },
      edges: ['local/c.js', 'src/a.ts', 'src/parts/b.ts'].map((to) => `src/main.ts -> ${to}`),
    },
  ]);
});

it.each([
  [
    'vite.config.ts',
    "export default { resolve: { alias: { kit: fileURLToPath(new URL('./lib/kit', import.meta.url)) } } }",
  ],
  ['vite.config.js', "export default { resolve: { alias: [{ find: 'kit', replacement: '/lib/kit' }] } }"],
  [
    'build/webpack.base.js',
    "const lib = path.resolve(__dirname, '../lib')\nmodule.exports = { alias: { kit: join(lib, 'kit') } }",
  ],
  [
    'vue.config.js',
    "module.exports = { chainWebpack: (c) => c.resolve.alias.set('a', at('a')).set('kit', at('lib/kit')) }",
  ],
  ['svelte.config.js', "export default { kit: { alias: { 'kit/*': 'lib/kit/*' } } }"],
])('follows an alias of %s', async (config, text) => {
  const files = { [config]: text, 'src/a.js': "import 'kit/b'", 'lib/kit/b.js': '' };
  expect(await edgesOf(files)).toEqual(['src/a.js -> lib/kit/b.js']);
});
