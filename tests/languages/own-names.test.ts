import { expect, it } from 'vitest';
import { analyzeFiles, symbolOf } from '../support/dna.js';
import type { Files } from '../support/project.js';

const external = async (files: Files) =>
  (await analyzeFiles(files)).dependencies.external.map(({ name }) => name);

it('a loose Python module is no external package, while a namesake in a package hides none', async () => {
  const files = {
    'bake.py': 'import menus\nimport redis\n',
    'extras/menus.py': '',
    'stores/__init__.py': '',
    'stores/redis.py': '',
  };
  expect(await external(files)).toEqual(['redis']);
});

it('the folder into which a build writes headers is no external package', async () => {
  expect(await external({ 'a.c': '#include "gen/menus.h"\n#include <curl/curl.h>\n' })).toEqual(['curl']);
});

it('a signature has no preprocessor line, and only the first of two branches', async () => {
  const dna = await analyzeFiles({
    'Oven.cs': 'public class Oven\n#if MODERN\n  : IWarm\n#else\n  : IHot\n#endif\n{\n}\n',
    'Tray.cs': 'public class Tray : IFlat\n#pragma warning restore CS0618\n{\n}\n',
  });
  const signatures = ['Oven', 'Tray'].map((name) => symbolOf(dna, `${name}.cs`, name).signature);
  expect(signatures).toEqual([': IWarm', ': IFlat']);
});
