import type { Markup, Piece, Scanner } from '../language.js';
import { pieceOf } from '../markup/pieces.js';
import { embeddedFacts, RUBY } from '../ruby/embedded.js';

/** `<%%` is text, and `<%#` a comment. */
const TAG = /(<%(?!%)[=-]*)([\s\S]*?)(?:-?%>|$)/g;

export const markup: Markup = (text) =>
  [...text.matchAll(TAG)].flatMap(({ 1: opener = '', 2: code = '', index }): Piece[] => {
    const start = index + opener.length;
    return code.startsWith('#') ? [] : [pieceOf(text, start, start + code.length, RUBY)];
  });

export const scan: Scanner = ({ text }) => embeddedFacts(markup(text));
