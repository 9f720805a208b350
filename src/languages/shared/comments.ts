import type { FileFacts } from '../../model/facts.js';
import { clip } from '../../model/text.js';
import type { SyntaxNode } from '../syntax/node.js';

const LONGEST_DOC = 160;
const LONGEST_NOTE = 400;
/** Prose starts early in a comment, which may go on for pages. */
const SEARCHED_CHARACTERS = 2000;
const MARKERS = /^\s*(?:\/\/[/!]*|\/\*[*!]*|\*(?!\/)|#+|<!--|--+(?!>)(?:\[=*\[)?)?\s*|\s*(?:\*+\/|-->)\s*$/g;
/** Lines that speak to tools or lawyers, not about the code. */
const NOT_PROSE =
  /^(?:@(?!brief|notice|dev\b)|!|-\*-|eslint|biome-|prettier-|tslint|noqa|pylint|typed?:|(?:en)?coding:|go:|\+build|frozen_string|rubocop|SPDX|Copyright|#?(?:end)?region|MARK:|TODO|FIXME|<reference|<inheritdoc|[\W_]*$)/i;

export function isComment(node: SyntaxNode | undefined): node is SyntaxNode {
  return node?.type.includes('comment') === true;
}

/** The named children, without the comments that a grammar lets stand anywhere among them. */
export function partsOf(node: SyntaxNode | undefined): SyntaxNode[] {
  return node?.namedChildren.filter((child) => !isComment(child)) ?? [];
}

function linesOf(comment: string): string[] {
  return comment.split('\n').map((line) => line.replace(MARKERS, ''));
}

/** A line that stops in mid-sentence goes on below, unless a tag, a list or a new sentence starts there. */
function isWrapped(line: string, next: string): boolean {
  const startsAnew = /^(?:[@\\*+>|=~-]|\d+\. |:\w|<\/?\w+>$)/.test(next) || NOT_PROSE.test(next);
  const breaksOff =
    /^[\p{Ll}(`]/u.test(next) || /(?:,|\b(?:an?|the|of|to|for|and|or|in|by|with|from))$/.test(line);
  return line.length < LONGEST_DOC && !/[.!?:]$|\w\. /.test(line) && breaksOff && !startsAnew;
}

/** The first line of prose in a comment or docstring, with those that its first sentence runs on to. */
export function firstDocLine(comment: string): string | undefined {
  let doc: string | undefined;
  for (const line of linesOf(comment.slice(0, SEARCHED_CHARACTERS))) {
    const prose = line.replace(/<\/?summary>|^[@\\](?:brief|notice|dev)\s/g, '').trim();
    if (/^@(?:param|returns?|example|see|throws)\b/.test(prose) || (doc && !isWrapped(doc, prose))) break;
    if (doc) doc += ` ${prose.replace(/(?<=\w\w\.) .*/, '')}`;
    else if (!NOT_PROSE.test(prose)) doc = prose;
  }
  return doc && clip(doc, LONGEST_DOC);
}

/** The first line of the comment that stands directly above `node`, looking past siblings of the `skip` types. */
export function docAbove(node: SyntaxNode, skip: readonly string[] = []): string | undefined {
  let top = node;
  while (top.previous && skip.includes(top.previous.type)) top = top.previous;
  const lines: string[] = [];
  for (let above = top.previous; isComment(above) && above.endLine >= top.line - 1; above = top.previous) {
    if (above.previous?.endLine === above.line) break;
    lines.unshift(above.text);
    top = above;
  }
  return lines.length > 0 ? firstDocLine(lines.join('\n')) : undefined;
}

/** A licence, or the excuse for the line below. */
const NOT_ABOUT_FILE = /copyright|licen[cs]e|-next-line|@ts-(?:ignore|expect-error)|biome-ignore /i;

/** The comment that opens the file, unless it is a licence or documents the first declaration. */
export function fileDoc(root: SyntaxNode): string | undefined {
  const first = root.firstNamedChild;
  if (!isComment(first)) return undefined;
  let last = first;
  while (isComment(last.next) && last.next.line <= last.endLine + 1) last = last.next;
  const text = root.source.slice(first.start, last.end);
  const touchesCode = last.next?.line === last.endLine + 1 && !/import|package|use/.test(last.next.type);
  return touchesCode || NOT_ABOUT_FILE.test(text) ? undefined : firstDocLine(text);
}

const NOTE = /^[^\S\n]*(?:.*?(\/\/[/!]*|\/\*[*!]*|#+|<!--|--+)|\*)?[^\S\n]*@dna-(rule|note)\b:?(.*)/gm;

const lineMarker = (comment: SyntaxNode) => /^(?:\/\/[/!]*|#+|--+)/.exec(comment.text)?.[0];

/** A comment of another style, such as the doc comment of the next declaration, says something else. */
function continues(comment: SyntaxNode, next: SyntaxNode): boolean {
  const marker = lineMarker(comment);
  return next.start < comment.end || (marker !== undefined && marker === lineMarker(next));
}

/** Comments that start `@dna-rule` or `@dna-note`, with the comment lines that continue them. */
export function findNotes(root: SyntaxNode): FileFacts['notes'] {
  if (!root.source.includes('@dna-')) return undefined;
  const lines = root.source.split('\n');
  const notes: NonNullable<FileFacts['notes']> = [];
  const commentAt = (offset: number) => [root.nodeAt(offset).parent, root.nodeAt(offset)].find(isComment);
  for (const match of root.source.matchAll(NOTE)) {
    const offset = match.index + match[0].indexOf('@dna-');
    const comment = commentAt(offset);
    // The markup around a component's script is not parsed, so its comments have no node.
    if (!comment && !(match[1] === '<!--' && root.nodeAt(offset) === root)) continue;
    const before = comment && linesOf(root.source.slice(comment.start, offset)).at(-1);
    if (before) continue;
    const line = root.source.slice(0, offset).split('\n').length;
    const parts = linesOf(` ${match[3] ?? ''}`.replace(/(\*\/|-->).*/, ''));
    let start = match.index + match[0].length + 1;
    for (const following of lines.slice(line)) {
      const [prose = ''] = linesOf(following);
      const next = commentAt(start + following.search(/\S/));
      if (prose === '' || prose.startsWith('@') || !comment || !next || !continues(comment, next)) break;
      parts.push(prose);
      start += following.length + 1;
    }
    const text = clip(parts.join(' ').trim(), LONGEST_NOTE);
    if (text) notes.push({ kind: match[2] === 'rule' ? 'rule' : 'note', text, line });
  }
  return notes.length > 0 ? notes : undefined;
}
