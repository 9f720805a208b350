// A user reports what the screen said. That text is in a translation file, and its key is in the code.
import { openDocuments } from '../../host/documents.js';
import { increment, unique } from '../../model/collections.js';
import type { RunContext } from '../../run/context.js';
import type { Document } from '../documents.js';
import { addTo, emptySignal, type Field, leading, raise, type Signal } from '../field.js';
import { type Message, messagesOf } from '../messages.js';
import { scan, termsIn } from '../scan.js';
import { readDocument, type TermIndex } from '../term-index.js';

export interface KeyUse {
  /** The translation file. */
  from: string;
  line: number;
}

const MOST = { files: 3, keys: 3, candidates: 60 };
/** A message is quoted when the text has this much of it, or it has this much of the text; placeholders differ. */
const QUOTED_SHARE = 0.6;
/** This many words in a row are no chance, even in a long text. */
const SURE_WORDS = 4;

/** 0 to 1. */
function howSurelyQuoted({ question, matches }: Field, text: string): number {
  const { terms, pairs } = scan(text.replace(/[%$]?\{+[^{}]{0,40}\}+|%[\d$]*[a-z@]|(?<!\w):\w+/g, '\n'));
  const own = unique(pairs.filter(Boolean));
  const shared = own.filter((pair) => matches.has(pair)).length;
  const words = shared > 0 ? shared + 1 : Number(terms.length === 1 && matches.has(terms[0] ?? 0));
  const isWholeQuestion = words / question.length >= QUOTED_SHARE;
  if (isWholeQuestion && words / terms.length >= QUOTED_SHARE)
    return words / Math.max(question.length, terms.length);
  const isQuoted = shared > 0 && (shared / own.length >= QUOTED_SHARE || (isWholeQuestion && words > 2));
  return isQuoted ? Math.min(1, words / SURE_WORDS) ** 3 : 0;
}

async function quotedMessages(field: Field, run: RunContext, words: Signal) {
  // A file that does not parse is of no use here, and no concern of the analysis.
  const parsers = openDocuments(run.tree, () => {});
  const quoted = new Map<string, Message & { from: string; sureness: number }>();
  const mayHold = ({ kind }: Document, at: number) => kind === 'translation' && (words[at] ?? 0) > 0;
  for (const { document } of leading(field, words, MOST.files, mayHold)) {
    for (const message of await messagesOf(document.path, readDocument(run.tree, document), parsers)) {
      const sureness = howSurelyQuoted(field, message.text);
      const key = message.key.join('.');
      if (sureness > (quoted.get(key)?.sureness ?? 0))
        quoted.set(key, { ...message, from: document.path, sureness });
    }
  }
  return [...quoted.values()].sort((a, b) => b.sureness - a.sureness).slice(0, MOST.keys);
}

/** Code often leaves out the start of a key, such as the locale or a namespace. The longest end that is used wins. */
function usesOf(
  key: string[],
  field: Field,
  run: RunContext,
  index: TermIndex,
): [at: number, line: number][] {
  const held = emptySignal(field);
  const needed = new Map<number, number>();
  const own = termsIn(key.at(-1) ?? '');
  for (const [term, { documents }] of index.lookUp(termsIn(key.join('.')))) {
    for (const at of documents) {
      addTo(held, at, 1);
      if (own.includes(term)) increment(needed, at);
    }
  }
  const mayUse = ({ kind }: Document, at: number) =>
    (kind === 'code' || kind === 'resource') && needed.get(at) === own.length;
  const candidates = leading(field, held, MOST.candidates, mayUse).map(({ at, document }) => ({
    at,
    text: readDocument(run.tree, document),
  }));
  for (const from of key.keys()) {
    const end = key.slice(from).join('.');
    const literal = end.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    // A plain word after a dot is any object's member, unless a quote closes it.
    const use = new RegExp(`["'\`.:/{]${literal}${/^[a-z]+$/.test(end) ? '["\'`]' : '(?![\\w-])'}`);
    const uses = candidates.flatMap(({ at, text }): [number, number][] => {
      const offset = text.search(use);
      return offset < 0 ? [] : [[at, text.slice(0, offset).split('\n').length]];
    });
    if (uses.length > 0) return uses;
  }
  return [];
}

export async function followTranslations(field: Field, run: RunContext, index: TermIndex, words: Signal) {
  const signal = emptySignal(field);
  const keyUses = new Map<number, KeyUse>();
  for (const { key, from, sureness } of await quotedMessages(field, run, words)) {
    const uses = usesOf(key, field, run, index);
    for (const [at, line] of uses) {
      raise(signal, at, sureness / Math.sqrt(uses.length));
      if (!keyUses.has(at)) keyUses.set(at, { from, line });
    }
  }
  return { signal, keyUses };
}
