// Marks are `<element`, `[attribute` and `|pipe`.
import type { Markup, Scanner } from '../language.js';
import { markupFacts } from '../markup/facts.js';
import { type HtmlDialect, htmlPieces } from '../markup/html.js';
import { BARE_NAME, markAt, namesIn, nextOrEnd } from '../markup/pieces.js';
import { blank } from '../syntax/layout.js';

const PIPE = /(?<!\|)\|(?!\|)\s*(\w+)/g;
const INLINE_TEMPLATE = /\btemplate\s*:\s*(["'`])/g;

const ANGULAR: HtmlDialect = {
  opener: '{{',
  bound: /^[[(*]/,
  keywords: /@(?:if|else if|for|switch|case|defer) ?\(|@let /,
  tag: (name, start) => [markAt(start, `<${name}`)],
  attribute: (name, start) => [markAt(start, `[${name.replace(/[[\]()*]/g, '')}`)],
};

export const markup: Markup = (text) =>
  htmlPieces(text, ANGULAR).flatMap((piece) => {
    if (piece.isMark) return piece;
    const { start, code } = piece;
    const pipes = Array.from(code.matchAll(PIPE), ({ 1: name, index }) => markAt(start + index, `|${name}`));
    return [{ start, code: code.replace(PIPE, blank).replace(/\bthis\./g, blank) }, ...pipes];
  });

/** The templates that stand in a script's `@Component` decorators. */
export const inlineMarkup: Markup = (text) =>
  [...(text.includes('@Component') ? text.matchAll(INLINE_TEMPLATE) : [])].flatMap(
    ({ 0: opening, 1: quote = '', index }) => {
      const from = index + opening.length;
      const template = text.slice(from, nextOrEnd(text, quote, from));
      return markup(template).map((piece) => ({ ...piece, start: from + piece.start }));
    },
  );

export const scan: Scanner = ({ text }) => {
  const pieces = markup(text);
  return { ...markupFacts(pieces), markupNames: namesIn(pieces, BARE_NAME) };
};
