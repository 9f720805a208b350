// The command reads only what an outline or a symbol needs. The MCP server answers from a whole analysis.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runAnalysis } from '../../src/analyze.js';
import { formatAnswer, outline, show } from '../../src/lib.js';
import { answerQuery } from '../../src/queries/index.js';
import { CHECKOUT, fixture, folder } from '../support/project.js';

const asJson = (asking) => asking.then((answer) => formatAnswer(answer, { format: 'json' }), String);

async function expectSameAnswers(root) {
  const whole = await runAnalysis(root, { layers: [1] });
  expect(whole.files.length).toBeGreaterThan(0);
  for (const { path, facts } of whole.files) {
    expect(await asJson(outline(root, path))).toBe(await asJson(answerQuery(whole, 'outline', path)));
    for (const name of facts.symbols.slice(-1).flatMap(({ name }) => [name, `${path}:${name}`]))
      expect(await asJson(show(root, name))).toBe(await asJson(answerQuery(whole, 'show', name)));
  }
}

it.each(readdirSync(join(CHECKOUT, 'fixtures/languages')))('both answer alike in %s', (language) =>
  expectSameAnswers(fixture(`languages/${language}`)),
);

it('both know the files that pass names on without saying so', () =>
  expectSameAnswers(
    folder({
      'shop/__init__.py': 'from .cart import Cart\n',
      'shop/cart.py': 'class Cart: pass\n',
      'lib/gem.rb': "require_relative 'gem/part'\n",
      'lib/gem/part.rb': 'class Part; end\n',
      'Cargo.toml': '[package]\nname = "crate"\n',
      'src/lib.rs': 'pub mod inner;\n',
      'src/inner.rs': 'pub struct Inner;\n',
    }),
  ));

it('an outline parses no other file', async () => {
  const root = folder({ 'a.ts': 'export const a = 1;\n', 'b.ts': 'export const b = 2;\n' });
  const parsed = [];
  await outline(root, 'a.ts', { beforeParse: (text) => parsed.push(text) });
  expect(parsed).toEqual(['export const a = 1;\n']);
});
