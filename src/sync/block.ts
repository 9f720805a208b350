// Finds, writes and removes the marked block in a context file's text.
import type { Editable } from '../host/editable.js';
import { DnaError } from '../model/errors.js';

/** The command that added a block. `init --remove` takes only its own. */
export type Author = 'sync' | 'init';

export interface Block {
  start: number;
  end: number;
  /** Of the structure that it was written from; none for markers that someone placed by hand. */
  fingerprint?: string;
  author?: Author;
}

export type Stamp = Required<Pick<Block, 'fingerprint' | 'author'>>;

type Text = Pick<Editable, 'text' | 'lineEnd' | 'adapt'>;

const END_MARKER = '<!-- code-dna:end -->';
const FENCE_OR_MARKER = /^ {0,3}(`{3,}|~{3,})(.*)|^[ \t]*(<!--\s*code-dna:.*)/gm;
const MARKER = /^<!--\s*code-dna:(start|end)\b(?: structure=(\w+))?.*?-->/;

export function wrap(brief: string, { fingerprint, author }: Stamp): string {
  const start = `<!-- code-dna:start structure=${fingerprint} (written by \`code-dna ${author}\`; edit outside the markers) -->`;
  return `${start}\n${brief}${END_MARKER}`;
}

/** A fenced example is skipped, since a guide may well quote the markers. A fence that never closes hides nothing. */
function markersIn(text: string): { at: number; parts: RegExpExecArray | null }[] {
  const longestCloser = new Map<string | undefined, number>();
  // From the end, so that each fence knows whether it closes without a search of all that follows.
  const lines = [...text.matchAll(FENCE_OR_MARKER)]
    .reverse()
    .map(({ 0: whole, 1: fence = '', 2: info = '', 3: marker, index }) => {
      const longest = longestCloser.get(fence[0]) ?? 0;
      const isBare = info.trim() === '';
      if (isBare) longestCloser.set(fence[0], Math.max(longest, fence.length));
      return {
        fence,
        isBare,
        opens: longest >= fence.length && !info.includes('`'),
        marker,
        end: index + whole.length,
      };
    })
    .reverse();
  let open = '';
  return lines.flatMap(({ fence, isBare, opens, marker, end }) => {
    if (open) open = isBare && fence.startsWith(open) ? '' : open;
    else if (marker) return { at: end - marker.length, parts: MARKER.exec(marker) };
    else if (opens) open = fence;
    return [];
  });
}

export function findBlock(text: string, path: string): Block | undefined {
  const markers = markersIn(text);
  const [first, last] = markers;
  if (!first) return undefined;
  if (markers.length === 2 && first.parts?.[1] === 'start' && last?.parts?.[1] === 'end') {
    const author = first.parts[0].includes('`code-dna init`') ? 'init' : 'sync';
    return { start: first.at, end: last.at + last.parts[0].length, fingerprint: first.parts[2], author };
  }
  const found = markers.map(
    ({ at, parts }) =>
      `${parts?.[1] ?? 'a broken one'} on line ${text.slice(0, at).split(/\r\n?|\n/).length}`,
  );
  throw new DnaError(
    `The code-dna markers in ${path} are damaged: ${found.join(', ')}. Nothing was written.\n` +
      `Leave one <!-- code-dna:start --> line and one ${END_MARKER} line after it, or none.`,
  );
}

/** An added block ends as the file did, with or without a line end, so that taking it out restores every byte. */
export function withBlock(file: Text, block: Block | undefined, content: string, preamble = ''): string {
  const { text, adapt } = file;
  if (text === undefined) return `${preamble}${content}\n`;
  if (block) return text.slice(0, block.start) + adapt(content) + text.slice(block.end);
  return text + adapt(/[^\r\n]$/.test(text.slice(-1)) ? `\n\n${content}` : `\n${content}\n`);
}

/** Nothing, where the block was all that the file was made for. */
export function withoutBlock(file: Text, block: Block, preamble = ''): string | undefined {
  const { text = '', lineEnd } = file;
  const [before, after] = [text.slice(0, block.start), text.slice(block.end)];
  if (before === file.adapt(preamble) && after.trim() === '') return undefined;
  const gap = lineEnd + lineEnd;
  if (after === '' && before.endsWith(gap)) return before.slice(0, -gap.length);
  const followsBlankLine = before === lineEnd || /[\r\n]$/.test(before.slice(-gap.length, -lineEnd.length));
  return (
    (followsBlankLine ? before.slice(0, -lineEnd.length) : before) +
    (after.startsWith(lineEnd) ? after.slice(lineEnd.length) : after)
  );
}
