import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { AGENTS } from '../../src/agents/registry.js';
import { FRAMEWORKS } from '../../src/frameworks/registry.js';
import { LANGUAGES } from '../../src/languages/registry.js';
import { groupBy } from '../../src/model/collections.js';
import { familyOf } from '../../src/model/families.js';
import { CHECKOUT } from '../support/project.js';

test('the table of languages is that of the registry', async () => {
  const page = join(CHECKOUT, 'docs/languages.md');
  const rows = LANGUAGES.map(
    ({ name, extensions, alsoReads, limits }) =>
      `| ${name} | \`${extensions.join(' ')}\`${alsoReads ? `; ${alsoReads.described}` : ''} | ${limits} |\n`,
  );
  const withTable = readFileSync(page, 'utf8').replace(
    /(\| Limits \|\n)(\|.*\n)*/,
    (_, head) => `${head}|---|---|---|\n${rows.join('')}`,
  );
  await expect(withTable).toMatchFileSnapshot(page);
});

test('the tables of frameworks are those of the registry', async () => {
  const page = join(CHECKOUT, 'docs/frameworks.md');
  const rowsOf = (frameworks) =>
    Array.from(groupBy(frameworks, ({ family, reads }) => `${family} ${reads}`).values(), (same) => {
      const [{ family, reads }] = same;
      const languages = LANGUAGES.filter(
        ({ id, loadMarkup }) => familyOf(id) === family && (!loadMarkup || id === 'typescript'),
      ).map(({ name }) => name);
      const cells = [languages.join(', ') || family, same.map(({ name }) => `\`${name}\``).join(', '), reads];
      return `| ${cells.filter(Boolean).join(' | ')} |\n`;
    }).join('');
  const withTables = readFileSync(page, 'utf8')
    .replace(
      /(What is read \|\n.*\n)(\|.*\n)*/,
      (_, head) => head + rowsOf(FRAMEWORKS.filter(({ reads }) => reads)),
    )
    .replace(
      /(Frameworks \|\n.*\n)(\|.*\n)*/,
      (_, head) => head + rowsOf(FRAMEWORKS.filter(({ reads }) => !reads)),
    );
  await expect(withTables).toMatchFileSnapshot(page);
});

test('the table of agents is that of the registry', async () => {
  const page = join(CHECKOUT, 'docs/agents.md');
  const cell = (value) =>
    [value ?? []]
      .flat()
      .map((each) => `\`${each}\``)
      .join(', ');
  const rows = AGENTS.map(
    ({ name, id, signs, target, hooks, mcp }) =>
      `| ${name} | ${[id, signs, target.path, hooks?.file, mcp?.file].map(cell).join(' | ')} |\n`,
  );
  const withTable = readFileSync(page, 'utf8').replace(
    /(\| MCP entry \|\n\|.*\n)(\|.*\n)*/,
    (_, head) => head + rows.join(''),
  );
  await expect(withTable).toMatchFileSnapshot(page);
});

test('every link between the pages leads to a file', () => {
  const pages = ['README.md', ...readdirSync(join(CHECKOUT, 'docs')).map((name) => `docs/${name}`)].filter(
    (path) => path.endsWith('.md'),
  );
  const links = pages.flatMap((page) =>
    Array.from(readFileSync(join(CHECKOUT, page), 'utf8').matchAll(/\]\(([^):#]+)[#)]/g), ([, to]) =>
      join(dirname(page), to),
    ),
  );
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter((link) => !existsSync(join(CHECKOUT, link)))).toEqual([]);
});

test('every link to a section leads to a heading', () => {
  const read = (name: string) => readFileSync(join(CHECKOUT, 'docs', name), 'utf8');
  const anchorsOf = (name: string) =>
    Array.from(read(name).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = readdirSync(join(CHECKOUT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) =>
      Array.from(read(name).matchAll(/\]\(([\w.-]*)#([\w-]+)\)/g), ([, to, anchor]) => [to || name, anchor]),
    );
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter(([to, anchor]) => !anchorsOf(to).includes(anchor))).toEqual([]);
});
