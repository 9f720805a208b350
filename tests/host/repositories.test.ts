import { mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze, formatMarkdown, impact, refs } from '../../src/lib.js';
import { edges, paths } from '../support/dna.js';
import { commitCounts, touch } from '../support/history.js';
import { type Files, folder, repository } from '../support/project.js';

function sideBySide(members: Record<string, Files>, loose: Files = {}) {
  const root = folder(loose);
  for (const [name, files] of Object.entries(members)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    renameSync(repository(files), join(root, name));
  }
  return root;
}

describe('a folder of repositories', async () => {
  const root = sideBySide({
    shop: {
      'package.json': { name: '@mill/shop', dependencies: { '@mill/prices': '^1.0.0' } },
      '.gitignore': 'scratch.ts\n',
      'scratch.ts': '',
      'till.ts': "import { quote } from '@mill/prices';\nquote();\n",
      'menu.ts': '',
    },
    'libs/prices': {
      'package.json': { name: '@mill/prices', description: 'Quotes timber by volume', main: 'quote.ts' },
      'quote.ts': 'export function quote() {}\n',
    },
  });
  touch(join(root, 'shop'), ['menu.ts']);
  const dna = await analyze(root);

  it('has the files and the history of each', () => {
    expect(commitCounts(dna)).toEqual({ 'libs/prices/quote.ts': 1, 'shop/menu.ts': 2, 'shop/till.ts': 1 });
    expect(paths(dna)).not.toContain('shop/scratch.ts');
    expect(dna.diagnostics).toEqual([]);
  });

  it('says what each is and which uses which', () => {
    expect(formatMarkdown(dna)).toContain(
      '- libs/prices/ (`@mill/prices`) — Quotes timber by volume\n- shop/ (`@mill/shop`) — uses libs/prices/\n',
    );
  });

  it('is crossed by queries', async () => {
    expect((await impact(root, 'libs/prices/quote.ts')).importers).toMatchObject([{ path: 'shop/till.ts' }]);
    expect(JSON.stringify(await refs(root, 'quote'))).toContain('shop/till.ts');
  });
});

it.each([
  [
    'Python',
    {
      'pyproject.toml': '[project]\nname = "mill-prices"\n',
      'src/prices/__init__.py': 'def quote(): pass\n',
    },
    {
      'pyproject.toml': '[project]\nname = "shop"\ndependencies = ["mill-prices"]\n',
      'till.py': 'import prices\n',
    },
    'shop/till.py -> prices/src/prices/__init__.py',
  ],
  [
    'Go',
    { 'go.mod': 'module example.com/prices\n', 'quote.go': 'package prices\nfunc Quote() {}\n' },
    {
      'go.mod': 'module example.com/shop\nrequire example.com/prices v1.0.0\n',
      'till.go': 'package shop\nimport "example.com/prices"\nvar _ = prices.Quote\n',
    },
    'shop/till.go -> prices/quote.go',
  ],
  [
    'Rust',
    { 'Cargo.toml': '[package]\nname = "prices"\n', 'src/lib.rs': 'pub fn quote() {}\n' },
    {
      'Cargo.toml': '[package]\nname = "shop"\n[dependencies]\nprices = "1"\n',
      'src/lib.rs': 'use prices::quote;\n',
    },
    'shop/src/lib.rs -> prices/src/lib.rs',
  ],
  [
    'Java',
    {
      'pom.xml': '<project><groupId>mill</groupId><artifactId>prices</artifactId></project>',
      'src/main/java/prices/Quote.java': 'package prices; public class Quote {}',
    },
    {
      'pom.xml':
        '<project><artifactId>shop</artifactId><dependencies><dependency><groupId>mill</groupId><artifactId>prices</artifactId></dependency></dependencies></project>',
      'src/main/java/shop/Till.java': 'package shop; import prices.Quote; class Till { Quote quote; }',
    },
    'shop/src/main/java/shop/Till.java -> prices/src/main/java/prices/Quote.java',
  ],
])('%s packages are joined by name', async (_, prices, shop, edge) => {
  const dna = await analyze(sideBySide({ prices, shop }));
  expect(edges(dna)).toEqual([edge]);
  expect(dna.repositories.map(({ uses }) => uses)).toEqual([[], ['prices']]);
});

it('leaves out a lone clone inside a project', async () => {
  const dna = await analyze(sideBySide({ clone: { 'b.ts': '' } }, { 'a.ts': '' }));
  expect([paths(dna), dna.repositories]).toEqual([['a.ts'], undefined]);
  expect(dna.diagnostics).toContainEqual(expect.objectContaining({ kind: 'skipped', path: 'clone' }));
});
