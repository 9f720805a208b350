import { describe, expect, it } from 'vitest';
import { analyze, formatMarkdown } from '../../src/lib.js';
import { analyzeFiles } from '../support/dna.js';
import { lines, touch } from '../support/history.js';
import { commit, type Files, repository } from '../support/project.js';

const SHORT = { tokenBudget: 2000 };
const briefOf = async (files: Files) => formatMarkdown(await analyzeFiles(files, SHORT));
const briefAt = async (root: string) => formatMarkdown(await analyze(root, SHORT));
const NAMES = ['oak', 'elm', 'ash', 'fir', 'yew', 'box'];
const each = (path: (name: string) => string, text: (name: string) => string): Files =>
  Object.fromEntries(NAMES.map((name) => [path(name), text(name)]));

describe('a short brief leaves out', () => {
  it.each<[string, Files, RegExp]>([
    [
      'inline tests as what a family shares',
      each(
        (name) => `src/${name}.rs`,
        (name) => `pub fn ${name}() {}\n#[test]\nfn works() {}`,
      ),
      /@test/,
    ],
    [
      'the module that wraps every file',
      each(
        (name) => `lib/${name}.rb`,
        (name) => `module Wood\n  class T${name}\n  end\nend`,
      ),
      /defining Wood/,
    ],
    [
      'the tail of a long list of symbols',
      { 'a.js': lines(30, 'pine').replace(/const (\w+) = \d+;/g, 'function $1() {}') },
      /a\.js \([^)]*(,[^)]*){5}\)/,
    ],
    [
      'the signatures of a program',
      { 'go.mod': 'module x', 'main.go': 'package main\nfunc main() {}\nfunc Plant(a int) {}' },
      /API Surface/,
    ],
    [
      'a paragraph that goes on from a list',
      {
        'a.js': '',
        'pack/a.js': lines(1),
        'pack/README.md': '# Pack\n\nThis builds:\n\n- debs\n\nMaking them is fully automated.',
      },
      /automated/,
    ],
    ['a docstring that is a grammar', { 'a.py': '"""start: root path | index path"""\nx = 1' }, /index path/],
  ])('%s', async (_, files, unwanted) => {
    const brief = await briefOf(files);
    expect(brief).toContain('## Module Map');
    expect(brief).not.toMatch(unwanted);
  });

  it('pairs of a header and its source, and pairs with no code', async () => {
    const root = repository({ 'main.c': '' });
    for (let round = 0; round < 4; round++)
      for (const pair of [
        ['oak.c', 'oak.h'],
        ['a.png', 'a.svg'],
        ['elm.c', 'elm.txt'],
      ])
        touch(root, pair);
    const pairs = (await briefAt(root)).split('Changed together')[1];
    expect(pairs).toContain('elm.c + elm.txt');
    expect(pairs).not.toMatch(/oak\.h|a\.svg/);
  });

  it.each([
    ['', false],
    [NAMES.map((name) => `import './trees/${name}.js';`).join('\n'), true],
  ])('a busy file as a step, unless it imports the members: %j', async (imports, isTold) => {
    const root = repository({ 'README.md': '' });
    for (const name of NAMES) {
      touch(root, ['src/app.js']);
      commit(root, { [`src/trees/${name}.js`]: lines(2, name), 'src/app.js': `${imports}\n// ${name}` });
    }
    expect((await analyze(root)).recipes).toHaveLength(1);
    expect((await briefAt(root)).includes('New `src/trees/<name>.js`')).toBe(isTold);
  });

  it.each([
    ['2020-06-01', true],
    ['2023-06-01', false],
  ])('a recipe from a burst of work, seen on %s', async (today, isTold) => {
    const root = repository();
    commit(root, { 'src/all.js': '' }, { date: '2020-01-01T00:00:00Z' });
    for (const [day, name] of NAMES.entries())
      commit(
        root,
        { [`src/trees/${name}.js`]: lines(2, name), 'src/all.js': `// ${name}` },
        { date: `2020-02-1${day}T00:00:00Z` },
      );
    commit(root, { 'README.md': 'Trees' }, { date: `${today}T00:00:00Z` });
    expect((await briefAt(root)).includes('New `src/trees/<name>.js`')).toBe(isTold);
  });
});
