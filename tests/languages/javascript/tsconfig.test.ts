import { describe, expect, it } from 'vitest';
import { testCases } from '../../support/cases.js';
import { analyzeFiles, diagnostics, edges } from '../../support/dna.js';

const SOURCES = { 'app/main.ts': "import 'kit/tool'", 'app/code/tool.ts': '' };
const LINKED = ['app/main.ts -> app/code/tool.ts'];
const aliasTo = (target: string | string[], more = {}) => ({
  compilerOptions: { paths: { 'kit/*': target }, ...more },
});
const CLEAN = JSON.stringify(aliasTo(['./code/*']), null, 2);
const utf16 = Buffer.from(`\uFEFF${CLEAN}`, 'utf16le');

describe('paths', () => {
  testCases(
    [
      ['with no baseUrl', { 'app/tsconfig.json': CLEAN }],
      ['from baseUrl', { 'tsconfig.json': aliasTo(['code/*'], { baseUrl: 'app' }) }],
      ['in jsconfig.json', { 'app/jsconfig.json': CLEAN }],
      ['with a first target that is not there', { 'app/tsconfig.json': aliasTo(['./gone/*', './code/*']) }],
      ['with one value for a list', { 'app/tsconfig.json': aliasTo('./code/*') }],
      ['with backslashes', { 'app/tsconfig.json': aliasTo(['.\\code\\*']) }],
      [
        'with comments and a last comma',
        { 'app/tsconfig.json': `// Mine\n${CLEAN.replace(']', '], /* */')}` },
      ],
      ['with a BOM and CRLF', { 'app/tsconfig.json': `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}` }],
      ['in UTF-16 LE', { 'app/tsconfig.json': utf16 }],
      ['in UTF-16 BE', { 'app/tsconfig.json': Buffer.from(utf16).swap16() }],
      ['in Latin-1', { 'app/tsconfig.json': Buffer.from(`// réglages\n${CLEAN}`, 'latin1') }],
      [
        'of the nearest config',
        { 'tsconfig.json': aliasTo(['./x/*']), 'x/tool.ts': '', 'app/tsconfig.json': CLEAN },
      ],
      [
        'from the folder of the base',
        { 'app/tsconfig.json': { extends: '../base' }, 'base.json': aliasTo(['./app/code/*']) },
      ],
      [
        'with ${configDir}',
        { 'app/tsconfig.json': { extends: '../base.json' }, 'base.json': aliasTo(['${configDir}/code/*']) },
      ],
      [
        'of the last base that has them',
        {
          'app/tsconfig.json': { extends: ['./a.json', './b.json', '@tsconfig/not-installed'] },
          'app/a.json': aliasTo(['./x/*']),
          'app/b.json': CLEAN,
          'app/x/tool.ts': '',
        },
      ],
      [
        'of a base in a workspace package',
        {
          'package.json': { workspaces: ['shared'] },
          'shared/package.json': { name: '@x/settings' },
          'shared/web.json': aliasTo(['${configDir}/code/*']),
          'app/tsconfig.json': { extends: '@x/settings/web.json' },
        },
      ],
      [
        'of bases that extend each other',
        {
          'app/tsconfig.json': { extends: './a.json' },
          'app/a.json': { extends: './tsconfig.json', ...aliasTo(['./code/*']) },
        },
      ],
      [
        'of the reference that holds the file',
        {
          'app/tsconfig.json': { files: [], references: [{ path: './node.json' }, { path: './web.json' }] },
          'app/node.json': { include: ['x'], ...aliasTo(['./x/*']) },
          'app/web.json': { include: ['**/*.ts'], ...aliasTo(['./code/*']) },
          'app/x/tool.ts': '',
        },
      ],
    ].map(([title, configs]) => ({
      name: `resolve ${title}`,
      files: { ...SOURCES, ...configs },
      edges: LINKED,
    })),
  );

  it('that lead nowhere give a diagnostic', async () => {
    const dna = await analyzeFiles({ ...SOURCES, 'app/tsconfig.json': aliasTo(['./gone/*']) });
    expect(diagnostics(dna, 'unresolved-import')).toMatchObject([{ path: 'app/main.ts', line: 1 }]);
  });
});

testCases([
  {
    name: 'follows baseUrl and rootDirs',
    files: {
      'tsconfig.json': { compilerOptions: { baseUrl: 'src', rootDirs: ['src', 'overlay'] } },
      'src/a.ts': "import 'parts/b'\nimport './c'",
      'src/parts/b.ts': '',
      'overlay/c.ts': '',
    },
    edges: ['src/a.ts -> overlay/c.ts', 'src/a.ts -> src/parts/b.ts'],
  },
]);

it('names a broken config and goes on', async () => {
  const dna = await analyzeFiles({
    'tsconfig.json': '{\n"compilerOptions": {',
    'a.ts': "import './b'",
    'b.ts': '',
  });
  expect(diagnostics(dna, 'manifest')).toMatchObject([{ path: 'tsconfig.json', line: 2 }]);
  expect(edges(dna)).toEqual(['a.ts -> b.ts']);
});

testCases(
  ['', '[]', 'null', '{"extends": 1, "references": {}, "compilerOptions": {"paths": [], "baseUrl": 2}}'].map(
    (text) => ({
      name: `takes no settings from the config ${JSON.stringify(text)}`,
      files: { 'tsconfig.json': text, 'a.ts': "import './b'", 'b.ts': '' },
      edges: ['a.ts -> b.ts'],
    }),
  ),
);
