import { describe, expect, it } from 'vitest';
import { analyze, recipeFor } from '../../../src/lib.js';
import { analyzeFiles } from '../../support/dna.js';
import { grown, recipesOf, stepsOf } from '../../support/recipes.js';

const NAMES = ['Celadon', 'Raku', 'Shino', 'Tenmoku'];

describe('a recipe', () => {
  it('is given for either of two files that come as a pair', async () => {
    const halves = (stem: string) => ['up', 'down'].map((half) => `sql/${stem}.${half}.sql`);
    const { root } = grown(
      [],
      NAMES.map((name, at) => `0${at}_${name.toLowerCase()}`),
      halves,
    );
    const { recipes = [] } = await analyze(root);
    const pair = halves('09_ash');
    const steps = pair.flatMap((path) => stepsOf(recipeFor(recipes, path, () => false) ?? { steps: [] }));
    expect(steps).toEqual(pair.toReversed().map((path) => `add ${path}`));
  });

  it.each(['config/glazes.yml', 'res/META-INF/services/kiln.Glaze'])(
    'finds the list %s by its name',
    async (list) => {
      const dna = await analyzeFiles({
        ...Object.fromEntries(NAMES.map((name) => [`src/kiln/${name}Glaze.java`, `class ${name}Glaze {}`])),
        [list]: NAMES.map((name) => `kiln.${name}Glaze\n`).join(''),
      });
      expect(Object.values(recipesOf(dna))).toEqual([[`edit ${list}`]]);
    },
  );
});
