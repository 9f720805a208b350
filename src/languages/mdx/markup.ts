import { withoutFrontMatter } from '../astro/markup.js';
import type { Markup, Scanner, Span } from '../language.js';
import { markupFacts } from '../markup/facts.js';
import { componentTag, htmlPieces } from '../markup/html.js';
import { closerOf, nextOrEnd } from '../markup/pieces.js';
import { blank } from '../syntax/layout.js';

const FENCE = /^[ \t>]*(`{3,}|~{3,})[\s\S]*?(?:^[ \t>]*\1|(?![\s\S]))/gm;
const LITERAL = /`[^`\n]*`|\\[{<]/g;
const STATEMENT = /(?<=^\s?|\n[ \t]*\n)(?:import|export)[ {]/g;

/** Samples of code are not the page's own. */
const withoutSamples = (text: string) => withoutFrontMatter(text).replace(FENCE, blank);

/** A paragraph that starts with `import` or `export`, and goes on while a bracket is open. */
export function statementsOf(written: string): Span[] {
  const text = withoutSamples(written);
  const spans: Span[] = [];
  for (const { index: start } of text.matchAll(STATEMENT)) {
    if (start < (spans.at(-1)?.end ?? 0)) continue;
    const bracket = /[([{]|\n[ \t]*\n|$/g;
    bracket.lastIndex = start;
    let token = bracket.exec(text);
    for (; token && /^[([{]/.test(token[0]); token = bracket.exec(text))
      bracket.lastIndex = closerOf(text, token.index);
    spans.push({ start, end: nextOrEnd(text, '\n', token?.index ?? text.length) });
  }
  return spans;
}

export const markup: Markup = (written) => {
  const text = withoutSamples(written);
  let prose = '';
  for (const { start, end } of statementsOf(written))
    prose += text.slice(prose.length, start) + blank(text.slice(start, end));
  prose += text.slice(prose.length);
  return htmlPieces(prose.replace(LITERAL, blank), { opener: '{', tag: componentTag });
};

/** Most pages import nothing. */
export const scan: Scanner = ({ text }) => (statementsOf(text).length > 0 ? undefined : markupFacts([]));
