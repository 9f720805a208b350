import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { expect, it } from 'vitest';
import { formatAnswer, impact, outline, refs, show } from '../../src/lib.js';
import { cli } from '../support/cli.js';
import { folder, repository, write } from '../support/project.js';

const PAY = { 'pay.ts': 'export function charge() {}\n' };

it('answers from the working tree, as text or JSON', () => {
  const root = repository(PAY);
  write(root, { 'till.ts': "import { charge } from './pay';\n" });
  expect(cli(['refs', 'charge'], { cwd: root }).stdout).toContain('till.ts: import 1');
  const { stdout } = cli(['find', 'charge', 'card', '--path', root, '--format', 'json']);
  expect(JSON.parse(stdout)).toMatchObject({ hits: [{ name: 'charge', line: 1 }], omitted: {} });
});

it.each([
  [['show', 'chrage'], 1, 'Near matches: charge'],
  [['impact', 'pya.ts'], 1, 'Near matches: pay.ts'],
  [['outline', '..'], 2, 'lies outside'],
  [['show', ' '], 2, 'needs an argument'],
  [['refs', 'charge', '--token-budget', '5'], 2, 'at least 100'],
  [['refs', 'charge', '--format', 'xml'], 2, 'text or json'],
])('%j exits %i with the cause on stderr', (args, status, cause) => {
  expect(cli(args, { cwd: folder(PAY) })).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

it('keeps every answer within its budget, and says what it cut', async () => {
  const users = Array.from({ length: 300 }, (_, n) => [
    `src/user-${n}.ts`,
    `import { charge } from './pay';\nexport const chargeUser${n} = () => charge();\n`,
  ]);
  const root = folder({
    ...Object.fromEntries(users),
    'src/pay.ts': `export function charge() {\n${'  console.log(1, 2, 3);\n'.repeat(400)}}\n`,
  });
  const answers = [
    await outline(root, 'src'),
    await show(root, 'charge'),
    await refs(root, 'charge'),
    await impact(root, 'src/pay.ts'),
  ];
  for (const answer of answers) {
    for (const tokenBudget of [100, 500, undefined]) {
      const [text, json] = ['text', 'json'].map((format) => formatAnswer(answer, { format, tokenBudget }));
      expect(Math.max(countTokens(text), countTokens(json))).toBeLessThanOrEqual(tokenBudget ?? 2000);
      expect(text).toMatch(/cut to fit the token budget: \d/);
      expect(JSON.parse(json).omitted).not.toEqual({});
    }
  }
});
