// Haml and Slim both start a line with a tag, and put Ruby after `=`, after `-` and in attributes.
import type { Markup, Piece, Scanner } from '../language.js';
import { closerOf, nextOrEnd, pieceOf } from '../markup/pieces.js';
import { embeddedFacts, RUBY } from '../ruby/embedded.js';

const COMMENT = /^(-#|\/)/;
/** A tag with its classes and id, where an attribute or code follows. */
const HEAD = /^[%.#]?[\w.#:-]*?(?=[{(]| *[&!]?[=~]| +[\w:-]+=)|^(?=-)/;
const INTERPOLATION = /#\{([^{}]*)\}/g;

/** Code goes on below while its line ends in a comma or a backslash. */
function endOfCode(text: string, start: number): number {
  let end = nextOrEnd(text, '\n', start);
  while (end < text.length && /[,\\]/.test(text[end - 1] ?? '')) end = nextOrEnd(text, '\n', end + 1);
  return end;
}

export const markup: Markup = (text) => {
  const pieces: Piece[] = [];
  const lines = /^([ \t]*)(\S.*)/gm;
  let commentIndent = Infinity;
  for (let line = lines.exec(text); line; line = lines.exec(text)) {
    const { 1: indent = '', 2: content = '', index } = line;
    if (indent.length > commentIndent) continue;
    commentIndent = COMMENT.test(content) ? indent.length : Infinity;
    if (commentIndent < Infinity) continue;
    const first = index + indent.length;
    const head = HEAD.exec(content)?.[0];
    let done = first;
    if (head !== undefined) {
      const start = first + head.length;
      done = /[{(]/.test(text[start] ?? '') ? closerOf(text, start) + 1 : start;
      if (done === start || /^ ?[&!]?[=~]/.test(text.slice(done, done + 3))) done = endOfCode(text, done);
      pieces.push(pieceOf(text, start, done, RUBY));
      lines.lastIndex = Math.max(lines.lastIndex, done);
    }
    const prose = text.slice(done, lines.lastIndex);
    for (const { 1: code = '', index: at } of prose.matchAll(INTERPOLATION))
      pieces.push(pieceOf(text, done + at + 2, done + at + 2 + code.length, RUBY));
  }
  return pieces;
};

export const scan: Scanner = ({ text }) => embeddedFacts(markup(text));
