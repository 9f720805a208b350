import { describe, expect, it } from 'vitest';
import { find, formatAnswer } from '../../src/lib.js';
import { commit, folder, repository } from '../support/project.js';

const SHOP = {
  'shop/__init__.py': '',
  'shop/cart.py': [
    'from shop.tax import rate_for',
    'class Cart:',
    '    def add(self, item):',
    '        self.items.append(item)',
    '    def total(self):',
    '        return sum(item.price for item in self.items) * rate_for(self.region)',
  ].join('\n'),
  'shop/tax.py': 'def rate_for(region):\n    return RATES[region]\n',
  'shop/credit.py': [
    'def open_account(customer):',
    '    return Account(customer)',
    'def reserve(order):',
    '    # Holds the amount until the parcel has shipped.',
    '    if order.amount > order.customer.limit:',
    '        raise ValueError(f"Order {order.id} exceeds the credit limit of this customer")',
  ].join('\n'),
  'shop/report.py':
    'def environment():\n    """Version of the operating system, browser and expected behavior."""\n',
  'tests/test_credit.py':
    'from shop.credit import reserve\ndef test_limit():\n    assert "exceeds the credit limit of this customer" in fails(reserve)\n',
};

const first = async (root, text) => (await find(root, text)).files[0];

describe('the first file', () => {
  it('raises the quoted error, and comes with the symbol, the line and the test', async () => {
    expect(await first(folder(SHOP), 'Order 4711 exceeds the credit limit of this customer')).toMatchObject({
      path: 'shop/credit.py',
      confidence: 'high',
      symbols: [{ name: 'reserve', kind: 'function', lines: [3, 6] }],
      lines: [6],
      test: 'tests/test_credit.py',
    });
  });

  it.each([
    ['a comment', 'when is the amount for a shipped parcel released', 'shop/credit.py'],
    ['a path', 'This is odd, see https://example.com/a/b/blob/main/shop/tax.py for why', 'shop/tax.py'],
    ['a dotted name', 'shop.tax', 'shop/tax.py'],
    ['a member', 'Wrong result\n\n`Cart.total()` is off by one', 'shop/cart.py'],
    ['the start of a word', 'envir', 'shop/report.py'],
    ['the title over the body', 'Cart items\n\nI have an account and am a customer.', 'shop/cart.py'],
    [
      'an issue, whatever its template says',
      'Wrong rate\n<!-- Give the version of your operating system and browser -->\n### Expected behavior\nThe rate of my region\n### Environment\n- Operating system: any\n- Browser version: any',
      'shop/tax.py',
    ],
  ])('is found by %s', async (_, text, path) => {
    expect((await first(folder(SHOP), text)).path).toBe(path);
  });

  it.each([
    [
      'py',
      'def step():\n    work()\n',
      'Traceback (most recent call last):\n  File "/srv/app/calls.py", line 1, in step\n  File "C:\\app\\fails.py", line 2, in step',
    ],
    [
      'js',
      'function step() {\n  work();\n}',
      '    at step (/srv/app/fails.js:2:9)\n    at step (/srv/app/calls.js:1:1)',
    ],
  ])('is the frame that failed, in %s', async (extension, source, trace) => {
    const root = folder({ [`app/calls.${extension}`]: source, [`app/fails.${extension}`]: source });
    const found = await first(root, `Crash\n${trace}`);
    expect([found.path, found.lines[0]]).toEqual([`app/fails.${extension}`, 2]);
  });

  it("is not led astray by the project's own template, nor by a name that no file can have", async () => {
    const ask = 'Tell us your operating system and browser, and what behavior you expected:';
    const root = folder({
      ...SHOP,
      '.github/ISSUE_TEMPLATE/bug.md': ask,
      'shop/fsharp.py': '',
      'shop/f.py': '',
    });
    const { files } = await find(root, `Odd output for F#\n\n**${ask}**`);
    expect(files.map(({ path }) => path)).toEqual(['shop/fsharp.py']);
  });

  it('is the one that a like commit changed, with what changes with it', async () => {
    const source = (n) => `export const draw = () => ${n}; // the preview\n`;
    const root = repository({ 'a.ts': source(0), 'b.ts': source(0), 'b.css': '' });
    for (const n of [1, 2, 3]) {
      commit(
        root,
        { 'b.ts': source(n), 'b.css': `p { order: ${n} }` },
        { message: 'Stop the flicker on resize' },
      );
      commit(root, { 'a.ts': source(n) }, { message: 'Tidy' });
    }
    expect(await first(root, 'The preview flickers when I resize')).toMatchObject({
      path: 'b.ts',
      reason: expect.stringContaining('similar commit'),
      changesWith: ['b.css'],
    });
  });

  it('is the subject of a test that matches', async () => {
    const root = folder({
      'src/north.js': 'export const route = (parcel) => parcel;',
      'src/south.js': 'export const route = (parcel) => parcel;',
      'test/south.test.js': "it('holds a parcel at customs', () => {});",
    });
    const { files } = await find(root, 'A parcel is stuck\n\nIt never leaves customs.');
    expect(files.map(({ path }) => path).filter((path) => path.startsWith('src'))).toEqual([
      'src/south.js',
      'src/north.js',
    ]);
  });

  it.each([
    [
      'db/schema.sql',
      'CREATE UNIQUE INDEX vouchers_by_serial ON vouchers (serial);',
      'unique index on vouchers',
    ],
    ['web/theme.scss', '.sidebar-toggle { z-index: 3 }', 'sidebar toggle'],
    ['deploy/values.yaml', 'replicaCount: 2', 'replica count'],
    ['views/bye.html', '<p>Your parcel is on its way</p>', 'Your parcel is on its way'],
    ['docs/guide.md', '返品の手続きについて', '返品の手続き'],
  ])('can be %s', async (path, content, text) => {
    expect(await first(folder({ ...SHOP, [path]: `\n${content}\n` }), text)).toMatchObject({
      path,
      lines: [2],
    });
  });

  it.each([
    ['locales/en.json', '{"pay": {"err7": "Your card was declined by the bank"}}', "t('pay.err7')"],
    [
      'config/locales/en.yml',
      'en:\n  pay:\n    err7: Your card was declined by the %{issuer} bank',
      "t('pay.err7')",
    ],
    [
      'lang/en/pay.php',
      "<?php return [\n  'err7' => 'Your card was declined by the bank',\n];",
      "t('pay.err7')",
    ],
    [
      'res/values/strings.xml',
      '<resources><string name="pay_err7">Your card was declined by the bank</string></resources>',
      'R.string.pay_err7',
    ],
    ['i18n/messages.properties', 'pay.err7=Your card was declined by the bank', "t('pay.err7')"],
    [
      'po/en_GB.po',
      'msgid "E7 refusal"\nmsgstr ""\n"Your card was declined "\n"by the bank"',
      "_('E7 refusal')",
    ],
    [
      'po/en_US.po',
      'msgid  "E7 refusal" \nmsgstr "" \n  "Your card was\\ndeclined " \n  "by the bank" ',
      "_('E7 refusal')",
    ],
    [
      'i18n/messages_en.properties',
      'pay.err7 = Your c\\u0061rd \\\n    was declined by the bank',
      "t('pay.err7')",
    ],
    ['locales/en/pay.ftl', 'pay-err7 =\n    Your card was\n    declined by the bank', "t('pay-err7')"],
    ['locales/en.toml', '[pay.err7]\nother = "Your card was declined by the bank"', "t('pay.err7')"],
    [
      'Resources/Strings.resx',
      '<root><data name="PayErr7"><value>Your card was declined by the bank</value></data></root>',
      'Strings.PayErr7',
    ],
    [
      'translations/named.en.xlf',
      '<xliff><trans-unit id="a1" resname="pay.err7"><source>Your card was declined by the bank</source></trans-unit></xliff>',
      "t('pay.err7')",
    ],
    [
      'translations/numbered.en.xlf',
      '<xliff><trans-unit id="1"><source>pay.err7</source><target state="final">Your card was declined by the bank</target></trans-unit></xliff>',
      "t('pay.err7')",
    ],
    [
      'translations/second.en.xliff',
      '<xliff version="2.0"><file id="f"><unit id="pay.err7"><segment><source>Your card was declined by the bank</source></segment></unit></file></xliff>',
      "t('pay.err7')",
    ],
  ])('uses the key of a message in %s', async (path, content, use) => {
    const root = folder({
      [path]: content,
      'src/submit.js': `export function submit() {\n  return ${use};\n}`,
      'src/card.js': 'export function card(bank) {}',
    });
    expect(
      await first(root, 'Checkout is stuck\n\nIt says "Your card was declined by the bank".'),
    ).toMatchObject({
      path: 'src/submit.js',
      reason: expect.stringContaining(path),
      lines: [2],
    });
  });
});

describe('the answer', () => {
  const many = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [`shop/page_${n}.py`, `def show_${n}(customer): pass`]),
  );

  it('stops as text where the rest is noise, and has ten files as JSON', async () => {
    const answer = await find(folder({ ...SHOP, ...many }), 'exceeds the credit limit of this customer');
    expect(formatAnswer(answer)).toMatch(
      /^shop\/credit\.py: .+\n {2}3-6 function reserve\n {2}test: tests\/test_credit\.py\n$/,
    );
    for (const tokenBudget of [200, undefined]) {
      const { files } = JSON.parse(formatAnswer(answer, { format: 'json', tokenBudget }));
      expect(files.slice(0, 10).map(({ path }) => path)).toEqual(
        answer.files.slice(0, 10).map(({ path }) => path),
      );
      expect(files.length).toBeGreaterThanOrEqual(10);
    }
    expect(
      JSON.parse(formatAnswer(answer, { format: 'json', tokenBudget: 100 })).omitted.files,
    ).toBeGreaterThan(0);
  });

  it.each(['yes, go on and add it', 'run the tests', 'book a hotel in Lisbon for a customer meeting'])(
    'is sure of nothing for "%s"',
    async (text) => {
      const answer = await find(folder(SHOP), text);
      expect(answer.files.filter(({ confidence }) => confidence === 'high')).toEqual([]);
      expect(formatAnswer(answer)).toMatch(/^No sure match/);
    },
  );

  it('is still written when a program made it of hits alone', () => {
    const hits = [{ path: 'a.ts', name: 'go', kind: 'function', line: 3, score: 1 }];
    expect(formatAnswer({ query: 'find', hits })).toBe('a.ts:3 function go\n');
  });
});
