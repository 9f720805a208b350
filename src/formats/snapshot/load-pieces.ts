// js-yaml keeps an event for each value of a document until it has read them all, at many times the size of
// the text. In block style an entry begins where a line has its collection's indent, so it can be given a few at a time.
import { type LoadOptions, load } from 'js-yaml';

const PIECE_CHARACTERS = 100_000;
/** Each level is one more search through the text. What lies deeper is read in one piece. */
const DEEPEST_INDENT = 120;
const KEY_START = `[A-Za-z"']`;
/** What stands before a collection that is an entry's value: a dash, or a field's name and the next line's indent. */
const LEAD = /^(?:- |(?!(?:true|null|false):)([a-z]{1,40}):\n( +))(?=- |[a-z]{1,40}:[ \n])/i;

/** The text of a collection or of some of its entries, without the indent of its first line. */
interface Block {
  text: string;
  indent: number;
}

const loadWhole = ({ text, indent }: Block, options: LoadOptions): unknown =>
  load(' '.repeat(indent) + text, options);

function loadLargeEntry(entry: Block, options: LoadOptions): unknown {
  const [lead, key, spaces] = LEAD.exec(entry.text) ?? [];
  const indent = spaces?.length ?? entry.indent + 2;
  if (!lead || indent <= entry.indent || indent > DEEPEST_INDENT) return loadWhole(entry, options);
  const value = loadCollection({ text: entry.text.slice(lead.length), indent }, options);
  return key ? { [key]: value } : [value];
}

function joinParts(parts: unknown[], isList: boolean): unknown {
  if (parts.some((part) => typeof part !== 'object' || Array.isArray(part) !== isList))
    throw new Error('entries of different kinds');
  if (isList) return parts.flat();
  const entries = parts.flatMap((part) => Object.entries(part as object));
  if (new Map(entries).size < entries.length) throw new Error('a repeated key');
  return Object.fromEntries(entries);
}

function loadCollection({ text, indent }: Block, options: LoadOptions): unknown {
  const isList = text.startsWith('- ');
  const beforeEntry = new RegExp(`\\n {${indent}}(?=${isList ? '- ' : KEY_START})`, 'g');
  const parts: unknown[] = [];
  let loaded = 0;
  const loadUpTo = (end: number, read = loadWhole): void => {
    // Up to the last line break: what follows it is the next entry's indent.
    const own = text.slice(loaded, end < text.length ? end - indent : end);
    if (end > loaded) parts.push(read({ text: own, indent }, options));
    loaded = end;
  };
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = beforeEntry.test(text) ? beforeEntry.lastIndex : text.length;
    if (end - loaded > PIECE_CHARACTERS) loadUpTo(start);
    if (end - start > PIECE_CHARACTERS) loadUpTo(end, loadLargeEntry);
  }
  loadUpTo(text.length);
  return joinParts(parts, isList);
}

export function loadByPieces(text: string, options: LoadOptions): unknown {
  if (text.length <= PIECE_CHARACTERS) return load(text, options);
  try {
    return loadCollection({ text, indent: 0 }, options);
  } catch {
    // It is in another style, or is damaged; only the whole text gives the right line for that.
    return load(text, options);
  }
}
