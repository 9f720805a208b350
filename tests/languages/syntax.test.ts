import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LANGUAGES, readerOfPath } from '../../src/languages/registry.js';
import { loadGrammar } from '../../src/languages/syntax/grammar.js';
import { SyntaxNode } from '../../src/languages/syntax/node.js';
import { readTree } from '../../src/languages/syntax/read-tree.js';
import { dialectOf } from '../../src/model/paths.js';
import { analyzeFiles, diagnostics, paths } from '../support/dna.js';
import { CHECKOUT } from '../support/project.js';

const FIXTURES = join(CHECKOUT, 'fixtures');
const samplesOf = (language) =>
  readdirSync(FIXTURES, { recursive: true })
    .filter((path) => readerOfPath(path) === language)
    .sort()
    .map((path) => ({ text: readFileSync(join(FIXTURES, path), 'utf8'), extension: dialectOf(path) }));

const ours = (node) => [node.type, node.start, node.end, node.children.map(ours)];
const theirs = (node) => [node.type, node.startIndex, node.endIndex, node.children.map(theirs)];

describe.each(LANGUAGES)('$id', (language) => {
  const samples = samplesOf(language);

  test.runIf(language.loadExtractor)(
    "the copied tree is the binding's own, for whole and for broken text",
    async () => {
      expect(samples.length).toBeGreaterThan(0);
      const extractor = await language.loadExtractor();
      for (const sample of samples) {
        const grammar = await loadGrammar(extractor.grammar(sample));
        for (const text of [sample.text, `é😀${sample.text.slice(20, -20)}`]) {
          const tree = grammar.parser.parse(text);
          expect(ours(SyntaxNode.root(readTree(grammar, tree), text))).toEqual(theirs(tree.rootNode));
          tree.delete();
        }
      }
    },
  );

  test('no text makes the extractor or the resolver throw', async () => {
    const spliced = fc
      .tuple(fc.constantFrom(...samples), fc.nat(), fc.nat(60), fc.string({ unit: 'grapheme', maxLength: 4 }))
      .map(([{ text, extension }, at, cut, noise]) => {
        const from = at % (text.length + 1);
        return { extension, text: text.slice(0, from) + noise + text.slice(from + cut) };
      });
    const junk = fc.record({
      extension: fc.constantFrom(...language.extensions),
      text: fc.string({ size: 'medium' }),
    });
    const sources = fc.sample(fc.oneof(spliced, spliced, spliced, junk), { seed: 11, numRuns: 150 });
    const dna = await analyzeFiles(
      Object.fromEntries(sources.map(({ text, extension }, n) => [`f${n}${extension}`, text])),
    );
    expect(paths(dna)).toHaveLength(sources.length);
    expect(diagnostics(dna, 'not-parsed')).toEqual([]);
    expect(diagnostics(dna, 'unresolved-import').filter(({ line }) => line === undefined)).toEqual([]);
  });
});
