import { describe, expect, it } from 'vitest';
import { formatMarkdown } from '../../../src/lib.js';
import { analyzeFiles } from '../../support/dna.js';
import type { Files } from '../../support/project.js';

const conventionsOf = async (files: Files) => (await analyzeFiles(files)).conventions;
const each = (paths: string, text = 'export const a = 1;') =>
  Object.fromEntries(paths.split(' ').map((path) => [path, text]));

describe('naming', () => {
  it('counts the names that tell, in production code alone', async () => {
    const { naming, evidence } = await conventionsOf({
      'src/user-store.ts':
        'export class UserStore {}\nexport const MAX_USERS = 3;\nexport let lastUser = load();',
      'src/send-mail.ts':
        'export function sendMail() {}\nexport function retryMail() {}\nexport function old_way() {}',
      'src/index.ts': 'export function run() {}',
      ...each('tests/a_b.test.ts tests/c_d.test.ts tests/e_f.test.ts', 'export function test_it() {}'),
    });
    expect(naming).toEqual({
      files: 'kebab-case',
      functions: 'camelCase',
      classes: 'PascalCase',
      variables: 'camelCase',
      constants: 'UPPER_SNAKE_CASE',
    });
    expect(evidence.find(({ topic }) => topic === 'naming.functions')).toMatchObject({
      count: 2,
      total: 3,
      examples: ['sendMail', 'retryMail'],
    });
  });

  it('says mixed where no style prevails, and unknown where there are no names', async () => {
    const { naming } = await conventionsOf(each('a-b.ts c_d.ts eF.ts'));
    expect(naming).toMatchObject({ files: 'mixed', classes: 'unknown' });
  });

  it('counts names of every style against the commonest', async () => {
    const functions = async (names: string) =>
      (await conventionsOf({ 'a.c': names.replace(/\w+/g, 'int $&(void) { return 0; }\n') })).naming
        .functions;
    expect(await functions('Row_new Row_setCell Row_free toInt')).toBe('Owner_camelCase');
    expect(await functions('SDL_OpenAudio SDL_Quit Mix_Play toInt')).toBe('mixed');
  });

  it('does not hold the capital of a component or of a Go export against the habit', async () => {
    const react = await conventionsOf({
      'A.tsx': 'function UserCard() {}\nfunction UserList() {}\nfunction useUser() {}',
    });
    const go = await conventionsOf({ 'a.go': 'package a\nfunc ReadAll() {}\nfunc readOne() {}' });
    expect([react.naming.functions, go.naming.functions]).toEqual(['camelCase', 'PascalCase/camelCase']);
  });

  it('keeps languages apart', async () => {
    const dna = await analyzeFiles({
      ...each('a_b.py c_d.py e_f.py g_h.py', 'def do_it(): pass'),
      ...each('a-b.ts c-d.ts e-f.ts', 'function doIt() {}'),
    });
    expect(dna.conventions.naming.functions).toBe('snake_case');
    expect(formatMarkdown(dna).match(/^- Naming.*/gm)).toEqual([
      '- Naming (typescript): files kebab-case 100%',
    ]);
  });
});

describe('habits', () => {
  const aliased = { 'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } } };
  it.each<[string, Files, object]>([
    [
      'relative imports after packages',
      { ...each('b.ts'), 'a.ts': "import 'zod';\nimport './b';" },
      { importStyle: { ordering: 'external-first', pathStyle: 'relative' } },
    ],
    [
      'aliases before packages',
      { ...aliased, ...each('src/b.ts'), 'src/a.ts': "import '@/b';\nimport 'zod';" },
      { importStyle: { ordering: 'internal-first', pathStyle: 'alias' } },
    ],
    [
      'sorted absolute imports',
      { 'm/b.py': 'x = 1', 'm/a.py': 'import abc\nimport m.b\nimport sys' },
      { importStyle: { ordering: 'alphabetical', pathStyle: 'absolute' } },
    ],
    ['named exports', each('a.ts b.ts'), { exportStyle: 'named' }],
    ['default exports', each('a.ts b.ts', 'export default function a() {}'), { exportStyle: 'default' }],
    [
      'barrels',
      {
        ...each('x/a.ts'),
        'x/index.ts': "export * from './a';",
        ...each('b.ts c.ts', "import { a } from './x';"),
      },
      { exportStyle: 'barrel' },
    ],
    ['exceptions', { 'a.py': 'try:\n  a()\nexcept E:\n  pass' }, { errorHandling: 'try-catch' }],
    [
      'returned errors',
      { 'a.go': 'package a\nfunc a() error {\n if err := b(); err != nil { return err }\n return nil\n}' },
      { errorHandling: 'result-type' },
    ],
    ['folders by layer', each('src/controllers/a.ts src/services/a.ts'), { fileOrganization: 'by-layer' }],
    ['folders by type', each('src/components/a.ts src/hooks/a.ts'), { fileOrganization: 'by-type' }],
    [
      'folders by feature',
      each('src/cart/a.ts src/users/a.ts src/utils/a.ts'),
      { fileOrganization: 'by-feature' },
    ],
    [
      'folders that each hold one side of every feature',
      each('bar pie line area dot'.replace(/\w+/g, 'src/scales/$&.ts src/shapes/$&.ts')),
      { fileOrganization: 'by-type' },
    ],
    [
      'features that all have the same parts',
      each(
        'cart users mail billing'.replace(/\w+/g, 'src/$&/$&.controller.ts src/$&/service.ts src/$&/a.ts'),
      ),
      { fileOrganization: 'by-feature' },
    ],
    [
      'no features in the folders of a library',
      { 'package.json': { exports: './src/a.ts' }, ...each('src/parser/a.ts src/printer/b.ts') },
      { fileOrganization: 'hybrid' },
    ],
    [
      'no import habit in a few files of many',
      {
        ...each(Array.from({ length: 20 }, (_, n) => `f${n}.ts`).join(' ')),
        'a.ts': "import 'zod';\nimport './f1';",
      },
      { importStyle: { ordering: 'unordered', pathStyle: 'mixed' } },
    ],
    [
      'no layers in one family of providers',
      each('providers/a.ts providers/b.ts cli/c.ts'),
      { fileOrganization: 'hybrid' },
    ],
    [
      'no features where one folder holds most',
      each('rules/a.ts rules/b.ts report/c.ts'),
      { fileOrganization: 'hybrid' },
    ],
    ['folders of both kinds', each('src/cart/a.ts src/services/a.ts'), { fileOrganization: 'hybrid' }],
  ])('finds %s', async (_, files, expected) => {
    expect(await conventionsOf(files)).toMatchObject(expected);
  });

  it('is surer of many files than of few', async () => {
    const many = await conventionsOf(each(Array.from({ length: 30 }, (_, n) => `a-${n}.ts`).join(' ')));
    expect(many.confidence).toBeGreaterThan((await conventionsOf(each('a-1.ts'))).confidence);
  });
});

describe('tests', () => {
  it.each([
    ['src/a/b.test.ts src/c.test.ts', 'co-located', 'src/**/*.test.ts'],
    ['src/a/__tests__/b.spec.ts', 'co-located', 'src/a/__tests__/*.spec.ts'],
    ['tests/a/b.test.ts tests/helper.ts', 'mirror-directory', 'tests/**/*.test.ts'],
    ['test/b.js test/c.js', 'flat', 'test/*.js'],
    ['x/tests/test_a.py y/tests/test_b.py y/tests/conftest.py', 'flat', '*/tests/test_*.py'],
  ])('in %s are %s', async (paths, placement, pattern) => {
    const { testPattern, testLocations } = await conventionsOf({
      ...each('src/a/b.ts src/c.ts'),
      ...each(paths, 'a = 1'),
    });
    expect([testPattern, ...testLocations.map((location) => location.pattern)]).toEqual([placement, pattern]);
  });

  it.each([
    ['store/a.go store/a_test.go e2e/tests/a.go e2e/tests/b.go', ['e2e/**/*.go', 'store/*_test.go']],
    [
      'src/A.cs test/Unit/ATests.cs test/Unit/BTests.cs test/Web/CSpecs.cs',
      ['test/**/*Tests.cs', 'test/**/*Specs.cs'],
    ],
    ['src/A.sol src/test/ATest.sol test/A.t.sol', ['test/*.t.sol']],
    ['src/a.ts test/a.test.ts test-utils/b.ts test-utils/c.ts', ['test/*.test.ts']],
  ])('in %s match each kind of test, and no source or helper', async (paths, patterns) => {
    const { testLocations } = await conventionsOf(each(paths, '// empty'));
    expect(testLocations.map(({ pattern }) => pattern)).toEqual(patterns);
  });

  it('may be inside the sources', async () => {
    const { testLocations } = await conventionsOf({
      'src/lib.rs': '#[cfg(test)]\nmod tests { #[test] fn a() {} }',
    });
    expect(testLocations).toEqual([{ pattern: 'src/**/*.rs', files: 1, inline: true }]);
  });
});

describe('formatters', () => {
  it.each<[Files, string[]]>([
    [
      {
        '.prettierrc': 'semi: false\nsingleQuote: True\noverrides:\n  - options:\n      tabWidth: 8',
        'a.ts': 'a',
      },
      ['prettier: single quotes, no semicolons'],
    ],
    [
      { 'prettier.config.js': '// useTabs: true\nexport default { printWidth: 100 };', 'a.ts': 'a' },
      ['prettier: width 100'],
    ],
    [
      {
        'biome.json': {
          formatter: { indentStyle: 'tab' },
          javascript: { formatter: { quoteStyle: 'double' } },
        },
        'a.ts': 'a',
      },
      ['biome: tabs, double quotes'],
    ],
    [
      {
        'pyproject.toml': '[tool.black]\nline-length = 79',
        '.editorconfig': '[*]\nindent_size = 2\nmax_line_length = 99\n[*.{py,pyi}]\nindent_size = 4',
        'x/a.py': 'a',
      },
      ['black: width 79', 'editorconfig: 4 spaces'],
    ],
    [{ 'rustfmt.toml': 'max_width = 80', 'a.rs': 'fn a() {}' }, ['rustfmt: width 80']],
    [
      {
        '.editorconfig': '[*]\nindent_size = 3',
        'src/.editorconfig': '[*.cs]\nmax_line_length = 90',
        'src/A.cs': 'class A {}',
      },
      ['editorconfig: 3 spaces, width 90'],
    ],
    [
      { 'biome.json': {}, Makefile: 'tidy:\n\tbiome format .\n\tprettier -w README.md', 'a.ts': 'a' },
      ['biome: '],
    ],
    [{ 'ruff.toml': 'line-length = 99', 'a.py': 'a' }, []],
    [
      {
        'pyproject.toml': '[tool.black]\nline-length = 79\n[tool.ruff]\nline-length = 99',
        justfile: '# was: black .\ntidy:\n  pip install black ruff\n  ruff format src',
        'a.py': 'a',
      },
      ['ruff: width 99'],
    ],
    [
      {
        'package.json': { scripts: { tidy: 'biome check --write' } },
        '.prettierrc': 'semi: false',
        'a.ts': 'a',
      },
      ['biome: '],
    ],
    [
      { 'go.mod': 'module a', '.golangci.yml': 'formatters:\n  enable: [gofumpt]', 'a.go': 'package a' },
      ['gofumpt: '],
    ],
    [
      { 'go.mod': 'module a', '.golangci.yml': 'linters:\n  disable: [gofumpt]', 'a.go': 'package a' },
      ['gofmt: '],
    ],
    [{ '.github/workflows/a.yml': '- run: cargo fmt --check', 'a.rs': 'fn a() {}' }, ['rustfmt: ']],
  ])('reads %j', async (files, expected) => {
    expect(
      (await conventionsOf(files)).formatters.map(({ name, settings }) => `${name}: ${settings.join(', ')}`),
    ).toEqual(expected);
  });
});
