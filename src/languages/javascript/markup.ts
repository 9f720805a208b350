// What the markup of a component adds to the facts of its scripts.
import { unique } from '../../model/collections.js';
import type { Extraction, ImportFact } from '../../model/facts.js';
import type { Piece } from '../language.js';
import { lineFinder, marksIn, namesIn, writtenIn } from '../markup/pieces.js';

const DYNAMIC_IMPORT = /(?<![\w$.])import\s*\(\s*(["'`])([^"'`$\n]+)\1\s*[,)]/g;
const MEMBER = /(?<![\w$.])([\w$]+\.[\w$]+)/g;

function dynamicImports(text: string, pieces: readonly Piece[]): ImportFact[] {
  const loading = pieces.filter(({ code }) => code.includes('import'));
  const lineAt = lineFinder(loading.length > 0 ? text : '');
  return loading.flatMap((piece) =>
    [...writtenIn(text, piece).matchAll(DYNAMIC_IMPORT)]
      .filter(({ index }) => piece.code.startsWith('import', index))
      .map(({ 2: specifier = '', index }) => ({
        specifier,
        kind: 'dynamic',
        names: [],
        line: lineAt(piece.start + index),
      })),
  );
}

export function addMarkup(facts: Extraction, text: string, pieces: readonly Piece[]): Extraction {
  const accesses = namesIn(pieces, MEMBER).map((each) => each.split('.'));
  for (const binding of facts.imports.flatMap(({ names }) => names)) {
    if (binding.name !== '*' && binding.name !== 'default') continue;
    const members = accesses.flatMap(([owner, member = '']) => (owner === binding.as ? member : []));
    if (members.length > 0) binding.members = unique([...(binding.members ?? []), ...members]);
  }
  return {
    ...facts,
    imports: [...facts.imports, ...dynamicImports(text, pieces)],
    marks: marksIn(pieces),
  };
}
