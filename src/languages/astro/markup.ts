import type { Markup, Span } from '../language.js';
import { componentTag, htmlPieces } from '../markup/html.js';
import { nextOrEnd } from '../markup/pieces.js';
import { blank } from '../syntax/layout.js';

/** What stands between the two `---` that open the file. */
export function frontMatterOf(text: string): Span | undefined {
  const start = /^\s*---/.exec(text)?.[0].length;
  return start === undefined ? undefined : { start, end: nextOrEnd(text, '\n---', start) };
}

export function withoutFrontMatter(text: string): string {
  const end = frontMatterOf(text)?.end ?? 0;
  return blank(text.slice(0, end)) + text.slice(end);
}

export const markup: Markup = (text) =>
  htmlPieces(withoutFrontMatter(text), { opener: '{', tag: componentTag });
