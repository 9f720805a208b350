// The words in names and sentences.

const WORD = /\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|\p{N}+|[\p{Lo}\p{Lm}\p{M}]+/gu;

/** The same for plain text. Unicode's classes take milliseconds to compile, and most runs meet nothing that needs them. */
const ASCII_WORD = /[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g;

export const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

/** `parseHTTPHeader_v2` gives parse, http, header, v and 2. */
export function splitWords(text: string): string[] {
  return Array.from(text.match(isAscii(text) ? ASCII_WORD : WORD) ?? [], (word) => word.toLowerCase());
}

const squash = (text: string): string => text.toLowerCase().replace(/[-_.]/g, '');

/** As `OrderItem` and `order_item` are. */
export function isSpelledAlike(a: string, b: string): boolean {
  return squash(a) === squash(b);
}

/** The words of `text` that are neither filler nor, in the singular or plural, a part of `known`. */
export function wordsBeyond(text: string, known: string, filler: ReadonlySet<string>): string[] {
  const letters = squash(known);
  return splitWords(text).filter(
    (word) => !filler.has(word) && !letters.includes(word.replace(/(?<=...)(ies|es|s|y)$/, '')),
  );
}
