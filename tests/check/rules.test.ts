import { describe, expect, test } from 'vitest';
import { check } from '../../src/lib.js';
import { lines } from '../support/history.js';
import { commit, folder, git, repository, write } from '../support/project.js';

const config = (...rules: object[]) => ({ '.codedna.yaml': { rules } });
const told = async (root: string, options = {}) =>
  (await check(root, options)).findings.map(({ path, line, subject }) => `${path}:${line} ${subject}`);

const UI_NOT_DB = config({ from: '**/ui/**', not_to: '**/db/**', reason: 'Go through the service.' });

describe('a breach has its line', () => {
  test.each([
    [
      'TypeScript',
      'ui/a.ts:2',
      "// Store\nimport type { Store } from '../db/b';\n",
      'db/b.ts',
      'export class Store {}',
    ],
    [
      'JavaScript',
      'ui/a.js:3',
      "\n\nconst later = () => import('../db/b.js');\n",
      'db/b.js',
      'export default 1',
    ],
    [
      'Vue',
      'ui/a.vue:3',
      "<template/>\n<script>\nimport b from '../db/b.js'\n</script>",
      'db/b.js',
      'export default 1',
    ],
    [
      'Svelte',
      'ui/a.svelte:2',
      "<script>\nimport b from '../db/b.js'\n</script>",
      'db/b.js',
      'export default 1',
    ],
    ['Python', 'ui/a.py:2', 'import os\nfrom db import b\n', 'db/b.py', 'x = 1'],
    [
      'Go',
      'ui/a.go:5',
      'package ui\n\nimport (\n\t"fmt"\n\t"m/db"\n)\n\nvar x = fmt.Sprint(db.Open)\n',
      'db/b.go',
      'package db\nfunc Open() {}',
      { 'go.mod': 'module m\n' },
    ],
    [
      'Rust, by a path',
      'src/ui/mod.rs:3',
      '// open\npub fn draw() {\n    crate::db::open();\n}\n',
      'src/db/mod.rs',
      'pub fn open() {}',
      { 'Cargo.toml': '[package]\nname = "m"\n', 'src/lib.rs': 'mod db;\nmod ui;\n' },
    ],
    [
      'Rust, by use',
      'src/ui/mod.rs:2',
      '\nuse crate::db::open;\n',
      'src/db/mod.rs',
      'pub fn open() {}',
      { 'Cargo.toml': '[package]\nname = "m"\n', 'src/lib.rs': 'mod db;\nmod ui;\n' },
    ],
    [
      'Java, by import',
      'ui/A.java:2',
      'package ui;\nimport db.Store;\nclass A { Store s; }',
      'db/Store.java',
      'package db;\npublic class Store {}',
    ],
    [
      'Java, by full name',
      'ui/A.java:4',
      'package ui;\n// Store\nclass A {\n  db.Store s;\n}',
      'db/Store.java',
      'package db;\npublic class Store {}',
    ],
    [
      'Kotlin, in one package',
      'ui/A.kt:4',
      'package app\n// Store\nfun draw() {\n  Store()\n}\n',
      'db/Store.kt',
      'package app\nclass Store\n',
    ],
    [
      'C#, in one namespace',
      'ui/A.cs:4',
      'namespace App;\n// Store\nclass A {\n  Store s;\n}',
      'db/Store.cs',
      'namespace App;\npublic class Store {}',
    ],
    [
      'Swift',
      'Sources/App/ui/A.swift:3',
      '// Store\nstruct A {\n  let s = Store()\n}\n',
      'Sources/App/db/Store.swift',
      'struct Store {}',
    ],
    [
      'Ruby, by a constant',
      'app/ui/a.rb:4',
      '# Store\nclass A\n  def draw\n    Store.new\n  end\nend\n',
      'app/db/store.rb',
      'class Store\nend\n',
    ],
    [
      'PHP, in one namespace',
      'ui/A.php:4',
      '<?php\nnamespace App;\n// Store\nclass A extends Store {}\n',
      'db/Store.php',
      '<?php\nnamespace App;\nclass Store {}',
    ],
    ['C', 'ui/a.c:2', '#include <stdio.h>\n#include "../db/b.h"\n', 'db/b.h', 'int open_db(void);'],
    ['C++', 'ui/a.cpp:2', '\n#include "db/b.hpp"\n', 'db/b.hpp', 'class Store {};'],
    [
      'Solidity',
      'ui/A.sol:2',
      'pragma solidity ^0.8.0;\nimport "../db/B.sol";\n',
      'db/B.sol',
      'contract B {}',
    ],
  ])('in %s', async (_, place, text, target, targetText, others = {}) => {
    const root = folder({ ...UI_NOT_DB, [place.split(':')[0]]: text, [target]: targetText, ...others });
    expect(await told(root)).toEqual([`${place} ${target}`]);
  });
});

const uses = (...paths: string[]) => paths.map((path) => `import '${path}';\n`).join('');

describe('patterns', () => {
  const APP = {
    'src/core/a.ts': uses('./b', '../shop/cart', 'node:fs/promises', 'knex', 'knexish'),
    'src/core/b.ts': '',
    'src/core/a.test.ts': uses('../shop/cart'),
    'src/shop/cart.ts': uses('./till', '../core/b'),
    'src/shop/till.ts': '',
  };
  const CORE_TO_SHOP = ['src/core/a.test.ts:1 src/shop/cart.ts', 'src/core/a.ts:2 src/shop/cart.ts'];

  test.each([
    [{ from: './src/core/', not_to: ['src/none', 'src/shop'] }, CORE_TO_SHOP],
    [{ from: 'src/**', not_to: 'src/shop/**' }, CORE_TO_SHOP],
    [{ from: 'src/core', not_to: ['src', '!src/core'] }, CORE_TO_SHOP],
    [{ from: ['src/core', '!**/*.test.ts'], not_to: 'src/shop/*.ts' }, CORE_TO_SHOP.slice(1)],
    [{ from: 'src/*', not_to: 'src/*' }, [...CORE_TO_SHOP, 'src/shop/cart.ts:2 src/core/b.ts']],
    [{ from: 'src/shop/**', not_to: 'src/shop/**' }, ['src/shop/cart.ts:1 src/shop/till.ts']],
    [
      { from: 'src/core', not_to: ['fs', 'knex'] },
      ['src/core/a.ts:3 node:fs/promises', 'src/core/a.ts:4 knex'],
    ],
  ])('%j', async (rule, expected) => {
    expect(await told(folder({ ...APP, ...config(rule) }))).toEqual(expected);
  });

  test('one that matches nothing draws a warning', async () => {
    const rules =
      'rules:\n  - from: src/core\n    not_to: express\n  - from: src/coer\n    not_to: src/shop\n';
    expect((await check(folder({ ...APP, '.codedna.yaml': rules }))).diagnostics).toEqual([
      { kind: 'config', path: '.codedna.yaml', line: 4, message: expect.stringContaining('src/coer') },
    ]);
  });
});

describe('since', () => {
  test('leaves out old breaches, also after a move, under a new rule and from a broken old config', async () => {
    const old = uses('../db/b') + lines(20);
    const root = repository({ 'ui/a.ts': old, 'db/b.ts': '', 'db/c.ts': '//', '.codedna.yaml': 'rules: 3' });
    commit(root, { ...UI_NOT_DB, 'ui/a.ts': null, 'ui/moved.ts': `\n${old}` });
    write(root, { 'ui/fresh.ts': uses('../db/c') });
    expect(await check(root, { since: 'HEAD~1' })).toMatchObject({
      findings: [
        { kind: 'forbidden-import', path: 'ui/fresh.ts', line: 1, reason: 'Go through the service.' },
      ],
      since: { known: 1 },
    });
  });

  test('does not blame a branch for what the base has mended in the meantime', async () => {
    const root = repository({ ...UI_NOT_DB, 'ui/a.ts': uses('../db/b'), 'db/b.ts': '' });
    git(root, ['branch', 'topic']);
    commit(root, { 'ui/a.ts': '' });
    git(root, ['checkout', '-q', 'topic']);
    expect(await told(root, { since: 'main' })).toEqual([]);
  });

  test('a new cycle is reported at the import that closed it, and a type closes none', async () => {
    const root = repository({
      ...config({ no_cycles: true }),
      'a.ts': uses('./b'),
      'b.ts': uses('./a'),
      'p.ts': uses('./q'),
      'q.ts': uses('./r'),
      'r.ts': "import type { P } from './p';\n",
    });
    expect(await told(root)).toEqual(['a.ts:1 b.ts']);
    write(root, { 'r.ts': `\n${uses('./p')}` });
    expect((await check(root, { since: 'HEAD' })).findings).toMatchObject([
      { kind: 'cycle', path: 'r.ts', line: 2, message: expect.stringContaining('r.ts → p.ts → q.ts → r.ts') },
    ]);
  });
});
