import { unique } from '../../model/collections.js';
import type { Binding, ImportFact, SymbolFact } from '../../model/facts.js';
import { captures } from '../../model/text.js';
import type { Piece, Scanner } from '../language.js';
import { markupFacts } from '../markup/facts.js';
import { lineFinder, namesIn, writtenIn } from '../markup/pieces.js';
import { markup } from './markup.js';

/** Any tag or function may take a template's name, as `include` and `extends` do. */
const TEMPLATE_NAME = /["']([@!\w./-]+\.[a-z]\w*)["']/g;
const TAKES_TEMPLATE = /\b(extends|include|embed|use|source|form_theme|template\w*)\b/;
const IMPORT = /^[-+~]?\s*(?:import|from)\s+["']([^"'\n]+)["']\s+(as|import)\s+([\w\s,]+)/;
const MACRO = /^[-+~]?\s*(?:macro\s+(\w+)|endmacro\b)/;
const LOAD = /^\s*load\s([\w\s.]+)/g;

function boundBy(keyword: string, list: string, pieces: readonly Piece[]): Binding[] {
  return list.split(',').map((item) => {
    const [name = '', as, alias] = item.trim().split(/\s+/);
    if (keyword === 'import') return as === 'as' ? { name, as: alias } : { name };
    return { name: '*', as: name, members: namesIn(pieces, new RegExp(`\\b${name}\\.(\\w+)`, 'g')) };
  });
}

/** Django's libraries of tags: `{% load a b %}`, or `{% load tag from a %}`. */
function librariesIn(list: string): string[] {
  const words = list.trim().split(/\s+/);
  return words.slice(words.indexOf('from') + 1);
}

export const scan: Scanner = ({ text }) => {
  const pieces = markup(text);
  const lineAt = lineFinder(text);
  const views: string[] = [];
  const imports: ImportFact[] = [];
  const symbols: SymbolFact[] = [];
  for (const piece of pieces.filter(({ isMark }) => !isMark)) {
    const written = writtenIn(text, piece);
    const line = lineAt(piece.start);
    const [, specifier, keyword = '', list = ''] = IMPORT.exec(written) ?? [];
    if (specifier) imports.push({ specifier, kind: 'import', names: boundBy(keyword, list, pieces), line });
    else if (TAKES_TEMPLATE.test(piece.code)) views.push(...captures(written, TEMPLATE_NAME));
    const [isMacro, name] = MACRO.exec(piece.code) ?? [];
    const open = symbols.at(-1);
    if (name) symbols.push({ name, kind: 'function', exported: false, loc: { start: line, end: line } });
    else if (isMacro && open) open.loc.end = line;
  }
  return {
    ...markupFacts(pieces),
    symbols,
    imports,
    views: unique(views).map((name) => ({ name })),
    uses: namesIn(pieces, LOAD).flatMap(librariesIn),
  };
};
