import { expect, it } from 'vitest';
import { computeDnaDiff, formatDnaDiff } from '../../src/lib.js';
import { diffOf, snapshots } from './compare.js';

const program = (...names: string[]) =>
  [
    "import { Command } from 'commander';",
    "const program = new Command('mill');",
    ...names.map((name) => `program.command('${name}');`),
  ].join('\n');
const MILL = {
  'package.json': { name: 'mill', dependencies: { commander: '12' } },
  'src/cli.js': program('grind', 'sift'),
};

it('names the subcommands that came and went', async () => {
  const diff = await diffOf(MILL, { 'src/cli.js': program('grind', 'weigh') });
  expect(diff.subcommandChanges).toEqual({
    added: [{ name: 'weigh', program: 'mill', file: 'src/cli.js' }],
    removed: [{ name: 'sift', program: 'mill', file: 'src/cli.js' }],
  });
  expect(formatDnaDiff(diff)).toMatch(/Removed subcommands.*`mill sift`.*New subcommands.*`mill weigh`/s);
});

it('sees no change in one that moved to another file', async () => {
  const diff = await diffOf(MILL, { 'src/cli.js': null, 'src/main.js': program('sift', 'grind') });
  expect(diff.subcommandChanges).toEqual({ added: [], removed: [] });
});

it('tells nothing against a snapshot that could not record them', async () => {
  const [{ interfaces, ...older }, after] = await snapshots(MILL, {});
  expect(interfaces).toHaveLength(2);
  expect(computeDnaDiff(older, after).subcommandChanges).toBeUndefined();
  expect(formatDnaDiff(computeDnaDiff(older, after))).toMatch(/^No structural changes/);
});
