import { encode } from 'gpt-tokenizer/encoding/o200k_base';
import { describe, expect, it } from 'vitest';
import { formatMarkdown } from '../../src/lib.js';
import { analyzeFiles } from '../support/dna.js';
import type { Files } from '../support/project.js';

const TREES = ['alder', 'birch', 'cedar', 'elm', 'fir', 'hazel', 'larch', 'maple', 'oak', 'pine'];
const capital = (word: string) => word[0].toUpperCase() + word.slice(1);
const forEach = (names: string[], file) => Object.fromEntries(names.map(file));
const CODE = 'export const ready = true;\n';

async function mapOf(files: Files, budget = 2000) {
  const markdown = formatMarkdown(await analyzeFiles(files), budget);
  return markdown.split('## Module Map\n')[1].split('\n## ')[0];
}

describe('a folder is described by', () => {
  it.each([
    [
      'a Python package',
      { 'yard/saw/__init__.py': '"""Cuts logs into planks."""', 'yard/saw/a.py': 'x = 1' },
    ],
    [
      'a Go package comment',
      { 'yard/saw/a.go': '// Package saw cuts logs\n// into planks. It is loud.\npackage saw\n' },
    ],
    [
      'a Rust module beside it',
      { 'yard/saw.rs': '//! Cuts logs into planks.\nmod a;\n', 'yard/saw/a.rs': 'fn a() {}' },
    ],
    [
      'a Java package',
      {
        'yard/saw/package-info.java':
          '/* Copyright the mill */\n\n/** Cuts logs into planks. */\n@NonNull\npackage yard.saw;',
        'yard/saw/A.java': 'package yard.saw; class A {}',
      },
    ],
    [
      'its README',
      { 'yard/saw/README.md': '# Saw\n\n![ci](x.svg)\n\nCuts **logs** into planks.', 'yard/saw/a.ts': CODE },
    ],
    [
      'its manifest',
      {
        'yard/saw/package.json': { name: 'saw', description: 'Cuts logs into planks' },
        'yard/saw/a.ts': CODE,
      },
    ],
    [
      'a list in a guide',
      { 'CONTRIBUTING.md': '- `yard/saw/`: cuts logs into planks\n', 'yard/saw/a.ts': CODE },
    ],
    [
      'a table',
      {
        'README.md': '| Folder | Job |\n|-|-|\n| `yard/saw` | Cuts logs into planks |\n',
        'yard/saw/a.ts': CODE,
      },
    ],
    [
      'a drawn tree',
      {
        'README.md': '```\nmill/\n├── yard/\n│   └── saw/   # Cuts logs into planks\n```\n',
        'yard/saw/a.ts': CODE,
      },
    ],
  ])('%s', async (_, files) => {
    expect(await mapOf({ ...files, 'yard/kiln/b.ts': CODE })).toMatch(
      /^- yard\/saw\/ — cuts logs into planks\. /im,
    );
  });

  it('its most used types, where nobody has written a word', async () => {
    const map = await mapOf({
      'stock/types.ts': 'export class Plank {}\nexport class Beam {}\nexport class Offcut {}\n',
      'shop/a.ts': "import { Beam, Plank } from '../stock/types';",
      'shop/b.ts': "import { Beam } from '../stock/types';",
    });
    expect(map).toContain('- stock/ — Beam, Plank. ');
  });
});

it.each([
  ['a licence', { 'saw/__init__.py': '"""Copyright 2020 the Mill authors, all of them."""' }],
  ['its own name', { 'saw/__init__.py': '"""The saw package."""' }],
  ['an address', { 'saw/README.md': 'Questions go to mill@example.com at any hour.' }],
  ['a script of the same name', { 'README.md': '## Scripts\n- `saw` - runs the nightly job\n' }],
  [
    'our own block',
    { 'AGENTS.md': 'Hi.\n<!-- code-dna:start -->\n- saw/ — Stale words.\n<!-- code-dna:end -->' },
  ],
  [
    'what every folder says',
    forEach(['saw', 'kiln', 'shop'], (name) => [`${name}/__init__.py`, '"""Timber mill suite."""']),
  ],
])('%s is no purpose', async (_, files) => {
  expect((await analyzeFiles({ ...files, 'saw/a.py': 'x = 1' })).purposes).toEqual([]);
});

describe('a family is one line', () => {
  it('of files named alike, with what they share and three of them', async () => {
    const map = await mapOf(
      forEach(TREES, (tree) => [`app/jobs/${tree}_job.rb`, `class ${capital(tree)}Job < NightJob\nend\n`]),
    );
    expect(map).toContain(
      '- app/jobs/ — 10 `*_job.rb`, each based on NightJob. alder_job.rb birch_job.rb cedar_job.rb +7\n',
    );
  });

  it('of files that most define one thing', async () => {
    const map = await mapOf({
      ...forEach(TREES, (tree) => [`commands/${tree}.py`, 'def execute(args):\n    pass\n']),
      'commands/shared.py': 'def helper():\n    pass\n',
    });
    expect(map).toContain('- commands/ — 11 `*.py`, most defining execute. ');
  });

  it('of folders that hold the same files', async () => {
    const map = await mapOf({
      ...forEach(TREES, (tree) => [`woods/${tree}/${tree}.model.ts`, CODE]),
      ...forEach(TREES, (tree) => [`woods/${tree}/grade.ts`, CODE]),
    });
    expect(map.match(/^- .*/gm)).toEqual([
      expect.stringContaining('- woods/ — 10 folders `<name>`, each with `<name>.model.ts`, grade.ts. '),
    ]);
  });

  it('and a long brief names every member', async () => {
    const map = await mapOf(
      forEach(TREES, (tree) => [`jobs/${tree}_job.py`, 'x = 1']),
      8000,
    );
    expect(TREES.filter((tree) => !map.includes(`${tree}_job.py`))).toEqual([]);
  });
});

it('shows a symbol only where it tells more than the name of its file', async () => {
  const map = await mapOf({
    'price-list.ts': 'export function priceList() {}\n',
    'helpers.ts': 'export function roundToCents() {}\n',
  });
  expect(map).toContain('- ./ helpers.ts (roundToCents) price-list.ts\n');
});

it('spends little of a short brief on bare names', async () => {
  const paths = TREES.flatMap((folder) =>
    TREES.flatMap((a) => TREES.slice(0, 3).map((b) => `${folder}/${a}${b}.py`)),
  );
  const map = await mapOf(forEach(paths, (path) => [path, 'print(1)\n']));
  const names = map.match(/ \w+\.py/g);
  expect(names.length).toBeGreaterThan(TREES.length);
  expect(encode(names.join('')).length).toBeLessThan(2000 * 0.15);
  expect(TREES.filter((folder) => !map.includes(`- ${folder}/ `))).toEqual([]);
});
