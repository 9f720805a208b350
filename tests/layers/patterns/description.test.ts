import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { analyze } from '../../../src/lib.js';
import { analyzeFiles } from '../../support/dna.js';
import { commit, repository } from '../../support/project.js';

const SAID = 'Oven is a timer for small bakeries.';

it.each([
  [`# Oven\n\n${SAID}\nhttps://oven.example.com\n`, SAID],
  [`### Oven\n\n${SAID}\n`, SAID],
  [`# Oven Timer\n\n## Version 2 is out\n\nWe are glad to have it done at last.\n\n---\n\n${SAID}\n`, SAID],
  ['# Oven\n\n## Setting up\n\nDocker is a tool that you will need.\n', undefined],
  ['# Oven\nThe kindest timer for small bakeries.\n', 'The kindest timer for small bakeries.'],
  ['# Oven\n\nThe manual has moved to our site.\n', undefined],
])('the README %j gives %s', async (readme, expected) => {
  expect((await analyzeFiles({ 'a.py': '', 'README.md': readme })).metadata.description).toBe(expected);
});

it('a link to the README does not hide it', async () => {
  const root = repository({ 'a.py': '', 'README.md': SAID });
  symlinkSync('README.md', join(root, 'README'));
  commit(root, {});
  expect((await analyze(root)).metadata.description).toBe(SAID);
});

it('a badge in a manifest is no description', async () => {
  const files = { 'a.js': '', 'package.json': { description: '![Build Status](a.svg)' }, 'README.md': SAID };
  expect((await analyzeFiles(files)).metadata.description).toBe(SAID);
});
