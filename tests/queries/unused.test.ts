import { describe, expect, it } from 'vitest';
import { formatAnswer, NoMatchError, unused } from '../../src/lib.js';
import { type Files, folder } from '../support/project.js';

async function verdicts(files: Files, within?: string) {
  const answer = await unused(folder(files), within);
  return Object.fromEntries([
    ...answer.files.map(({ path, confidence }) => [path, confidence]),
    ...answer.exports.map(({ path, name, confidence }) => [`${path}:${name}`, confidence]),
  ]);
}

const KILN = {
  'package.json': { name: 'kiln', private: true, scripts: { start: 'node src/main.js' } },
  'src/main.js': "import { fire } from './heat/index.js';\nconst cone = fire();\n",
  'src/heat/index.js': "export { fire, quench } from './burner.js';\n",
  'src/heat/burner.js':
    'export const PEAK = 1;\nexport function fire() { return PEAK; }\n// quench cools it.\nexport function quench() {\n  quench();\n}\n',
};
const QUENCH = { 'src/heat/burner.js:quench': 'high' };

describe('a JavaScript program', () => {
  it('finds an export that is only passed on, and files that only use each other', async () => {
    const files = {
      'src/raku.js': "import { smoke } from './sawdust.js';\nexport const raku = smoke;\n",
      'src/sawdust.js': 'export const smoke = 1;\n',
    };
    expect(await verdicts({ ...KILN, ...files })).toEqual({
      ...QUENCH,
      'src/raku.js': 'high',
      'src/sawdust.js': 'high',
    });
  });

  it('counts a test as a user', async () => {
    const test = "import { quench } from '../src/heat/burner.js';\nquench();\n";
    expect(await verdicts({ ...KILN, 'test/burner.test.js': test })).toEqual({});
  });

  it('is not sure of what other text names, nor of what that imports', async () => {
    const files = {
      Procfile: 'worker: node src/nightly.js\n',
      'src/nightly.js': "import { sweep } from './broom.js';\nexport const run = sweep;\n",
      'src/broom.js': 'export const sweep = 1;\n',
      'README.md': 'Call `quench` to cool it.\n',
    };
    expect(await verdicts({ ...KILN, ...files })).toEqual({
      'src/nightly.js': 'low',
      'src/broom.js': 'low',
      'src/heat/burner.js:quench': 'medium',
    });
  });

  it('is not sure of a module that is taken whole, nor of a folder that is loaded by a built path', async () => {
    const main = "import * as all from './heat/burner.js';\nconst loaded = [all, load('tongues/' + code)];\n";
    expect(
      await verdicts({
        ...KILN,
        'src/heat/index.js': '',
        'src/main.js': main,
        'src/tongues/welsh.js': 'export const hello = 1;\n',
      }),
    ).toMatchObject({
      'src/heat/burner.js:quench': 'medium',
      'src/tongues/welsh.js': 'medium',
    });
  });

  it('reports one folder, and still sees uses outside it', async () => {
    const files = { ...KILN, 'src/raku.js': 'export const raku = 1;\n' };
    expect(await verdicts(files, 'src/heat')).toEqual(QUENCH);
    await expect(verdicts(files, 'src/haet')).rejects.toThrow(NoMatchError);
  });

  it('opens with what it is sure of, and ends with what it cannot see', async () => {
    const lines = formatAnswer(await unused(folder(KILN)))
      .trim()
      .split('\n');
    expect(lines[0]).toBe('0 files and 1 export are unused with high confidence, among 3 production files.');
    expect(lines[2]).toBe('  src/heat/burner.js: quench 4-6');
    expect(lines.at(-1)).toContain('run time');
  });
});

it.each<[string, Files, object]>([
  [
    "a library's entry file offers",
    {
      'src/heat/index.js': KILN['src/heat/index.js'],
      'src/heat/burner.js': KILN['src/heat/burner.js'],
      'package.json': { name: 'kiln', exports: './src/heat/index.js' },
      'src/spare.js': 'export const spare = 1;\n',
    },
    { 'src/spare.js': 'high' },
  ],
  [
    'Next.js loads',
    {
      'package.json': { name: 'shop', private: true, dependencies: { next: '15.0.0' } },
      'app/layout.tsx': 'export default function Layout() {}\n',
      'app/cart/page.tsx': 'export const revalidate = 1;\nexport default function Page() {}\n',
      'app/cart/coupon.tsx': 'export function Coupon() {}\n',
    },
    { 'app/cart/coupon.tsx': 'high' },
  ],
  [
    'a Python library has in public modules',
    {
      'pyproject.toml': '[build-system]\nrequires = ["flit_core"]\n[project]\nname = "glaze"\n',
      'glaze/__init__.py': 'from ._mix import stir\n',
      'glaze/colours.py': 'def cobalt():\n    pass\n',
      'glaze/_mix.py': 'def stir():\n    pass\n\ndef sieve():\n    pass\n\n@hook\ndef settle():\n    pass\n',
    },
    { 'glaze/_mix.py:sieve': 'high' },
  ],
  [
    'Go runs at start-up',
    {
      'go.mod': 'module example.com/kiln\n',
      'main.go': 'package main\n\nimport "example.com/kiln/internal/heat"\n\nfunc main() { heat.Fire() }\n',
      'internal/heat/fire.go': 'package heat\n\nfunc Fire() {}\n\n// Quench cools.\nfunc Quench() {}\n',
      'internal/heat/setup.go': 'package heat\n\nfunc init() {}\n',
    },
    { 'internal/heat/fire.go:Quench': 'high' },
  ],
  [
    'an annotation registers',
    {
      'src/main/java/kiln/Main.java':
        'package kiln;\npublic class Main { public static void main(String[] a) {} }\n',
      'src/main/java/kiln/Timer.java': 'package kiln;\n@Component\npublic class Timer {}\n',
      'src/main/java/kiln/Vent.java': 'package kiln;\npublic class Vent implements Runnable {}\n',
      'src/main/java/kiln/Shelf.java': 'package kiln;\npublic class Shelf {}\n',
    },
    { 'src/main/java/kiln/Shelf.java': 'high', 'src/main/java/kiln/Vent.java': 'medium' },
  ],
  [
    'C calls through a header',
    {
      'main.c': '#include "heat.h"\nint main(void) { return fire(LOW); }\n',
      'heat.h': 'enum level { LOW };\nint fire(int level);\nint quench(void);\n',
      'heat.c': '#include "heat.h"\nint fire(int level) { return level; }\nint quench(void) { return 0; }\n',
    },
    { 'heat.c:quench': 'high' },
  ],
  [
    'a macro may paste together',
    {
      'main.c':
        '#include "heat.h"\n#define RUN(stage) stage ## _step()\nint main(void) { return RUN(warm); }\n',
      'heat.h': 'static inline int warm_step(void) { return 0; }\n',
    },
    { 'heat.h:warm_step': 'medium' },
  ],
  [
    'the C# compiler calls',
    {
      'Kiln.csproj':
        '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType></PropertyGroup></Project>',
      'Program.cs': 'class Program { static void Main() {} }\n',
      'Pairs.cs':
        'static class Pairs { public static void Deconstruct(this Uri uri, out int port) { port = 0; } }\n',
      'Spare.cs': 'static class Spare { public static void Polish(this Uri uri) {} }\n',
    },
    { 'Spare.cs': 'high' },
  ],
])('counts as used what %s', async (_, files, expected) => {
  expect(await verdicts(files)).toEqual(expected);
});
