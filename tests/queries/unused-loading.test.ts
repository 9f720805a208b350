import { expect, it } from 'vitest';
import { unused } from '../../src/lib.js';
import { type Files, folder } from '../support/project.js';

const node = (main: string): Files => ({
  'package.json': { name: 'kiln', private: true, scripts: { start: 'tsx src/main.ts' } },
  'src/main.ts': main,
  'src/spare.ts': 'export const spare = 1;\n',
});
const python = (main: string): Files => ({
  'kiln/main.py': `${main}\nif __name__ == '__main__':\n    pass\n`,
  'kiln/__init__.py': '',
  'kiln/spare.py': 'def spare(): pass\n',
});

it.each<[string, Files, string[]]>([
  [
    'a folder that is listed and required',
    {
      ...node(
        "const at = join(__dirname, 'glazes');\nfor (const name of readdirSync(at)) require(join(at, name));\n",
      ),
      'src/glazes/ash.ts': 'export function brush() {}\n',
    },
    ['src/spare.ts'],
  ],
  [
    'a folder that is only listed',
    {
      ...node("console.log(readdirSync('glazes'), require('os'));\n"),
      'src/glazes/ash.ts': 'export function brush() {}\n',
    },
    ['src/glazes/ash.ts', 'src/spare.ts'],
  ],
  [
    'a pattern of names',
    {
      ...node("connect({ tables: [root + '/**/*.table{.ts,.js}'] });\n"),
      'src/pots/pot.table.ts': 'export class PotRow {}\n',
    },
    ['src/spare.ts'],
  ],
  [
    'a package whose modules are walked',
    {
      ...python(
        'from kiln import glazes\nfor each in pkgutil.iter_modules(glazes.__path__):\n    import_module(each.name)',
      ),
      'kiln/glazes/__init__.py': '',
      'kiln/glazes/ash.py': 'def brush(): pass\n',
    },
    ['kiln/spare.py'],
  ],
  [
    'a Scala given',
    {
      'build.sbt': 'name := "kiln"\n',
      'src/main/scala/Main.scala': 'package kiln\nobject Main { def main(a: Array[String]) = () }\n',
      'src/main/scala/Orders.scala': 'package kiln\ngiven byHeat: Ordering[Long] = ???\n',
      'src/main/scala/Spare.scala': 'package kiln\nclass Spare\n',
    },
    ['src/main/scala/Spare.scala'],
  ],
  [
    'a Go function that C calls',
    {
      'go.mod': 'module kiln\n',
      'main.go': 'package main\nimport _ "kiln/internal/c"\nfunc main() {}\n',
      'internal/c/c.go':
        'package c\nfunc init() {}\n\n//export OnHeat\nfunc OnHeat() {}\n\n// Spare is spare.\nfunc Spare() {}\n',
    },
    ['Spare'],
  ],
])('is sure of nothing but the rest, given %s', async (_, files, sure) => {
  const answer = await unused(folder(files));
  const isSure = ({ confidence }) => confidence === 'high';
  const paths = answer.files.filter(isSure).map(({ path }) => path);
  expect([...paths, ...answer.exports.filter(isSure).map(({ name }) => name)].sort()).toEqual(sure);
});

it('counts what a star import takes, and an augmentation', async () => {
  const starred = await unused(folder(python('from .spare import *\nspare()')));
  expect(starred.exports).toEqual([]);
  const augmented = await unused(
    folder({ ...node(''), 'src/more.ts': 'declare global { var cone: 1 }\nexport {};\n' }),
  );
  expect(augmented.files.map(({ path }) => path)).toEqual(['src/spare.ts']);
});

it('counts the folder of a tool only where the package depends on it', async () => {
  const files = { ...node(''), 'convex/pots.ts': 'export const listPots = query({});\n' };
  const pathsWith = async (dependencies: object) => {
    const manifest = { name: 'kiln', private: true, scripts: { start: 'tsx src/main.ts' }, dependencies };
    return (await unused(folder({ ...files, 'package.json': manifest }))).files
      .map(({ path }) => path)
      .sort();
  };
  expect(await pathsWith({ convex: '1' })).toEqual(['src/spare.ts']);
  expect(await pathsWith({})).toEqual(['convex/pots.ts', 'src/spare.ts']);
});
