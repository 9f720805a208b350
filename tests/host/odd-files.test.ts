import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyze } from '../../src/lib.js';
import { cli } from '../support/cli.js';
import { analyzeFiles, diagnostics, exported, paths } from '../support/dna.js';
import { commit, folder, repository } from '../support/project.js';

const onLinux = test.runIf(process.platform === 'linux');

onLinux('a link is not followed where the system has no O_NOFOLLOW', () => {
  const outside = folder({
    'private.py': 'def hidden(): pass\n',
    'preload.cjs': `const Module = require('node:module');
      const fs = require('node:fs');
      const without = { ...fs, constants: { ...fs.constants, O_NOFOLLOW: undefined } };
      const load = Module._load;
      Module._load = (id, ...rest) => (id === 'node:fs' || id === 'fs' ? without : load(id, ...rest));`,
  });
  const root = folder({ 'a.py': '' });
  symlinkSync(join(outside, 'private.py'), join(root, 'b.py'));
  const env = { NODE_OPTIONS: `--require ${join(outside, 'preload.cjs')}` };
  expect(paths(JSON.parse(cli(['analyze', root, '-f', 'json'], { env }).stdout))).toEqual(['a.py']);
});

onLinux('a name that is not UTF-8 is reported, on disk and in a commit alike', async () => {
  const [plain, tracked] = [folder({ 'fine\ufffd.py': '' }), repository({ 'fine\ufffd.py': '' })];
  for (const root of [plain, tracked]) {
    const inLatin1 = (path) => Buffer.concat([Buffer.from(root), Buffer.from(path, 'latin1')]);
    mkdirSync(inLatin1('/bücher'));
    for (const path of ['/menü.py', '/bücher/b.py']) writeFileSync(inLatin1(path), 'def order(): pass\n');
  }
  commit(tracked, {});
  for (const dna of [await analyze(plain), await analyze(tracked), await analyze(tracked, { ref: 'HEAD' })]) {
    expect(paths(dna)).toEqual(['fine\ufffd.py']);
    expect(diagnostics(dna, 'skipped').map(({ message }) => /not UTF-8/.test(message))).toEqual([true, true]);
  }
});

test.each([
  ['ms932', '8e52', '山'],
  ['euc_kr', 'bbea', '산'],
  ['cp950', 'a473', '山'],
  ['koi8_r', 'c4cfcd', 'дом'],
  ['iso8859_2', 'b3', 'ł'],
  ['latin-9-unix', 'bd', 'œ'],
])('the declared code page %s is used', async (page, hex, name) => {
  const parts = [`# coding: ${page}\ndef `, Buffer.from(hex, 'hex'), '(): pass\n'];
  const dna = await analyzeFiles({ 'a.py': Buffer.concat(parts.map((part) => Buffer.from(part))) });
  expect([exported(dna, 'a.py'), diagnostics(dna, 'encoding')]).toEqual([[name], []]);
});

test('XML and video with the extensions of TypeScript are not source', async () => {
  const stream = (size, syncAt) => Buffer.alloc(size * 4).map((_, at) => (at % size === syncAt ? 0x47 : 0));
  const dna = await analyzeFiles({
    'app_fr.ts': '\ufeff<!DOCTYPE TS>\n<TS language="fr"></TS>\n',
    'grass.tsx': '<?xml version="1.0"?>\n<tileset name="grass"/>\n',
    'clip.ts': stream(188, 0),
    'holiday.mts': stream(192, 4),
    'view.tsx': '<p>hello</p>;\n',
  });
  expect([paths(dna), diagnostics(dna, 'not-parsed')]).toEqual([['view.tsx'], []]);
});
