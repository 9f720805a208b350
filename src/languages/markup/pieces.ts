// The code that stands in a file's markup, found without a grammar.
import { unique } from '../../model/collections.js';
import { captures } from '../../model/text.js';
import type { Piece } from '../language.js';
import { lastAtOrBefore } from '../shared/positions.js';
import { blank } from '../syntax/layout.js';

/** A string may be left open, which keeps the search linear. After a letter, a single quote is an apostrophe. */
const STRINGS = String.raw`"(?:[^"\\\n]|\\.)*"?|(?<!\w)'(?:[^'\\\n]|\\.)*'?`;

export interface CodeSyntax {
  /** Strings, comments, and whatever else holds no use of a name. */
  literals: RegExp;
  /** Code inside a string. */
  interpolation?: RegExp;
}

export const codeSyntax = (more: RegExp, interpolation?: RegExp): CodeSyntax => ({
  literals: new RegExp(`${STRINGS}|${more.source}`, 'g'),
  interpolation,
});

/** Serves every language with the comments of C. */
export const SCRIPT = codeSyntax(
  /`(?:[^`\\]|\\.)*`?|\/\*[\s\S]*?(?:\*\/|$)|(?<![^\s;{])\/\/.*/,
  /\$(\{[^{}]*\})/g,
);

function hide(literal: string, { interpolation }: CodeSyntax): string {
  if (!interpolation || !/^["`]/.test(literal)) return blank(literal);
  let shown = '';
  for (const { 0: whole, 1: code = '', index } of literal.matchAll(interpolation))
    shown += blank(literal.slice(shown.length, index + whole.length - code.length)) + code;
  return shown + blank(literal.slice(shown.length));
}

export function pieceOf(text: string, start: number, end: number, syntax: CodeSyntax): Piece {
  return { start, code: text.slice(start, end).replace(syntax.literals, (literal) => hide(literal, syntax)) };
}

export const markAt = (start: number, code: string): Piece => ({ start, code, isMark: true });

/** The piece as written, with its strings. */
export const writtenIn = (text: string, { start, code }: Piece): string =>
  text.slice(start, start + code.length);

/** Where `closer` next stands, or else the end of the text. */
export function nextOrEnd(text: string, closer: string, from: number): number {
  const at = text.indexOf(closer, from);
  return at < 0 ? text.length : at;
}

const BRACKET = new RegExp(`${SCRIPT.literals.source}|[()[\\]{}]`, 'g');

/** Where the bracket at `open` is closed, or else the end of the text. */
export function closerOf(text: string, open: number): number {
  const opener = text[open] ?? '';
  const closer = ')]}'['([{'.indexOf(opener)];
  let depth = 0;
  BRACKET.lastIndex = open;
  for (let token = BRACKET.exec(text); token; token = BRACKET.exec(text)) {
    if (token[0] === opener) depth++;
    else if (token[0] === closer && --depth === 0) return token.index;
  }
  return text.length;
}

/** What the first group of a pattern finds in the code, each once. */
export const namesIn = (pieces: readonly Piece[], pattern: RegExp): string[] =>
  unique(pieces.flatMap(({ code, isMark }) => (isMark ? [] : captures(code, pattern))));

export const marksIn = (pieces: readonly Piece[]): string[] =>
  unique(pieces.flatMap(({ code, isMark }) => (isMark ? code : [])));

/** A name that follows no dot and is no key. */
export const BARE_NAME = /(?<![\w$@.])([a-zA-Z_$][\w$]*)(?![\w$]|:(?!:))/g;

/** Gives the line of an offset, counted from 1. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset) => lastAtOrBefore(starts, offset, Number) + 1;
}
