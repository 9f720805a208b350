import fc from 'fast-check';
import { encode } from 'gpt-tokenizer/encoding/o200k_base';
import { beforeAll, describe, expect, test } from 'vitest';
import { countTokens } from '../../src/host/tokens.js';
import { allocateTokenBudget, analyze, estimateTokens, formatMarkdown } from '../../src/lib.js';
import { analyzeFiles } from '../support/dna.js';
import { commit, folder, repository } from '../support/project.js';

const tokens = (text) => encode(text, { disallowedSpecial: new Set() }).length;
const WORDS = ['order', 'xq7z', 'données', '订单', 'HTTPProxy', 'a_b', 'ストア', 'billing'];
const word = (n) => WORDS[n % WORDS.length];
const pathOf = (n) => `src/${word(n)}/${word(n >> 3)}${n}.ts`;
const SOURCES = Array.from({ length: 400 }, (_, n) => [
  pathOf(n),
  `import { ${word(n >> 1)}${n >> 1} as base } from '../../${pathOf(n >> 1)}';\n` +
    `export function ${word(n)}${n}(input: Map<string, number>): void {}\nexport class Store${n} { get() {} }\n`,
]);
const MANIFEST = ['package.json', { name: 'shop', scripts: { test: 'vitest' } }];

describe('a large project', () => {
  let dna: Awaited<ReturnType<typeof analyze>>;
  beforeAll(async () => {
    const root = repository(Object.fromEntries([MANIFEST, ...SOURCES]));
    for (const edit of [1, 2, 3, 4]) {
      const changed = SOURCES.slice(390).map(([path, text]) => [path, `${text}// ${edit}`]);
      commit(root, Object.fromEntries(changed), { message: 'Fix it' });
    }
    dna = await analyze(root, { tokenBudget: 3000 });
  });

  test('fills between 80% and all of any budget', () => {
    const fills = (budget) => {
      const used = tokens(formatMarkdown(dna, budget));
      return used <= budget && used >= budget * 0.8;
    };
    fc.assert(fc.property(fc.integer({ min: 500, max: 20_000 }), fills), {
      seed: 3,
      numRuns: 25,
      examples: [[500]],
    });
  });

  test('has its sections in order, and by default the budget given to analyze', () => {
    const markdown = formatMarkdown(dna);
    expect(markdown).toBe(formatMarkdown(dna, 3000));
    expect(markdown.match(/(?<=^## ).*/gm)).toEqual([
      'Architecture',
      'Module Map',
      'Dependencies',
      'Conventions',
      'Hot Files',
      'Risk Surface',
      'API Surface',
    ]);
  });

  test('keeps the test command and the most active file at the smallest budget', () => {
    expect(formatMarkdown(dna, 500)).toMatch(/`npm test`.*39\d\.ts \(/s);
    expect(() => formatMarkdown(dna, 499)).toThrow('at least 500');
  });

  test('takes an allocation, whose total is the ceiling', () => {
    const weights = {
      architecture: 1,
      moduleMap: 20,
      dependencies: 1,
      conventions: 1,
      hotFiles: 1,
      riskSurface: 1,
      apiSurface: 1,
    };
    expect(allocateTokenBudget(8000, weights, { conventions: 10 })).toMatchObject({
      moduleMap: 3200,
      conventions: 200,
    });
    for (const total of [600, 4000])
      expect(tokens(formatMarkdown(dna, allocateTokenBudget(total, weights, {})))).toBeLessThanOrEqual(total);
  });
});

test('the order in which files were made changes nothing', async () => {
  const files = [MANIFEST, ...SOURCES.slice(0, 40)];
  const render = async (entries) => formatMarkdown(await analyzeFiles(Object.fromEntries(entries)), 900);
  const expected = await render(files);
  const isSame = async (shuffled) => (await render(shuffled)) === expected;
  await fc.assert(fc.asyncProperty(fc.shuffledSubarray(files, { minLength: files.length }), isSame), {
    seed: 5,
    numRuns: 4,
  });
});

test('tokens are counted as the o200k tokenizer counts them', () => {
  const lines = fc.string({ unit: fc.constantFrom(...'\n\n\r \t/;-a1é'), maxLength: 40 });
  const text = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }), fc.lorem({ mode: 'sentences' }), lines);
  fc.assert(
    fc.property(text, (each) => countTokens(each) === tokens(each)),
    { seed: 7, numRuns: 300 },
  );
  expect(estimateTokens('x'.repeat(40))).toBe(10);
});

test('a focus puts a file, its neighbours and its tests into a small budget', async () => {
  const root = folder(Object.fromEntries([...SOURCES, ['tests/one.test.ts', `import '../${pathOf(150)}';`]]));
  const named = ['150.ts', '75.ts', '300.ts', '301.ts', 'one.test.ts'];
  const found = async (focus) => {
    const markdown = formatMarkdown(await analyze(root, { focus }), 600);
    return named.filter((name) => markdown.includes(name));
  };
  expect([await found([pathOf(150)]), await found(['Store150'])]).toEqual([named, named]);
  expect(await found([])).not.toEqual(named);
});

test('markup in names stays text, and secrets stay out', async () => {
  const dna = await analyzeFiles({
    'package.json': { name: '<script>a</script>', description: '<img src=x> and\n## Heading' },
    '.env': 'KEY=hunter2',
    'src/<script>|`x`.ts':
      "export const PASSWORD = 'hunter2';\nexport function login(key: A | B<C> = 'hunter2') {}",
    'src/db.py': "TOKEN = 'hunter2'\ndef connect(password='hunter2'): pass\n",
  });
  const markdown = formatMarkdown(dna);
  expect(markdown).toContain('<script>|`x`.ts');
  expect(markdown.replace(/(`+).*?(?<!`)\1(?!`)/g, '')).not.toMatch(/<\w|^## Heading/m);
  expect(markdown + JSON.stringify(dna)).not.toContain('hunter2');
});

test('rules and notes in comments appear under Conventions with their file', async () => {
  const dna = await analyzeFiles({
    'a.py': '# @dna-note Runs at night,\n# never by day.\ntext = "# @dna-rule not a comment"\n',
    'b.ts': '/** @dna-rule Keep it pure. */',
  });
  expect(formatMarkdown(dna)).toContain(
    '## Conventions\n- Rule: Keep it pure. (b.ts)\n- Note: Runs at night, never by day. (a.py)\n',
  );
  expect(dna.notes).toHaveLength(2);
});
