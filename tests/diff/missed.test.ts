import { describe, expect, it } from 'vitest';
import { analyze, computeDnaDiff, formatDnaDiff, formatYaml, parseSnapshot } from '../../src/lib.js';
import { touch } from '../support/history.js';
import { commit, git, write } from '../support/project.js';
import { grown, shipping } from '../support/recipes.js';

const stored = async (root) => parseSnapshot(formatYaml(await analyze(root)));
const sinceHead = async (root) => computeDnaDiff(await analyze(root, { ref: 'HEAD' }), await analyze(root));
const missed = ({ missedSteps }) => missedSteps.map(({ action, path }) => `${action} ${path}`);
const BOTH = ['add guide/sea-freight.md', 'edit carriers.txt'];

describe('missed steps', () => {
  it('are named until they are taken, between a revision and the working tree', async () => {
    const { root, commits } = shipping();
    write(root, { 'src/ship/sea_freight.ts': 'export const days = 30;\n' });
    const diff = await sinceHead(root);
    expect(missed(diff)).toEqual(BOTH);
    expect(formatDnaDiff(diff)).toContain(
      `- add \`guide/sea-freight.md\` for \`src/ship/sea_freight.ts\`: 4 of 4 times, as in ${commits[3].slice(0, 9)}`,
    );
    write(root, { 'guide/sea_freight.md': '' });
    expect(missed(await sinceHead(root))).toEqual(['edit carriers.txt']);
    write(root, { 'carriers.txt': 'sea_freight\n' });
    expect(missed(await sinceHead(root))).toEqual([]);
  });

  it('are named between two snapshots, even when the change has cost the recipe its evidence', async () => {
    const { root } = shipping();
    const before = await stored(root);
    touch(root, ['src/ship/sea_freight.ts']);
    touch(root, ['src/ship/rail.ts']);
    const after = await stored(root);
    expect(after.recipes).toEqual([]);
    expect(missed(computeDnaDiff(before, after)).sort()).toEqual(['add guide/rail.md', ...BOTH]);

    const { recipes: _, companionFiles: __, ...older } = before;
    expect(computeDnaDiff(older, after).missedSteps).toBeUndefined();
    expect(
      computeDnaDiff(before, { ...after, companionFiles: { listed: [], files: [] } }).missedSteps,
    ).toEqual([]);
  });

  it('follow from a file that is not source, but not from its move', async () => {
    const { root } = grown(['db/structure.sql'], ['001_a', '002_b', '003_c'], (name) => [
      `db/steps/${name}.sql`,
      'db/structure.sql',
    ]);
    git(root, ['mv', 'db/steps/003_c.sql', 'db/steps/004_c.sql']);
    expect(missed(await sinceHead(root))).toEqual([]);
    commit(root, {});
    write(root, { 'db/steps/005_d.sql': '' });
    expect(missed(await sinceHead(root))).toEqual(['edit db/structure.sql']);
  });

  it('name the translations that were left behind', async () => {
    const locales = ['en', 'de', 'fr'].map((code) => `lang/${code}.yml`);
    const { root } = grown(locales, ['a', 'b', 'c', 'd'], () => locales);
    write(root, { 'lang/en.yml': 'a: b', 'lang/de.yml': 'a: c' });
    expect(missed(await sinceHead(root))).toEqual(['edit lang/fr.yml']);
  });
});

it('a usual companion is named in the direction that history bears out, whatever its line endings', async () => {
  const { root } = grown([], ['a', 'b', 'c', 'd'], () => ['src/flags.ts', 'manual.1']);
  for (let turn = 0; turn < 3; turn++) touch(root, ['manual.1']);
  commit(root, { 'manual.1': 'one\ntwo\n' });
  write(root, { 'manual.1': 'three\n' });
  expect((await sinceHead(root)).missedCompanions).toEqual([]);
  write(root, { 'manual.1': 'one\r\ntwo\r\n', 'src/flags.ts': 'export const quiet = true;\n' });
  expect(formatDnaDiff(await sinceHead(root))).toContain(
    '- `manual.1` changed with `src/flags.ts` 4 of 4 times',
  );
});
