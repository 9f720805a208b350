import { describe, expect, it } from 'vitest';
import { formatAnswer, impact, NoMatchError } from '../../src/lib.js';
import { cli } from '../support/cli.js';
import { commit, type Files, folder, repository, write } from '../support/project.js';

const paths = (list: { path: string }[]) => list.map(({ path }) => path);
const throughIndex = (names: string[]) =>
  Object.fromEntries(
    names.map((name) => [`test/${name}.test.ts`, "import { bake } from '../src/index';\nbake();\n"]),
  );
const OVEN = {
  'package.json': { name: 'oven', scripts: { test: 'vitest' }, devDependencies: { vitest: '3' } },
  'src/index.ts': "import { heat } from './heatCurve';\nexport const bake = () => heat();\n",
  'src/heatCurve.ts': 'export const heat = () => 1;\n',
  ...throughIndex(['apples', 'bread', 'cakes', 'dough', 'rye']),
};

describe('the first test', () => {
  it('is the one named after the file, in any spelling', async () => {
    const { tests } = await impact(folder({ ...OVEN, ...throughIndex(['heat-curve']) }), 'src/heatCurve.ts');
    expect(tests[0]).toMatchObject({ path: 'test/heat-curve.test.ts', isFirst: true, distance: 2 });
    expect(tests).toHaveLength(6);
  });

  it('is the one that changed with it', async () => {
    const root = repository(OVEN);
    for (const n of [2, 3, 4])
      commit(root, {
        'src/heatCurve.ts': `export const heat = () => ${n};\n`,
        'test/rye.test.ts': `${OVEN['test/rye.test.ts']}// ${n}\n`,
      });
    expect((await impact(root, 'src/heatCurve.ts')).tests[0].path).toBe('test/rye.test.ts');
  });

  it('is the one that requests its route, though it imports nothing', async () => {
    const root = folder({
      'api.py':
        "from flask import Flask\napp = Flask(__name__)\n\n@app.get('/loaves/<id>')\ndef one(id):\n    pass\n",
      'tests/test_a.py': "def test_a(client):\n    client.get('/buns/1')\n",
      'tests/test_b.py': "def test_b(client):\n    client.get('/loaves/1')\n",
    });
    expect((await impact(root, 'api.py')).tests).toMatchObject([{ path: 'tests/test_b.py', distance: -1 }]);
  });
});

const JUNIT = (name: string) => `package oven;\nclass ${name} { Heat heat; }\n`;
const JAVA = (home: string) => ({
  [`${home}src/main/java/oven/Heat.java`]: 'package oven;\npublic class Heat {}\n',
  [`${home}src/test/java/oven/HeatTest.java`]: JUNIT('HeatTest'),
});

it.each<[string | undefined, string, Files]>([
  [
    'npx vitest run test/heat.test.ts',
    'src/heat.ts',
    {
      'package.json': OVEN['package.json'],
      'src/heat.ts': 'export const heat = 1;\n',
      'test/heat.test.ts': "import '../src/heat';\n",
      'test/heat.spec.ts': "import { test } from '@playwright/test';\nimport '../src/heat';\n",
    },
  ],
  [
    'npx mocha --require test/env.js test/heat.js',
    'heat.js',
    {
      'package.json': { name: 'oven', scripts: { test: 'mocha --require test/env.js test/' } },
      'heat.js': 'module.exports = 1;\n',
      'test/heat.js': "require('../heat');\n",
    },
  ],
  [
    "pytest 'tests/odd one/test_heat.py'",
    'heat.py',
    {
      'pyproject.toml': '[project]\nname = "oven"\n',
      'heat.py': 'x = 1\n',
      'tests/odd one/test_heat.py': 'import heat\n',
    },
  ],
  [
    'go test ./heat',
    'heat/heat.go',
    {
      'go.mod': 'module example.com/oven\n',
      'heat/heat.go': 'package heat\n',
      'heat/heat_test.go': 'package heat\n',
    },
  ],
  [
    undefined,
    'heat.go',
    {
      'go.mod': 'module example.com/oven\n',
      'heat.go': 'package heat\n',
      'heat_test.go': '//go:build slow\n\npackage heat\n',
    },
  ],
  [
    'cargo test -- heat::',
    'src/heat.rs',
    {
      'Cargo.toml': '[package]\nname = "oven"\n',
      'src/lib.rs': 'mod heat;\n',
      'src/heat.rs': 'fn heat() {}\n#[cfg(test)]\nmod tests {\n  #[test]\n  fn heats() {}\n}\n',
    },
  ],
  [
    'mvn test -Dtest=HeatTest',
    'Heat.java',
    { 'pom.xml': '<project><artifactId>oven</artifactId></project>', ...JAVA('') },
  ],
  [
    'gradle :core:test --tests HeatTest',
    'Heat.java',
    {
      'settings.gradle': "include 'core'\n",
      'core/build.gradle': "plugins { id 'java' }\n",
      ...JAVA('core/'),
    },
  ],
  [
    'bundle exec rspec spec/heat_spec.rb',
    'lib/heat.rb',
    {
      Gemfile: "gem 'rspec'\n",
      'lib/heat.rb': 'class Heat\nend\n',
      'spec/heat_spec.rb': 'describe Heat do\nend\n',
    },
  ],
])('gives the command %s for %s', async (command, file, files) => {
  const answer = await impact(folder(files), file);
  expect(answer.tests.length).toBeGreaterThan(0);
  expect(answer.testCommand?.command).toBe(command);
});

describe('a symbol', () => {
  const root = () =>
    folder({
      'src/dial.ts':
        'export function turn() {}\nexport function read() {}\nexport function reset() {\n  turn();\n}\n',
      'src/index.ts': "export { turn, read, reset } from './dial';\n",
      'src/cook.ts': "import { turn } from './index';\nexport const cook = () => turn();\n",
      'src/clean.ts': "import { reset } from './index';\nreset();\n",
      'src/watch.ts': "import { read } from './index';\nread();\n",
      'test/cook.test.ts': "import { cook } from '../src/cook';\ncook();\n",
      'test/dial.test.ts': "import { read } from '../src/dial';\nread();\n",
    });

  it('is followed to its own users only, also through its file', async () => {
    const answer = await impact(root(), 'turn');
    expect(paths(answer.importers)).toEqual(['src/cook.ts', 'src/index.ts']);
    expect(answer.transitiveImporters).toEqual([{ path: 'src/clean.ts', distance: 2, names: ['reset'] }]);
    expect(paths(answer.tests)).toEqual(['test/cook.test.ts']);
    expect(formatAnswer(answer)).toMatch(/^src\/dial\.ts:turn \(function/);
  });

  it('that its file lacks is no match', async () => {
    await expect(impact(root(), 'src/dial.ts:trun')).rejects.toThrow(NoMatchError);
  });
});

describe('--changed', () => {
  it('takes edited, untracked and deleted files, and not a change of line ends', async () => {
    const root = repository({ ...OVEN, 'src/lamp.ts': 'export const lamp = 1;\n' });
    expect(cli(['impact', '--changed'], { cwd: root }).stdout).toBe('No file differs from HEAD.\n');
    write(root, {
      'src/heatCurve.ts': null,
      'src/lamp.ts': 'export const lamp = 1;\r\n',
      'test/scones.test.ts': "import '../src/lamp';\n",
    });
    const answer = await impact(root, [], { changed: true });
    expect(answer.changed).toEqual({
      since: 'HEAD',
      count: 2,
      deleted: ['src/heatCurve.ts'],
      stillImporting: ['src/index.ts'],
    });
    expect(answer.testCommand?.tests).toContain('test/scones.test.ts');
  });

  it('puts first the test of the function that was edited', async () => {
    const knobs = (wide: number) => `export const light = () => 1;\nexport const vent = () => ${wide};\n`;
    const test = (name: string) => `import * as knobs from '../knobs';\nknobs.${name}();\n`;
    const root = repository({
      'knobs.ts': knobs(1),
      'test/a.test.ts': test('light'),
      'test/b.test.ts': test('vent'),
    });
    write(root, { 'knobs.ts': knobs(2) });
    expect((await impact(root, 'knobs.ts')).tests[0].path).toBe('test/a.test.ts');
    expect((await impact(root, [], { changed: true })).tests[0].path).toBe('test/b.test.ts');
  });

  it('compares with a revision, and refuses an unknown one', () => {
    const root = repository(OVEN);
    commit(root, { 'src/heatCurve.ts': 'export const heat = () => 2;\n' });
    const { stdout } = cli(['impact', '--changed', 'HEAD~1'], { cwd: root });
    expect(stdout).toMatch(/^1 file differs from HEAD~1\.\nsrc\/heatCurve\.ts.*Run: npx vitest run test/s);
    expect(cli(['impact', '--changed', 'nowhere'], { cwd: root }).status).toBe(2);
    expect(cli(['impact'], { cwd: root }).status).toBe(2);
  });
});
