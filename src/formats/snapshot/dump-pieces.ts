// js-yaml builds a tree of the whole document before it writes a line, at many times the size of the text.
// Given a few thousand values at a time, it writes the same lines.
import { type DumpOptions, dump } from 'js-yaml';

const VALUES_PER_PIECE = 2000;
const STEP = '  ';
/** A key that needs no quotes, as the names of our fields are. */
const PLAIN_KEY = /^(?!(?:yes|off|true|null|false)$)[a-z]{3,40}$/i;

type Entry = [key: string, value: unknown];

/** Stops counting once there are more than a piece holds. */
function countValues(value: unknown, count = 0): number {
  let total = count + 1;
  if (typeof value !== 'object' || value === null) return total;
  for (const inner of Object.values(value)) {
    if (total > VALUES_PER_PIECE) break;
    total = countValues(inner, total);
  }
  return total;
}

function addPieces(pieces: string[], collection: object, indent: string, options: DumpOptions): void {
  const isList = Array.isArray(collection);
  let waiting: Entry[] = [];
  let values = 0;
  const flush = (): void => {
    if (!waiting.some(([, value]) => value !== undefined)) return;
    const text = dump(isList ? waiting.map(([, value]) => value) : Object.fromEntries(waiting), options);
    // After a string that ends in blank lines, the end of the document is marked.
    const lines = text.replace(/\n\.\.\.\n$/, '\n').split('\n');
    pieces.push(lines.map((line) => line && indent + line).join('\n'));
    waiting = [];
    values = 0;
  };
  for (const [key, value] of Object.entries(collection)) {
    const count = countValues(value);
    if (count <= VALUES_PER_PIECE || !(isList || PLAIN_KEY.test(key))) {
      waiting.push([key, value]);
      values += count;
      if (values > VALUES_PER_PIECE) flush();
      continue;
    }
    flush();
    const first = pieces.length;
    if (!isList) pieces.push(`${indent}${key}:\n`);
    addPieces(pieces, value, indent + STEP, options);
    if (isList) pieces[first] = `${indent}- ${pieces[first]?.trimStart()}`;
  }
  flush();
}

export function dumpByPieces(document: object, options: DumpOptions): string {
  const pieces: string[] = [];
  addPieces(pieces, document, '', options);
  return pieces.join('');
}
