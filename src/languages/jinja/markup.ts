// Jinja, Django and Twig share their delimiters. Marks are `|filter` and `%tag`, which is also a function's call.
import type { Markup, Piece } from '../language.js';
import { codeSyntax, markAt, nextOrEnd, pieceOf } from '../markup/pieces.js';
import { blank } from '../syntax/layout.js';

const SYNTAX = codeSyntax(/$^/);
const CLOSERS: Record<string, string> = { '{{': '}}', '{%': '%}', '{#': '#}' };
/** Tags whose body is not run. */
const INERT = /^[-+~]?\s*(comment|raw|verbatim)\b/;
const FILTER = /(?:\||^[-+~]?\s*(?:filter|apply)\s)\s*(\w+)/g;
const TAG = /^[-+~]?\s*(\w+)/g;
const CALL = /(?<![\w.])(\w+)\(/g;

export const markup: Markup = (text) => {
  const pieces: Piece[] = [];
  const openers = /\{[{%#]/g;
  for (let token = openers.exec(text); token; token = openers.exec(text)) {
    const [opener] = token;
    const start = openers.lastIndex;
    const end = nextOrEnd(text, CLOSERS[opener] ?? '', start);
    // In a style sheet, `{#` opens a rule for an id.
    if (opener === '{#' && end === text.length) return [...pieces, ...withoutComments(text, start)];
    openers.lastIndex = end;
    if (opener === '{#') continue;
    const { code } = pieceOf(text, start, end, SYNTAX);
    const inert = opener === '{%' && INERT.exec(code)?.[1];
    if (inert) openers.lastIndex = nextOrEnd(text, `end${inert}`, end);
    const mark = (sign: string, pattern: RegExp, within: string) => {
      for (const { 1: name, index } of within.matchAll(pattern))
        pieces.push(markAt(start + index, sign + name));
    };
    const rest = code.replace(FILTER, blank);
    pieces.push({ start, code: rest });
    mark('|', FILTER, code);
    mark('%', CALL, rest);
    if (opener === '{%') mark('%', TAG, code);
  }
  return pieces;
};

function withoutComments(text: string, from: number): Piece[] {
  return markup(blank(text.slice(0, from)) + text.slice(from).replaceAll('{#', '  '));
}
