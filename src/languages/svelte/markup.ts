import type { Markup } from '../language.js';
import { componentTag, type HtmlDialect, htmlPieces } from '../markup/html.js';

const CALLS_FUNCTION = /^(?:use|transition|in|out|animate):([\w$.]+)/;
/** `$cart` reads the store `cart`. */
const STORE_SIGN = /(?<![\w$.])\$(?=\w)/g;
/** `{#if`, `{:else`, `{/each` and `{@html`. */
const KEYWORD = /^\s*[#:/@]\w+/;

const SVELTE: HtmlDialect = {
  opener: '{',
  tag: componentTag,
  attribute(name, start) {
    const code = CALLS_FUNCTION.exec(name)?.[1];
    return code ? [{ start, code }] : [];
  },
};

export const markup: Markup = (text) =>
  htmlPieces(text, SVELTE).map(({ start, code }) => ({
    start,
    code: code.replace(STORE_SIGN, ' ').replace(KEYWORD, (word) => word.replace(/\S/g, ' ')),
  }));
