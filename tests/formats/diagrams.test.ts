import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import mermaid from 'mermaid';
import { expect, test } from 'vitest';
import { formatC4 } from '../../src/formats/diagrams/c4.js';
import { formatMermaid } from '../../src/formats/diagrams/mermaid.js';
import { cli } from '../support/cli.js';
import { analyzeFiles } from '../support/dna.js';
import { folder } from '../support/project.js';

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"' };

/** The first line of each label, and the arrows, as Mermaid draws them. */
async function drawn(text: string) {
  expect(await mermaid.parse(text)).toMatchObject({ warnings: [] });
  const { svg } = await mermaid.render('picture', text);
  const labels = new Map(
    Array.from(svg.matchAll(/data-ast="n:(\w+)".*?>([^<>]+)</g), ([, id, label]) => [
      id,
      label.replace(/&\w+;/g, (entity) => ENTITIES[entity]),
    ]),
  );
  const arrows = Array.from(
    svg.matchAll(/edge-pattern-(\w+)[^>]*data-ast="e:(\w+)&gt;(\w+)/g),
    ([, line, from, to]) => `${labels.get(from)} ${line === 'dotted' ? '-HTTP>' : '->'} ${labels.get(to)}`,
  );
  return { labels: [...labels.values()], arrows: arrows.sort() };
}

const SHOP = {
  'package.json': { name: 'shop', private: true, workspaces: ['web', 'server'] },
  'web/package.json': { name: 'web' },
  'web/src/page.js': 'export const page = 1;',
  'web/src/generated/client.js': `export const load = () => fetch('/api/carts');`,
  'server/package.json': { name: 'server', dependencies: { express: '5', pg: '8', stripe: '1' } },
  'server/routes/carts.js': `import express from 'express';\nimport { all } from '../store/carts.js';\nconst app = express();\napp.get('/api/carts', all);`,
  'server/store/carts.js': `import pg from 'pg';\nimport Stripe from 'stripe';\nexport const all = () => [];`,
  'tests/carts.test.js': `import '../server/store/carts.js';`,
};

test('Mermaid shows the modules, their imports and their requests', async () => {
  expect((await drawn(formatMermaid(await analyzeFiles(SHOP)))).arrows).toEqual([
    'server/routes/ -> server/store/',
    'web/src/ -HTTP> server/routes/',
  ]);
});

test('Mermaid stays small for a large project, and parses for an empty one', async () => {
  const source = (at) => [1, 2, 3].map((step) => `import '../part${(at + step) % 50}/a.js';`).join('\n');
  const files = Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`src/part${at}/a.js`, source(at)]));
  const text = formatMermaid(await analyzeFiles(files));
  expect((await drawn(text)).labels).toHaveLength(20);
  expect(text).toContain('Not drawn: 30 smaller modules');
  expect((await drawn(formatMermaid(await analyzeFiles({})))).arrows).toEqual([]);
});

const ODD_NAMES = ['end', 'a"]-->x["b', '<img src=x>', 'direction TB', '__x__', '%%{init}%%', '$' + '{HOME}'];
const oddProject = () =>
  analyzeFiles(Object.fromEntries(ODD_NAMES.map((name) => [`${name}/a.js`, 'export const a = 1;'])));

test('names stay text in Mermaid', async () => {
  const { labels, arrows } = await drawn(formatMermaid(await oddProject()));
  expect(labels.sort()).toEqual(ODD_NAMES.map((name) => `${name}/`).sort());
  expect(arrows).toEqual([]);
});

test('C4 has containers, components and services', async () => {
  const lines = formatC4(await analyzeFiles(SHOP))
    .split('\n')
    .map((line) => line.trim());
  expect(lines).toEqual(
    expect.arrayContaining([
      'c0 = container "server" "server/" "javascript, express" {',
      'c0m1 = component "server/store/" "1 file"',
      's0 = container "postgres" "database" "postgres" "Store"',
      's1 = softwareSystem "stripe" "" "External"',
      'c0m0 -> c0m1 "Imports"',
      'c1 -> c0 "Calls" "HTTP"',
      'c0 -> s0 "Uses"',
    ]),
  );
});

test('names stay text in C4', async () => {
  const text = formatC4(await oddProject());
  const components = text.split('\n').filter((line) => line.includes('= component'));
  expect(components.map((line) => line.replace(/"(?:[^"\\]|\\")*"/g, 'text').trim())).toEqual(
    ODD_NAMES.map((_, at) => `c0m${at} = component text text`),
  );
  expect(text).not.toContain('${');
});

test.each([
  ['modules.mmd', /^flowchart LR/],
  ['workspace.dsl', /^workspace "/],
])('the name %s picks its format', (name, start) => {
  const file = join(folder(), name);
  cli(['analyze', folder(SHOP), '-o', file]);
  expect(readFileSync(file, 'utf8')).toMatch(start);
});
