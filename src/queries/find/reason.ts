// Why a file is in the answer, in a few words. It repeats words of the question, and never a string of the file.
import { unique } from '../../model/collections.js';
import { qualifiedName } from '../../model/module-tree.js';
import type { Field } from '../../search/field.js';
import type { Result } from '../../search/index.js';
import { termsIn } from '../../search/scan.js';
import { nameOf } from '../../search/subjects.js';

const MOST = { reasons: 3, names: 2, words: 4 };
/** From here a signal is worth a mention. */
const NOTABLE = {
  named: 0.5,
  exactName: 0.5,
  frame: 0.3,
  phrase: 1.2,
  titleLine: 0.7,
  commits: 0.7,
  pointers: 0.9,
  nameWorth: 1,
};
/** Fewer words on one line are no quotation. */
const SHORTEST_QUOTE = 3;

function declared({ named }: Result): string | false {
  const names = named
    .filter(({ isSure, worth }) => isSure && worth >= NOTABLE.nameWorth)
    .sort((a, b) => b.worth - a.worth)
    .map(({ symbol }) => qualifiedName(symbol));
  return names.length > 0 && `declares ${unique(names).slice(0, MOST.names).join(', ')}`;
}

function mentioned({ matches }: Field, { passages, document, named }: Result): string {
  const best = passages.toSorted((a, b) => b.score - a.score).slice(0, MOST.names);
  const inName = termsIn(nameOf(document.path)).flatMap((term) => matches.get(term) ?? []);
  const words = [...inName, ...best.flatMap(({ lines }) => lines.flatMap((line) => line.matches))]
    .filter(({ spelling }) => !spelling.includes(' '))
    .sort((a, b) => Number(a.isVariant === true) - Number(b.isVariant === true) || b.worth - a.worth)
    .map(({ spelling }) => spelling);
  if (words.length > 0) return `matches ${unique(words).slice(0, MOST.words).join(', ')}`;
  return named.length > 0 ? 'a name in it matches' : 'its path matches';
}

export function reasonFor(field: Field, result: Result): string {
  const { signals, keyUse } = result;
  const hasTitle = signals.titleLine >= NOTABLE.titleLine && field.question.length >= SHORTEST_QUOTE;
  const direct = [
    keyUse && `uses the key of a message in ${keyUse.from}`,
    signals.frame >= NOTABLE.frame && 'the text points at a line of it',
    signals.named + signals.namedInTitle >= NOTABLE.named && 'named in the text',
    declared(result),
    (hasTitle || signals.phrase >= NOTABLE.phrase) && 'has a line of the text',
  ].filter(Boolean);
  const indirect = [
    direct.length < 2 && signals.exactName <= NOTABLE.exactName && !keyUse && mentioned(field, result),
    signals.commits >= NOTABLE.commits && 'changed by a similar commit',
    signals.pointers >= NOTABLE.pointers && 'its test or docs match',
  ];
  return [...direct, ...indirect].filter(Boolean).slice(0, MOST.reasons).join('; ') || 'its name matches';
}
