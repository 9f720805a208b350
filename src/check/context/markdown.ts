// Reads a context file into mentions, each with the words around it.
import MarkdownIt, { type Token } from 'markdown-it';
import { findBlock } from '../../sync/block.js';
import { blockMentions } from './blocks.js';
import type { ContextFile } from './files.js';
import type { Mention } from './mention.js';

/** Tags stay text: people wrap whole sections in their own, and HTML blocks would hide those. */
const parser = new MarkdownIt({ html: false });
parser.normalizeLink = (url) => url;

const IGNORE_MARK = 'code-dna-ignore';
/** A longer paragraph is data, and the work on one grows with the square of its length. */
const LONGEST_PARAGRAPH = 20_000;
/** How far from a mention a word can still be about it. */
const REACH = 200;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|eg|ex|ej|vs|cf))[.!?][*_]*\s|。/i;
const BARE_WORD = /(?<![^\s([（「])(?:@[\w.~/-]|[\w.-]+\/)[^\s,;()[\]（）「」、。"'`]*/g;
const FRONT_MATTER = /^--- *\n[\s\S]*?\n--- *(?=\n|$)/;
const SCOPE_KEYS = ['globs', 'paths', 'applyTo', 'fileMatchPattern'];

const blank = (text: string): string => text.replace(/[^\n]+/g, '');

/** Without front matter, our own block and comments, every line in its place. */
function handWritten({ text, path }: ContextFile): string {
  let own = text.replace(FRONT_MATTER, blank);
  try {
    const block = own.includes('code-dna:') && findBlock(own, path);
    if (block)
      own = own.slice(0, block.start) + blank(own.slice(block.start, block.end)) + own.slice(block.end);
  } catch {
    // Damaged markers are for `sync` to report; all the text counts as hand-written.
  }
  return own.replace(/(?<!`)<!--(?:(?!<!--)[\s\S])*?-->/g, blank);
}

/** The globs in a rule's front matter. One whose folder is gone keeps the rule from ever being loaded. */
function scopeOf(file: ContextFile): Mention[] {
  let key = '';
  return (FRONT_MATTER.exec(file.text)?.[0] ?? '').split('\n').flatMap((line, at) => {
    key = /^(\w+):/.exec(line)?.[1] ?? key;
    const globs = SCOPE_KEYS.includes(key)
      ? line.split(/[\s"',[\]]+/).filter((word) => word.includes('/'))
      : [];
    return globs.map(
      (text): Mention => ({ file, form: 'code', text, line: at + 1, before: '', after: '', lead: '' }),
    );
  });
}

const shown = ({ type, content }: Token): string =>
  type === 'code_inline' ? `\`${content}\`` : type.endsWith('break') ? ' ' : content;

function inlineMentions(children: Token[], first: number, lines: string[], rest: string) {
  const whole = children.map(shown).join('');
  const found: Omit<Mention, 'file' | 'lead'>[] = [];
  let [offset, row, isLinkText, isStruck] = [0, first, false, false];
  const add = (form: Mention['form'], text: string, start: number, length: number) => {
    // A code span that runs over a line end has lost it.
    const [word = ''] = text.split(' ');
    row += Math.max(
      0,
      lines.slice(row, row + 3).findIndex((line) => line.includes(word)),
    );
    const before =
      whole
        .slice(Math.max(0, start - REACH), start)
        .split(SENTENCE_END)
        .at(-1) ?? '';
    const [after = ''] = `${whole.slice(start + length, start + length + REACH)}${rest}`.split(SENTENCE_END);
    if (!isStruck) found.push({ form, text, line: row + 1, before, after });
  };
  for (const child of children) {
    const { type, content } = child;
    if (type.endsWith('break')) row++;
    else if (type === 's_open' || type === 's_close') isStruck = type === 's_open';
    else if (type === 'link_open' || type === 'image')
      add('link', String(child.attrGet('href') ?? child.attrGet('src')), offset, 0);
    else if (type === 'code_inline' && !isLinkText) add('code', content.trim(), offset, content.length + 2);
    else if (type === 'text' && !isLinkText) {
      for (const { 0: match, index } of content.matchAll(BARE_WORD)) {
        const word = match.replace(/[.:!?]{1,3}$/, '');
        add(word.startsWith('@') ? 'import' : 'word', word, offset + index, word.length);
      }
    }
    if (type.startsWith('link_')) isLinkText = type === 'link_open';
    offset += shown(child).length;
  }
  return found;
}

/** The other cells of a table's row say what this one is. */
function restOfRow(tokens: Token[], at: number): string {
  const cells: string[] = [];
  for (let next = at + 3; tokens[next - 1]?.type === 'td_open' && cells.length < 3; next += 3)
    cells.push(tokens[next]?.content.slice(0, REACH) ?? '');
  return cells.map((cell) => ` | ${cell}`).join('');
}

export function readMentions(file: ContextFile): Mention[] {
  const text = handWritten(file);
  const [lines, written] = [text.split('\n'), file.text.split('\n')];
  const tokens = parser.parse(text, {});
  const mentions = [scopeOf(file)];
  const headings: string[] = [];
  /** For each depth of nesting, the paragraph that stands before what comes next. */
  const paragraphs: string[] = [];
  let [row, head, skipTo] = [0, '', 0];
  for (const [at, token] of tokens.entries()) {
    const { type, level, content, map } = token;
    row = map?.[0] ?? row;
    // On a line of its own, the mark covers the block that follows.
    const marked = [row - 1, row - 2].some(
      (above) => !lines[above]?.trim() && written[above]?.includes(IGNORE_MARK),
    );
    if (map && marked) skipTo = Math.max(skipTo, map[1]);
    if (type === 'table_close') head = '';
    if (row < skipTo || content.length > LONGEST_PARAGRAPH) continue;
    const opener = tokens[at - 1];
    if (type === 'inline' && opener?.type === 'heading_open') {
      headings.length = Number(opener.tag.slice(1));
      headings[headings.length - 1] = content.slice(0, REACH);
      paragraphs.length = 0;
    }
    const depth = type === 'inline' ? level - 1 : level + 1;
    // The title of the whole file says nothing about one line.
    const lead = [...headings.slice(1), ...paragraphs.slice(0, depth), head].join('\n');
    if (type === 'fence' || type === 'code_block') mentions.push(blockMentions(token, { file, lead }));
    if (type !== 'inline') continue;
    const own = inlineMentions(token.children ?? [], row, lines, restOfRow(tokens, at));
    mentions.push(own.map((mention) => ({ ...mention, file, lead })));
    if (opener?.type === 'th_open') head += ` ${content}`.slice(0, Math.max(0, REACH - head.length));
    if (opener?.type !== 'paragraph_open') continue;
    paragraphs.length = level;
    paragraphs[level - 1] = content.slice(-REACH).split(SENTENCE_END).at(-1) ?? '';
  }
  return mentions.flat().filter(({ line }) => !written[line - 1]?.includes(IGNORE_MARK));
}
