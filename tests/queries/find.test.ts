import { expect, it } from 'vitest';
import { find } from '../../src/lib.js';
import { folder } from '../support/project.js';

const root = () =>
  folder({
    'src/http/cookies.ts': 'export function parseCookieHeader() {}\nexport function sign() {}',
    'src/parse.ts': 'export function parseJSONBody() {}',
    'src/retry.py': 'def back_off():\n    """Waits longer after each failure."""\n\ndef größe(): pass',
    'tests/helpers.ts': 'export function parseCookieHeader() {}',
  });

it.each([
  ['parse cookie', 'src/http/cookies.ts', 'parseCookieHeader'],
  ['where are the cookie headers parsed', 'src/http/cookies.ts', 'parseCookieHeader'],
  ['json_body', 'src/parse.ts', 'parseJSONBody'],
  ['wait failures', 'src/retry.py', 'back_off'],
  ['größe', 'src/retry.py', 'größe'],
  ['http', 'src/http/cookies.ts', undefined],
])('ranks first for "%s" what a reader would', async (words, path, name) => {
  const [first] = (await find(root(), words)).hits;
  expect([first.path, first.name]).toEqual([path, name]);
});

it('suggests the words that the project has', async () => {
  await expect(find(root(), 'cokie')).rejects.toMatchObject({
    nearMatches: expect.arrayContaining(['cookie']),
  });
  await expect(find(root(), '(*')).rejects.toThrow(/Nothing matches/);
});

it('finds a word that prose would drop, where it is all of the text', async () => {
  const { files, hits } = await find(
    folder({ 'a.ts': 'export function isEmpty() {}\nexport function list() {}\n' }),
    'is',
  );
  expect(hits.map(({ name }) => name)).toContain('isEmpty');
  expect(hits.map(({ name }) => name)).not.toContain('list');
  expect(files[0].confidence).not.toBe('high');
});

it('is sure of a clear leader that is named in the title, whatever else the title says', async () => {
  const root = folder({
    'favicon.py': 'def load(provider):\n    return provider.favicon()\n',
    'clock.py': 'def tick():\n    return "refreshed"\n',
    'codes.py': 'MISSING = 404\n',
    'pages.py': 'def gone():\n    return "stale"\n',
  });
  const [first] = (await find(root, 'A stale favicon is not refreshed when the provider gives 404')).files;
  expect(first).toMatchObject({ path: 'favicon.py', confidence: 'high' });
});
