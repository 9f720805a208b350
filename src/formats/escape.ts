// Text from the repository stays text: it opens no tag, link or table cell, and breaks no line.

const BREAKS = /[\p{Cc}\u2028\u2029]+/gu;
/** `@` is not among these, since Claude Code reads a bare `@name` as an import. A final `_` could close emphasis. */
const SAFE_NAME = /^(?:[A-Za-z0-9./$\u00c0-\u1fff\u3040-\ud7ff-]|_+(?=[A-Za-z0-9]))+$/;

/** An inline code span, whatever backticks the text holds. */
export function code(text: string): string {
  const flat = text.replace(BREAKS, ' ');
  const longest = flat.match(/`+/g)?.reduce((most, run) => Math.max(most, run.length), 0) ?? 0;
  const fence = '`'.repeat(longest + 1);
  return longest > 0 || flat === '' ? `${fence} ${flat} ${fence}` : fence + flat + fence;
}

/** A path or identifier: bare where that is safe, since backticks cost tokens. */
export function name(text: string): string {
  return SAFE_NAME.test(text) ? text : code(text);
}

/** A sentence, such as a description. Its own simple code spans are kept. */
export function prose(text: string): string {
  return text
    .replace(BREAKS, ' ')
    .replace(
      /`[^`<]+`|(?<!\w)@[\w./~-]*\w|[\\`*[\]<>|]|&(?=#?\w+;)|(?<![A-Za-z0-9])_/g,
      (match: string, at: number, whole: string) => {
        if (match.length === 1) return match === '<' ? '&lt;' : match === '>' ? '&gt;' : `\\${match}`;
        // Spans that touched would merge into one with other bounds.
        const gap = whole[at + match.length] === '`' || whole[at + match.length] === '@' ? ' ' : '';
        return (match.startsWith('@') ? code(match) : match) + gap;
      },
    )
    .trim();
}
