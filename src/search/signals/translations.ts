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

const MOST = { files: 3, keys: 3, candidates: 60, keyLength: 1000 };
/** A message is quoted when the text has this much of it. */
const QUOTED_SHARE = 0.6;
const WHOLE_TEXT = 0.75;
/** By how many of its words the text has in a row, outside quotation marks. Two or three can be chance. */
const SURENESS = [0, 0, 0, 0.3, 1];
const PLACEHOLDER = /[%$]?\{{1,2}[^{}]{0,40}\}{1,2}|%[\d$]{0,4}[a-z@]|(?<!\w):\w+/g;
/** Other languages often leave a message as it is, and the answer should name the original. */
const ORIGINAL = /(^|[/._-])en([-_]US)?[/.]|\/values\//;
const FOR_ORIGINAL = 1.5;

/** 0 to 1. */
function howSurelyQuoted({ question, matches }: Field, text: string): number {
  const { terms, pairs } = scan(text.replace(PLACEHOLDER, '\n'));
  const own = unique(pairs.filter(Boolean));
  const shared = own.filter((pair) => matches.has(pair));
  const words =
    shared.length > 0 ? shared.length + 1 : Number(terms.length === 1 && matches.has(terms[0] ?? 0));
  // The text is the message, or a part of it, and little else.
  if (words >= question.length * WHOLE_TEXT && (words > 2 || words === terms.length))
    return words > 1 ? Math.sqrt(words / terms.length) : (SURENESS[3] as number);
  if (shared.length < own.length * QUOTED_SHARE || shared.length === 0) return 0;
  return shared.every((pair) => question.quoted.has(pair))
    ? shared.length / own.length
    : (SURENESS[words] ?? 1);
}

async function quotedMessages(field: Field, run: RunContext, words: Signal) {
  // A file that does not parse is of no use here, and no concern of the analysis.
  const parsers = openDocuments(run.tree, () => {});
  const quoted = new Map<string, Message & { from: string; sureness: number }>();
  const mayHold = ({ kind }: Document, at: number) => kind === 'translation' && (words[at] ?? 0) > 0;
  const merit = words.map(
    (value, at) => value * (value > 0 && ORIGINAL.test(field.documents[at]?.path ?? '') ? FOR_ORIGINAL : 1),
  );
  for (const { document } of leading(field, merit, MOST.files, mayHold)) {
    for (const message of await messagesOf(document.path, readDocument(run.tree, document), parsers)) {
      const sureness = howSurelyQuoted(field, message.text);
      const key = message.key.join('.');
      if (key.length <= MOST.keyLength && sureness > (quoted.get(key)?.sureness ?? 0))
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
