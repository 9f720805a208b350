import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/lib.js';
import { lines } from '../support/history.js';
import { commit, folder, git, repository, write } from '../support/project.js';

const weigh = (name: string) =>
  `export function ${name}(sack: number) {\n  const tare = 2;\n  return sack - tare;\n}\n`;
const MILL = {
  'package.json': { name: 'mill', scripts: { test: 'vitest', 'db:seed': 'node seed.js', tsc: 'tsc -b' } },
  Makefile: 'grind sift: stones\n\t./grind\n\nstones:\n\ttrue\n',
  '.gitignore': 'flour/\n*.local.md\n',
  'src/wheel.ts': lines(20, 'spoke'),
  'src/scale.ts': weigh('weighSack'),
  'src/store/bins.ts': lines(20, 'bin'),
  'src/store/sacks.ts': lines(20, 'sack'),
  'docs/guide.md': '# Guide\n',
};

const told = async (root: string, options = {}) =>
  (await check(root, options)).findings.map(
    ({ path, line, kind, subject, movedTo }) =>
      `${path}:${line} ${kind} ${subject}${movedTo ? ` > ${movedTo}` : ''}`,
  );
const subjects = async (text: string, files = {}) =>
  (await check(folder({ ...MILL, ...files, 'CLAUDE.md': text }))).findings.map(({ subject }) => subject);

describe('without history', () => {
  test.each([
    ['The sluice is in `src/sluice.ts`.', 'src/sluice.ts'],
    ['Add each route to src/routes.ts, and test it.', 'src/routes.ts'],
    ['Never edit `src/store/ledger.ts:12` by hand.', 'src/store/ledger.ts'],
    ['Do not change `src/brake.ts`.', 'src/brake.ts'],
    ['Read [the rota](docs/rota.md#nights) first.', 'docs/rota.md'],
    ['Gears live in `src/gears/**/*.ts`.', 'src/gears/'],
    ['| Path | Job |\n|---|---|\n| `src\\hopper.ts` | Feeds grain |', 'src/hopper.ts'],
    ['```sh\nbash scripts/oil.sh --all\n```', 'scripts/oil.sh'],
    [
      '```\nmill/\n├── src/\n│   ├── wheel.ts\n│   ├── store/\n│   └── loft/\n│       └── hoist.ts\n└── docs/\n```',
      'mill/src/loft/',
    ],
    ['Run `CI=1 npm run db:reset -- --hard`.', 'db:reset'],
    ['```console\n$ pnpm lint\nmake believe\n```', 'lint'],
    ['Run `make -j4 bake` last.', 'bake'],
    ['`countSacks()` in `src/scale.ts` does the sums.', 'countSacks'],
    ['See `src/wheel.ts:turnWheel`.', 'turnWheel'],
    ['`weighSack` in `src/wheel.ts` subtracts the tare.', 'weighSack'],
    ['--- \npaths:\n  - "src/gears/**"\n---\nOil them.', 'src/gears/'],
    ['@docs/rota.md', 'docs/rota.md'],
  ])('finds the plain miss in %j', async (text, subject) => {
    expect(await subjects(text)).toEqual([subject]);
  });

  test.each([
    'See `store/bins.ts`, `bins.ts`, `src/store/bins`, `./src/wheel.js` and `src/**/*.ts`.',
    'Name it after the part, e.g. `src/brake.ts`.',
    'Create `src/brake.ts` first.',
    'Use `src/<part>/index.ts`, `src/my-part.ts` or `path/to/file.ts`.',
    'The bundle is `dist/index.js`, and sacks go to `flour/today.ts`.',
    'In the bakery repository this is `src/oven.ts`.',
    'There is no `src/index.ts`; `src/old.ts` was removed.',
    'We use Node.js, `next/image`, `@mill/stones`, `text/html`, `/api/sacks` and client/server code.',
    'Ask @miller about @types/node, and see @~/.claude/mine.md, @notes.local.md and `@docs/quoted.md`.',
    'Parts are in `src/PART_ID/index.ts` and `src/store/NAME.ts`; the shop has `src/till.rb`.',
    '`docs/Old Notes/` and\n```\ndocs/\n├── guide.md\n└── Old Notes/\n```',
    'Read `docs/tides.md` if it exists.',
    'Totals are in `docs/totals.csv`, and keys in `src/store/keys.json`.',
    'Drafts are in `docs/drafts/`.',
    '```\nsrc\n├── wheel.ts\n├── store\n└── Gearing\n```',
    '```\nsrc/\n├── wheel.ts\n├── store/\n├── spares/\n└── scale.ts\n```',
    'Parts are in `src/part_name/`.',
    'On the shop’s site, edit `src/pages/home/hero.ts`.',
    '`src/brake.ts` and `src/wheel.ts` were removed from `src/`.',
    '- [ ] The brake, in `src/brake.ts`',
    '```sh\nnpm run bake # 需添加\n```',
    'Call `weighSack` (`src/wheel.ts` has no sums).',
    'Our helpers wrap `toLocaleDateString()`.',
    '`turnWheel` and `weighSack` in `src/wheel.ts` and `src/scale.ts`.',
    'Use `structuredClone()` and `useEffect`, never `JSON.parse()`.',
    'Run `npm test`, `yarn db:seed`, `pnpm install`, `yarn eslint`, `bun test`, `make sift` and `npm run <name>`.',
    '```ts\nimport { x } from "src/gone.ts"; // npm run gone\n```',
    '```sh\nmkdir -p src/loft && touch src/loft/hoist.ts\nnode src/wheel.ts --to src/turns.ts\n```',
    '<!-- `src/gone.ts` -->\n~~`src/lost.ts`~~',
    '<!-- code-dna:start -->\n`src/gone.ts`\n<!-- code-dna:end -->',
    '`src/gone.ts` <!-- code-dna-ignore -->\n\n<!-- code-dna-ignore -->\n- `src/a.ts`\n- `src/b.ts`',
  ])('finds nothing in %j', async (text) => {
    expect(await subjects(text)).toEqual([]);
  });

  test('a file that the code writes or looks for is no finding', async () => {
    const text = 'Totals are in `docs/totals.md`.';
    expect(await subjects(text)).toEqual(['docs/totals.md']);
    expect(await subjects(text, { 'src/sum.ts': "save('docs/totals.md');\n" })).toEqual([]);
  });

  test('a data file is missed where the project keeps it in another folder', async () => {
    expect(await subjects('See `docs/grain.json`.', { 'src/grain.json': '{}' })).toEqual(['docs/grain.json']);
  });

  test('a folder whose contents git ignores may be there', async () => {
    expect(await subjects('See `src/drafts/`.')).toEqual(['src/drafts/']);
    expect(await subjects('See `src/drafts/`.', { '.gitignore': 'src/drafts/*\n' })).toEqual([]);
  });

  test('a plan names what is yet to be built', async () => {
    const text = 'The oven is `src/oven.ts`.';
    expect(await subjects('@BUILD_PLAN.md', { 'BUILD_PLAN.md': text })).toEqual([]);
    expect(await subjects('@PLANT.md', { 'PLANT.md': text })).toEqual(['src/oven.ts']);
  });

  test('each runner is held to its own file', async () => {
    const files = {
      justfile: 'alias b := bake\nbake loaf="rye":\n  echo\n',
      'Taskfile.yml': 'version: 3\ntasks:\n  knead: echo\n',
      'deno.json': { tasks: { prove: 'deno run a.ts' } },
      'composer.json': { scripts: { slice: 'php a.php' } },
      'shop/package.json': { scripts: { open: 'vite' } },
    };
    const good = '`just b` `just bake` `task knead` `deno task prove` `composer run slice` `npm run open`';
    const bad =
      '`just burn` `task drop` `deno task sink` `composer run crumble` `cd shop && npm run db:seed`';
    const found = await subjects(`${good}\n\n${bad}`, files);
    expect(found.toSorted()).toEqual(['burn', 'crumble', 'db:seed', 'drop', 'sink']);
    expect(await subjects('`make bake`', { Makefile: '%:\n\techo $@\n' })).toEqual([]);
  });
});

describe('with history', () => {
  const GUIDE = [
    '# Mill',
    'The wheel is `src/wheel.ts`, and grain is in',
    '`src/store/`. Call `weighSack()`.',
    '',
    'Run `npm run db:seed`, `yarn tsc` and `make stones`.',
    '@docs/guide.md',
  ].join('\n');

  test('says where each thing went, through several moves', async () => {
    const root = repository({ ...MILL, 'CLAUDE.md': GUIDE });
    expect(await told(root)).toEqual([]);
    git(root, ['mv', 'src/wheel.ts', 'src/rim.ts']);
    git(root, ['mv', 'src/store', 'src/loft']);
    git(root, ['mv', 'docs/guide.md', 'docs/manual.md']);
    const sha = commit(root, {
      'src/scale.ts': weigh('netWeight'),
      'package.json': { scripts: { seed: 'node seed.js' } },
      Makefile: 'grind:\n\t./grind\n',
    });
    git(root, ['mv', 'src/rim.ts', 'src/loft/rim.ts']);
    commit(root, {});
    expect(await told(root)).toEqual([
      'CLAUDE.md:2 missing-path src/wheel.ts > src/loft/rim.ts',
      'CLAUDE.md:3 missing-path src/store/ > src/loft',
      'CLAUDE.md:3 missing-symbol weighSack > netWeight',
      'CLAUDE.md:5 missing-script stones',
      'CLAUDE.md:5 missing-script db:seed > seed',
      'CLAUDE.md:6 broken-import docs/guide.md > docs/manual.md',
    ]);
    expect((await check(root)).findings[2]).toMatchObject({
      commit: sha,
      message: `weighSack is no longer in src/scale.ts; renamed to netWeight in ${sha.slice(0, 7)}`,
    });
  });

  test('sees changes that are not committed yet', async () => {
    const root = repository({ ...MILL, 'CLAUDE.md': GUIDE });
    write(root, {
      'src/wheel.ts': null,
      'lib/wheel.ts': MILL['src/wheel.ts'],
      'src/scale.ts': weigh('netWeight'),
    });
    expect(await told(root)).toEqual([
      'CLAUDE.md:2 missing-path src/wheel.ts > lib/wheel.ts',
      'CLAUDE.md:3 missing-symbol weighSack > netWeight',
    ]);
  });

  test('a line that was written after the change is stale unless it knows of it', async () => {
    const root = repository(MILL);
    commit(root, { 'src/wheel.ts': null, 'src/scale.ts': 'export {};\n' });
    commit(root, {
      'AGENTS.md': 'The old `src/wheel.ts` had `weighSack`.\n\nEdit `wheel.ts`, then `weighSack`.\n',
    });
    expect(await told(root)).toEqual([
      'AGENTS.md:3 missing-symbol weighSack',
      'AGENTS.md:3 missing-path wheel.ts',
    ]);
  });

  test('commands that only history shows to be the project’s own', async () => {
    const root = repository({
      'AGENTS.md':
        '`cargo run -p hoist`\n`bundle exec rake mill:oil`\n`uv run sieve`\n`python -m mill.brake`\n`uv run ruff`',
      'hoist/Cargo.toml': '[package]\nname = "hoist"\n',
      'tasks/mill.rake': 'namespace :mill do\n  task oil: :environment do\n  end\nend\n',
      'pyproject.toml': '[project.scripts]\nsieve = "mill:main"\n',
      'mill/brake.py': lines(9),
    });
    commit(root, {
      'hoist/Cargo.toml': '[package]\nname = "crane"\n',
      'tasks/mill.rake': '',
      'pyproject.toml': '[project.scripts]\nsift = "mill:main"\n',
      'mill/brake.py': null,
    });
    expect(await told(root)).toEqual([
      'AGENTS.md:1 missing-script hoist',
      'AGENTS.md:2 missing-script oil',
      'AGENTS.md:3 missing-script sieve > sift',
      'AGENTS.md:4 missing-path mill/brake',
    ]);
  });

  test('an example may outlive its file, and follows one that has moved', async () => {
    const root = repository({
      ...MILL,
      'AGENTS.md': 'One part a file, e.g. `src/scale.ts` or `src/wheel.ts`.',
    });
    commit(root, { 'src/scale.ts': null, 'src/wheel.ts': null, 'src/rim.ts': MILL['src/wheel.ts'] });
    expect(await told(root)).toEqual(['AGENTS.md:1 missing-path src/wheel.ts > src/rim.ts']);
  });

  test('a name that the code only used is not the project’s to lose', async () => {
    const root = repository({ 'a.ts': 'readFileSync(1);\n', 'AGENTS.md': 'Prefer `readFileSync`.\n' });
    commit(root, { 'a.ts': 'export {};\n' });
    expect(await told(root)).toEqual([]);
  });

  test('a kind of file and a folder to fill in outlive the last of their kind', async () => {
    const orders = [1, 2, 3, 4].map((number) => `orders/${number}/steps.md`);
    const root = repository({
      ...Object.fromEntries(orders.map((path) => [path, path])),
      'AGENTS.md': 'Each order has `orders/<id>/`. Tick off `steps.md`.',
    });
    commit(root, Object.fromEntries(orders.map((path) => [path, null])));
    expect(await told(root)).toEqual([]);
  });

  test.each([
    ['AGENTS.md', '# Mill\n## Changelog\n- Oiled `src/wheel.ts`.', []],
    ['AGENTS.md', '# Mill\n### 2025-03-01\n- Oiled `src/wheel.ts`.', []],
    ['memory-bank/decisionLog.md', 'We chose `weighSack`.', []],
    ['AGENTS.md', 'The rim (migrated from `src/wheel.ts`) is in src/store code.', []],
    ['AGENTS.md', 'Bins are written under `src/store/`.', []],
    ['AGENTS.md', '水车在 `src/wheel.ts`。', ['src/wheel.ts']],
  ])('in %s, %j was true once and now draws %j', async (path, text, expected) => {
    const root = repository({ ...MILL, [path]: text });
    commit(root, {
      'src/wheel.ts': null,
      'src/store/bins.ts': null,
      'src/store/sacks.ts': null,
      'src/scale.ts': "mkdir('src/store');\n",
    });
    expect((await check(root)).findings.map(({ subject }) => subject)).toEqual(expected);
  });

  test('a path that a long history never saw counts only as a plain slip', async () => {
    const root = repository({
      ...MILL,
      'AGENTS.md': 'See `src/oven.ts`, `src/bins.ts` and [the rota](docs/rota.md).\n\n`sh src/oil.sh`',
    });
    const missed = async () => (await check(root)).findings.map(({ subject }) => subject);
    expect(await missed()).toContain('src/oven.ts');
    for (let day = 1; day < 10; day++) commit(root, { 'day.txt': `${day}` });
    expect(await missed()).toEqual(['docs/rota.md', 'src/bins.ts', 'src/oil.sh']);
  });

  test('a committed package of others declares nothing for the project', async () => {
    const root = repository({
      '.venv/lib/site-packages/sieve.py': 'class MeshError(Exception):\n    pass\n',
      'AGENTS.md': 'Catch `MeshError`, which `sieve.py` raises.',
    });
    expect(await told(root)).toEqual([]);
  });

  test('a package is checked by its own paths', async () => {
    const root = repository({
      'shop/AGENTS.md': 'See `till.ts` and `openTill`.',
      'shop/till.ts': weigh('openTill'),
    });
    commit(root, { 'shop/till.ts': null, 'shop/desk.ts': weigh('openDesk') });
    expect(await told(join(root, 'shop'))).toEqual([
      'AGENTS.md:1 missing-symbol openTill > openDesk',
      'AGENTS.md:1 missing-path till.ts > desk.ts',
    ]);
  });

  test('since leaves out what was stale before, wherever its line is now', async () => {
    const root = repository({ ...MILL, 'CLAUDE.md': 'See `src/sluice.ts` and `src/wheel.ts`.\n' });
    commit(root, {
      'src/wheel.ts': null,
      'CLAUDE.md': '# Mill\n\nSee `src/sluice.ts` and `src/wheel.ts`.\n',
    });
    expect(await told(root, { since: 'HEAD~1' })).toEqual(['CLAUDE.md:3 missing-path src/wheel.ts']);
    expect((await check(root, { since: 'HEAD' })).since.known).toBe(2);
  });
});

describe('which files are read', () => {
  test('nested, rule, memory, personal and imported ones, each once', async () => {
    const stale = '---\nalwaysApply: true\n---\r\nSee `src/gone.ts`.\r\n';
    const read = [
      '.claude/rules/a.md',
      '.cursor/rules/b.mdc',
      'AGENTS.md',
      'CLAUDE.local.md',
      'docs/more.md',
      'memory-bank/tech.md',
      'src/GEMINI.md',
    ];
    const unread = [
      'README.md',
      'tests/fixtures/app/CLAUDE.md',
      'skip/AGENTS.md',
      '.archive/AGENTS.md',
      '.agents/skills/a/AGENTS.md',
    ];
    const root = repository({
      ...MILL,
      ...Object.fromEntries([...read, ...unread].map((path) => [path, stale])),
      'AGENTS.md': `${stale}@docs/more.md\n`,
      '.codedna.yaml': 'ignore: skip\n',
    });
    symlinkSync('AGENTS.md', join(root, 'CLAUDE.md'));
    expect(await told(root)).toEqual(read.map((path) => `${path}:4 missing-path src/gone.ts`));
  });

  test('a link out of the project is reported and not read', async () => {
    const root = folder(MILL);
    symlinkSync(join(folder({ 'a.md': '`src/secret.ts`' }), 'a.md'), join(root, 'CLAUDE.md'));
    expect(await check(root)).toMatchObject({
      findings: [],
      diagnostics: [{ kind: 'skipped', path: 'CLAUDE.md' }],
    });
  });

  test('an import starts from the folder of its file', async () => {
    const { findings } = await check(
      folder({ ...MILL, '.claude/CLAUDE.md': '@docs/guide.md\n@../docs/guide.md\n' }),
    );
    expect(findings).toMatchObject([
      { line: 1, message: expect.stringContaining('the file is docs/guide.md') },
    ]);
  });

  test('a limit is passed on a line, alone or with the files above', async () => {
    const filler = (count: number) => `${'é'.repeat(49)}.\n`.repeat(count);
    const root = folder({
      'AGENTS.md': filler(300),
      'shop/AGENTS.md': filler(30),
      'yard/AGENTS.md': filler(30),
      'yard/AGENTS.override.md': filler(1),
      '.windsurf/rules/long.md': filler(240),
      '.windsurf/rules/short.md': filler(230),
    });
    expect(await told(root)).toEqual([
      '.windsurf/rules/long.md:236 over-limit windsurf',
      'shop/AGENTS.md:28 over-limit codex',
    ]);
  });
});
