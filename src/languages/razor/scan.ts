import { unique } from '../../model/collections.js';
import type { Extraction, ImportFact, SymbolFact } from '../../model/facts.js';
import { lastPart } from '../../model/text.js';
import { withArity } from '../csharp/uses.js';
import type { Piece, Scanner, Source } from '../language.js';
import { markupFacts } from '../markup/facts.js';
import { BARE_NAME, lineFinder, namesIn } from '../markup/pieces.js';
import { FILE_CLASS } from '../shared/file-class.js';
import { readRazor } from './markup.js';

const USING = /^@using +(?:static +)?(?:(\w+) *= *)?([\w.]+)/;
const NAMESPACE = /^@namespace +([\w.]+)/g;
const CHAIN = /(?<![\w.])([A-Z]\w*(?:\.[A-Z]\w*)*)(?=(<[\w\s.,?<>[\]]{1,200}>)?)/g;
const INJECTED = /^@inject .* (\w+)/g;
const CALLED = /(\.[A-Z]\w*)[(<]/g;
/** Every view has these. */
const INHERITED = /^(Model|User|Html|Url|Context|View(Data|Bag|Context)|TempData|Layout|Component)$/;

/** How many arguments stand in the first pair of angle brackets. */
function arityOf(list: string): number {
  let [depth, count] = [0, 0];
  for (const sign of list) {
    depth += Number(sign === '<') - Number(sign === '>');
    if (depth === 0) break;
    if (depth === 1 && (sign === ',' || count === 0)) count++;
  }
  return count;
}

function typesIn(pieces: readonly Piece[], values: ReadonlySet<string>): string[] {
  return pieces.flatMap(({ code }) => {
    if (/^@(using|namespace) /.test(code)) return [];
    const isType = /^[@<]/.test(code);
    return [...code.matchAll(CHAIN)].flatMap(({ 1: chain = '', 2: list = '' }) => {
      const [head = ''] = chain.split('.');
      if (!isType && (values.has(head) || INHERITED.test(head))) return [];
      return withArity(
        code.startsWith('@attribute') && head === chain ? `${chain}Attribute` : chain,
        arityOf(list),
      );
    });
  });
}

/** The facts of the markup, around the `members` that its code blocks declare. */
export function razorFacts({ text, extension }: Source, pieces: Piece[], members: SymbolFact[]): Extraction {
  const lineAt = lineFinder(text);
  const imports = pieces.flatMap(({ start, code }): ImportFact[] => {
    const [, as, specifier] = USING.exec(code) ?? [];
    if (!specifier) return [];
    const names = [as ? { name: lastPart(specifier), as } : { name: '*' }];
    return [{ specifier, kind: 'import', names, line: lineAt(start) }];
  });
  const values = new Set([...members.map(({ name }) => name), ...namesIn(pieces, INJECTED)]);
  const loc = { start: 1, end: lineAt(text.trimEnd().length) };
  const component: SymbolFact[] =
    extension === '.razor' ? [{ name: FILE_CLASS, kind: 'class', exported: true, loc }] : [];
  return {
    ...markupFacts(pieces),
    symbols: [...component, ...members],
    imports,
    namespace: namesIn(pieces, NAMESPACE)[0],
    uses: unique([...typesIn(pieces, values), ...namesIn(pieces, CALLED)]),
    markupNames: namesIn(pieces, BARE_NAME),
  };
}

/** Only a code block needs the grammar. */
export const scan: Scanner = (source) => {
  const { pieces, blocks } = readRazor(source.text);
  return blocks.length > 0 ? undefined : razorFacts(source, pieces, []);
};
