// Walks HTML in which script expressions stand, as in Vue, Svelte, Astro and Angular.
import type { Piece } from '../language.js';
import { closerOf, nextOrEnd, pieceOf, SCRIPT } from './pieces.js';

export interface HtmlDialect {
  /** What opens an expression in text. */
  opener: '{' | '{{';
  /** Attributes whose quoted value is an expression. */
  bound?: RegExp;
  /** Keywords that take an expression in round brackets, or up to a semicolon. */
  keywords?: RegExp;
  tag(name: string, start: number): Piece[];
  attribute?(name: string, start: number): Piece[];
}

const HOLDS_NO_MARKUP = /^(script|style)$/;

export function htmlPieces(text: string, dialect: HtmlDialect): Piece[] {
  const pieces: Piece[] = [];
  const opener = dialect.opener.replaceAll('{', '\\{');
  const inText = new RegExp(`<!--|<([A-Za-z][\\w.:-]*)|${opener}|${dialect.keywords?.source ?? '$^'}`, 'g');
  const inTag = new RegExp(`[^\\s=<>{"'/]+|[<>"']|${opener}`, 'g');
  const inValue = new RegExp(`["']|${opener}`, 'g');

  // Each of these returns the offset at which to go on.
  function code(start: number, end: number): number {
    pieces.push(pieceOf(text, start, end, SCRIPT));
    return end + 1;
  }

  const expression = (at: number): number =>
    dialect.opener === '{' ? code(at + 1, closerOf(text, at)) : code(at + 2, nextOrEnd(text, '}}', at));

  function value(start: number, quote: string, attribute: string): number {
    if (dialect.bound?.test(attribute)) return code(start, nextOrEnd(text, quote, start));
    inValue.lastIndex = start;
    for (let token = inValue.exec(text); token; token = inValue.exec(text)) {
      if (token[0] === quote) return inValue.lastIndex;
      if (token[0] === dialect.opener) inValue.lastIndex = expression(token.index);
    }
    return text.length;
  }

  function attributes(start: number): number {
    let name = '';
    inTag.lastIndex = start;
    for (let token = inTag.exec(text); token; token = inTag.exec(text)) {
      const { 0: word, index } = token;
      if (word === '>' || word === '<') return index;
      if (word === dialect.opener) inTag.lastIndex = expression(index);
      else if (word === '"' || word === "'") inTag.lastIndex = value(index + 1, word, name);
      else {
        name = word;
        pieces.push(...(dialect.attribute?.(name, index) ?? []));
      }
    }
    return text.length;
  }

  function after({ 0: word, 1: tag, index }: RegExpExecArray): number {
    const end = index + word.length;
    if (word === '<!--') return nextOrEnd(text, '-->', end);
    if (word === dialect.opener) return expression(index);
    if (!tag) return code(end, word.endsWith('(') ? closerOf(text, end - 1) : nextOrEnd(text, ';', end));
    pieces.push(...dialect.tag(tag, index + 1));
    const close = attributes(end);
    return HOLDS_NO_MARKUP.test(tag) && text[close - 1] !== '/' ? nextOrEnd(text, `</${tag}`, close) : close;
  }

  for (let token = inText.exec(text); token?.[0]; token = inText.exec(text)) inText.lastIndex = after(token);
  return pieces;
}

/** As in JSX, a tag names a value of the script if it has a capital or a dot. */
export const componentTag = (name: string, start: number): Piece[] =>
  /^[A-Z]|\./.test(name) ? [{ start, code: name }] : [];
