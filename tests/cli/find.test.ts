import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { describe, expect, it } from 'vitest';
import { analyze, find, formatJson, formatMarkdown, parseSnapshot } from '../../src/lib.js';
import { cli } from '../support/cli.js';
import { commit, folder, repository, write } from '../support/project.js';

const TILL = {
  'src/pay.ts':
    "export function charge() {\n  throw new Error('the drawer is jammed, ask for marmalade');\n}\n",
  'src/print.ts': 'export function receipt() {}\n',
};

describe('the text', () => {
  it('comes from stdin with -', () => {
    const { stdout } = cli(['find', '-'], {
      cwd: folder(TILL),
      input: '\ufeffCannot pay\r\n\r\n- the drawer is jammed',
    });
    expect(stdout).toMatch(/^src\/pay\.ts: /);
  });

  it.each([
    [['find', ' '], '', 'is empty'],
    [['find', '-'], '\n', 'is empty'],
    [['analyze', '--task', ''], '', 'is empty'],
    [['find', '-'], 'drawer '.repeat(150_000), 'over the limit of 1 MB'],
    [['analyze', '--task', '-'], 'drawer '.repeat(150_000), 'over the limit of 1 MB'],
  ])('is refused by %j when it is empty or too long', (args, input, cause) => {
    const { status, stdout, stderr } = cli(args, { cwd: folder(TILL), input });
    expect({ status, stdout, stderr }).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });
});

describe('the index', () => {
  it('is made by find alone, holds no text, follows edits and survives damage', () => {
    const [cwd, cache] = [repository({ ...TILL, 'notes.txt': 'pelican' }), folder()];
    const run = (...args) => cli(args, { cwd, env: { CODE_DNA_CACHE_DIR: cache } });
    run('analyze');
    const before = readdirSync(cache);
    const cold = run('find', 'drawer');
    const [index, ...others] = readdirSync(cache).filter((name) => !before.includes(name));
    expect(others).toEqual([]);
    expect(readFileSync(join(cache, index), 'latin1')).not.toMatch(/marmalad|pelican/);
    expect(run('find', 'drawer')).toEqual(cold);

    writeFileSync(join(cache, index), readFileSync(join(cache, index)).subarray(0, -9));
    expect(run('find', 'drawer')).toEqual(cold);

    write(cwd, { 'src/pay.ts': null, 'src/print.ts': '// the drawer', 'notes.txt': 'heron' });
    expect(run('find', 'drawer').stdout).toMatch(/^src\/print\.ts/m);
    expect([run('find', 'heron').status, run('find', 'pelican').status]).toEqual([0, 1]);
  });

  it('leaves out env and key files, binary files and what the config ignores', async () => {
    const hidden = [
      '.env',
      '.env.local',
      'deploy/prod.env',
      'tls/site.pem',
      'id_rsa',
      '.npmrc',
      'config/secrets.yml',
      'old/a.txt',
    ];
    const root = repository({
      ...Object.fromEntries([...hidden, 'open.txt'].map((path) => [path, 'TOKEN=pelican'])),
      'innocent.txt': `pelican\n-----BEGIN PRIVATE KEY-----\n${'A'.repeat(64)}`,
      'image.raw': '\x01\0\0\0pelican',
      '.codedna.yaml': 'ignore: [old/]',
    });
    expect((await find(root, 'pelican')).files.map(({ path }) => path)).toEqual(['open.txt']);
  });
});

describe('analyze --task', () => {
  it('spends a small budget on the files that find gives', () => {
    const others = Array.from({ length: 80 }, (_, n) => [
      `src/area${n}/big.ts`,
      `export const a${n} = 1;\n`.repeat(30),
    ]);
    const cwd = folder({ ...Object.fromEntries(others), ...TILL });
    const { stdout } = cli(['analyze', '--task', 'The drawer is jammed', '--token-budget', '500'], { cwd });
    expect(stdout).toMatch(/For the task.*\n- src\/pay\.ts .*charge/);
    expect(countTokens(stdout)).toBeLessThanOrEqual(500);
  });

  it('goes with --focus, and keeps neither the text nor a string value', async () => {
    const dna = await analyze(folder(TILL), { task: 'the drawer is jammed', focus: ['receipt'] });
    expect(dna.settings.focus.map(({ path, symbol }) => `${path}:${symbol}`)).toEqual([
      'src/print.ts:receipt',
      'src/pay.ts:charge',
    ]);
    expect(formatJson(dna) + formatMarkdown(dna)).not.toMatch(/drawer|marmalade/);
    expect(formatMarkdown(parseSnapshot(formatJson(dna)))).toBe(formatMarkdown(dna));
  });

  it('says so when nothing matches', async () => {
    expect(formatMarkdown(await analyze(folder(TILL), { task: 'pelican' }))).toContain(
      'No file matches the task',
    );
  });

  it('gives the recipe of the family that the task adds to', async () => {
    const root = repository({ 'README.md': 'Till' });
    const names = ['alpha', 'bravo', 'delta', 'gamma', 'omega', 'sigma'];
    for (const family of ['carriers', 'printers']) {
      names.forEach((name, nth) => {
        commit(root, {
          [`src/${family}/${name}.ts`]: `export const ${name} = 1;`,
          [`docs/${family}/${name}.md`]: name,
          [`src/all-${family}.ts`]: `export const all = [${names.slice(0, nth + 1)}];`,
        });
      });
    }
    for (const family of ['carrier', 'printer']) {
      const markdown = formatMarkdown(await analyze(root, { task: `Add a ${family} for Zeta` }), 500);
      expect(markdown).toContain(`## Recipes\n- New \`src/${family}s/<name>.ts\``);
    }
    const recipeOf = async (task) => (await analyze(root, { task })).settings.task.recipe;
    expect(await recipeOf('The alpha printer jams')).toBeUndefined();

    const duplex = 'Add a duplex option to the alpha printer';
    expect(await recipeOf(duplex)).toBe('src/printers/<name>.ts');
    for (let nth = 0; nth < 10; nth++) {
      const edit = { 'src/printers/bravo.ts': `export const bravo = ${nth + 2};` };
      commit(root, edit, { message: 'Add an option to a printer' });
    }
    expect(await recipeOf(duplex)).toBeUndefined();
  });

  it('passes over an old migration, unless the task speaks of migrations', async () => {
    const root = repository({
      'shop/migrations/0007_auto.py': 'def hide_sold_items():\n    pass\n',
      'shop/listing.py': 'def hide_sold(items):\n    return [item for item in items if not item.sold]\n',
    });
    const firstFor = async (task) => (await analyze(root, { task })).settings.task.files[0];
    expect(await firstFor('Hide sold items for a week')).toBe('shop/listing.py');
    expect(await firstFor('The migration to hide sold items fails')).toMatch(/0007/);
  });
});
