// The code that a guide in Markdown, reStructuredText or AsciiDoc tells its reader to type. Most of it is no
// command of this project, and it is for the caller to find those that are.

const FENCE = /^\s*(?:```+|~~~+|-{4}$)\s*([\w-]*)/;
const SHELL = /^(|(ba|z)?sh|shell([-_]?(session|script))?|console|terminal|text)$/i;
const HEADING = /^(#{1,6}|={1,6}) +(.*)/;
const UNDERLINE = /^(={3,}|-{3,}|~{3,})$/;
const PROMPT = /^\s*(?:[\w~/.-]*\$|[%>❯]) +/;
const SPAN = /`{1,2}([^`]+)`{1,2}/g;
/** What is named after these words, in the same sentence, is not for the reader to run. */
const WARNING = /\b(?:never|not|don['’]t|avoid|instead of|rather than|deprecated|no longer|windows)\b/i;
const LONGEST_LINE = 1000;

/** Words that come after a warning in their sentence are left out, as is a lone word, which only names a tool. */
function spansIn(line: string): string[] {
  return Array.from(line.matchAll(SPAN)).flatMap(({ 1: span = '', index }) => {
    const sentence =
      line
        .slice(0, index)
        .split(/[.;!] /)
        .at(-1) ?? '';
    return /[ /]/.test(span) && !WARNING.test(sentence) ? [span.replace(PROMPT, '')] : [];
  });
}

/** Each block and each span is a script. With `wanted`, only those under such a heading are given. */
export function scriptsInGuide(text: string, isMarkdown: boolean, wanted?: RegExp): string[] {
  const lines = text.split(/\r?\n/).map((line) => line.slice(0, LONGEST_LINE).trimEnd());
  const scripts: string[] = [];
  /** The level of the wanted heading that the line is under. */
  let inside = wanted ? undefined : 0;
  let block: { lines: string[]; isShell: boolean } | undefined;
  let lead = '';
  for (const [at, line] of lines.entries()) {
    const isUnderline = UNDERLINE.test(line) && !block && /^\w/.test(lines[at - 1] ?? '');
    const fence = isUnderline || (isMarkdown && line === '----') ? null : FENCE.exec(line);
    if (block) {
      if (!fence) block.lines.push(line.replace(PROMPT, ''));
      else if (block.isShell && inside !== undefined) scripts.push(block.lines.join('\n'));
      if (fence) block = undefined;
      continue;
    }
    if (fence) {
      const isWarnedOf = lead.endsWith(':') && /\b(?:never|don['’]t|do not) (?:run|use)\b/i.test(lead);
      block = { lines: [], isShell: SHELL.test(fence[1] ?? '') && !isWarnedOf };
      continue;
    }
    const [, marks = '##', title = isUnderline ? lines[at - 1] : undefined] = HEADING.exec(line) ?? [];
    if (wanted && title !== undefined && marks.length <= (inside ?? marks.length))
      inside = wanted.test(title) ? marks.length : undefined;
    if (line) lead = line;
    if (inside === undefined) continue;
    if (line.includes('`')) scripts.push(...spansIn(line));
    else if (/^(?: {2}|\t|\$ )/.test(line)) scripts.push(line.replace(PROMPT, ''));
  }
  return scripts;
}
