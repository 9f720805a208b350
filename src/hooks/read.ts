// Answers the read of a whole file. It looks at that file alone, since it runs more often than any other hook.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { readRegularFile } from '../host/files.js';
import type { SymbolFact } from '../model/facts.js';
import { LIMITS } from '../model/limits.js';
import type { HookCall, Message } from './call.js';
import { outlineOf } from './outline.js';

/** Below this, reading a file again costs little more than its outline and a second call. */
const LONG_FILE_LINES = 300;
const LINE_FEED = 10;

export interface WholeRead {
  path: string;
  bytes: Buffer;
  lines: number;
  /** Stands for this content of this file in the journal. */
  key: string;
  wantsOutline: boolean;
}

const digest = (content: string | Buffer): string => createHash('sha1').update(content).digest('base64url');

function countLines(bytes: Buffer): number {
  let lines = bytes.at(-1) === LINE_FEED ? 0 : 1;
  for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) lines++;
  return lines;
}

export function openRead({ root, read: path, event, context }: HookCall): WholeRead | undefined {
  const result = path ? readRegularFile(join(root, path), LIMITS.sourceBytes) : undefined;
  if (!path || result?.status !== 'read') return undefined;
  const known = context.keys();
  // With hooks on both sides of the tool, the second would take the same read for a repeated one.
  if (event.moment === 'after-tool' && known.includes(`announced ${path}`)) return undefined;
  const { bytes } = result;
  const [lines, key] = [countLines(bytes), `read ${digest(bytes)} ${path}`];
  return { path, bytes, lines, key, wantsOutline: lines >= LONG_FILE_LINES && !known.includes(key) };
}

export function answerRead(
  { dialect, event, strict, context }: HookCall,
  { path, lines, key }: WholeRead,
  symbols: readonly SymbolFact[],
): Message | undefined {
  const outline =
    symbols.length > 0 && `${path} has ${lines} lines. Its outline, by line:\n${outlineOf(symbols)}`;
  const isOutlineNew = () => outline && context.add(`outline ${digest(outline)}`) !== 'known';
  const isBefore = event.moment === 'before-tool';
  // Only a refusal that is on record lets the next read through.
  if (strict && isBefore && outline && context.add(`refused ${path}`) === 'first' && isOutlineNew()) {
    const text = `${outline}\nThis outline stands in for the file, once. A read of a range, or the same read again, returns the text.`;
    return { text, refuses: true };
  }
  if (!dialect.context(event, '')) return undefined;
  if (isBefore) context.add(`announced ${path}`);
  if (context.add(key) === 'known')
    return { text: `${path} is unchanged since it was read earlier in this conversation.` };
  return outline && isOutlineNew() ? { text: outline } : undefined;
}
