// Files that declare a name which the text spells out.
import { append, unique } from '../../model/collections.js';
import type { SymbolFact } from '../../model/facts.js';
import { qualifiedName } from '../../model/module-tree.js';
import { splitWords } from '../../model/words.js';
import { addTo, emptySignal, type Field, raise, type Signal } from '../field.js';
import type { Question } from '../question.js';
import { termsIn } from '../scan.js';
import { nameOf } from '../subjects.js';
import { STRESS } from '../weights.js';

/** A symbol that the text names. */
export interface Named {
  symbol: SymbolFact;
  worth: number;
  /** The text has it as code, or is nothing but its name. */
  isSure: boolean;
}

export interface Definitions {
  declares: Signal;
  exactName: Signal;
  /** By document. */
  named: Map<number, Named[]>;
}

/** A word of the prose is less often meant as a name than one that is written as code. */
const PLAIN_WORD = 0.3;
/** `parse cookie` for `parseCookie`. */
const OTHER_SPELLING = 0.5;
/** `is` for `isEmpty`. */
const PART = 0.1;
/** A top-level symbol goes before a member of the same name, as it does in `show`. */
const MEMBER = 0.8;
/** No name has more words. */
const LONGEST_NAME = 8;

/** Each part of `a.b.c`, and `a.b` and `b.c`, with how much the text stresses it. */
function spelledNames({ mentions }: Question): Map<string, { stress: number; isCode: boolean }> {
  const names = new Map<string, { stress: number; isCode: boolean }>();
  for (const { text, inTitle, isCode, line } of mentions) {
    if (line !== undefined) continue;
    const parts = text.split(/[./\\#@-]+|::/);
    const stress = (isCode ? 1 : PLAIN_WORD) * (inTitle ? STRESS.title : 1);
    for (const name of [...parts, ...parts.slice(1).map((part, at) => `${parts[at]}.${part}`)]) {
      const known = names.get(name);
      names.set(name, {
        stress: Math.max(stress, known?.stress ?? 0),
        isCode: isCode || known?.isCode === true,
      });
    }
  }
  return names;
}

/** How exactly a name is the whole of the question, from 0 to 1. */
function exactnessFor({ title, length }: Question): ((name: string) => number) | undefined {
  const typed = title.replace(/^`|`$|\(\)`?$/g, '').replace(/::|#(?<!^#)/g, '.');
  const letters = typed.match(/[\p{L}\p{N}]/gu);
  if (!letters || length > LONGEST_NAME) return undefined;
  const loosely = new RegExp(`^[_$#]*${letters.join('[_.-]*')}[_?!]*$`, 'iu');
  // The index lacks such words as `is` and `to`, so one that is all of the text is looked for within names.
  const isPart = (name: string) => length === 0 && splitWords(name).includes(typed.toLowerCase());
  return (name) => (name === typed ? 1 : loosely.test(name) ? OTHER_SPELLING : isPart(name) ? PART : 0);
}

function findExactNames(field: Field, { exactName, named }: Definitions): void {
  const exactnessOf = exactnessFor(field.question);
  if (!exactnessOf) return;
  const isQualified = /[.:#\s]/.test(field.question.title);
  field.documents.forEach(({ path, source }, at) => {
    raise(exactName, at, Math.min(OTHER_SPELLING, exactnessOf(nameOf(path))));
    for (const symbol of source?.facts.symbols ?? []) {
      const ownName = exactnessOf(symbol.name) * (symbol.parent ? MEMBER : 1);
      const exactness = ownName || (isQualified ? exactnessOf(qualifiedName(symbol)) : 0);
      if (exactness === 0) continue;
      raise(exactName, at, exactness);
      append(named, at, {
        symbol,
        worth: Number.MAX_SAFE_INTEGER * exactness,
        isSure: field.question.length > 0 || exactness > PART,
      });
    }
  });
}

export function findDefinitions(field: Field): Definitions {
  const { documents, question, matches } = field;
  const spelled = spelledNames(question);
  const declarations = new Map<string, { at: number; symbol: SymbolFact }[]>();
  documents.forEach(({ source, kind }, at) => {
    for (const symbol of (kind === 'code' && source?.facts.symbols) || []) {
      if (!spelled.has(symbol.name)) continue;
      append(declarations, symbol.name, { at, symbol });
      if (symbol.parent && spelled.has(qualifiedName(symbol)))
        append(declarations, qualifiedName(symbol), { at, symbol });
    }
  });

  const found: Definitions = {
    declares: emptySignal(field),
    exactName: emptySignal(field),
    named: new Map(),
  };
  for (const [name, all] of declarations) {
    const { stress = 0, isCode = false } = spelled.get(name) ?? {};
    const declarers = unique(all.map(({ at }) => at));
    const rarest = Math.max(0, ...termsIn(name).map((term) => matches.get(term)?.rarity ?? 0));
    const worth = (stress * rarest) / declarers.length;
    for (const at of declarers) addTo(found.declares, at, worth);
    for (const { at, symbol } of all) append(found.named, at, { symbol, worth, isSure: isCode });
  }
  findExactNames(field, found);
  return { ...found, declares: found.declares.map(Math.log1p) };
}
