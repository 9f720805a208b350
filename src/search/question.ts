// What a text asks for: its words, each with a weight, and the names and paths that it spells out.
import { memoize } from '../model/collections.js';
import { saturated } from './bm25.js';
import { type Line, tellingLines, templateLines } from './boilerplate.js';
import { endOfWord, pairOf, scan, termOf } from './scan.js';
import { STRESS } from './weights.js';

export interface Term {
  /** As the text has it, in lower case; two words for a pair. */
  spelling: string;
  isPair: boolean;
  inTitle: boolean;
  /** 1 for a word that the running text has once. */
  stress: number;
  /** Another spelling of what the text has. */
  isVariant?: boolean;
}

/** A run of characters that may be a path, a dotted name or an identifier. */
export interface Mention {
  text: string;
  inTitle: boolean;
  /** It is in a code block or span, is called, or is spelled as no English word is. */
  isCode: boolean;
  /** The line number that follows it, as in a stack frame. */
  line?: number;
}

export interface Question {
  title: string;
  terms: Map<number, Term>;
  mentions: Mention[];
  /** The pairs of words that stand in quotation marks. */
  quoted: Set<number>;
  /** How many words count. */
  length: number;
  /** Its stack traces end with the frame that failed, as Python's do; most start with it. */
  failsLast: boolean;
}

/** A first line that is longer is a paragraph, and only its start stands for the whole. */
const LONGEST_TITLE = 200;
/** A pasted log says little after this much, and each costs time. */
const MOST_TERMS = 20_000;
const MOST_MENTIONS = 20_000;
const SHORTEST_PART = 3;

const MENTION = /[\p{L}\p{N}_$@](?:[\p{L}\p{N}_$@./\\-]|::|#(?!L\d)){0,300}/gu;
const QUOTATION = /(?<!\w)["'`“‘«„*][^"`“”«»*]{3,200}?["'`”’»“*](?!\w)/g;
const LINE_NUMBER = /^(?:", line |:|#L| on line |:line |\((?=\d+[,)]))(\d{1,7})/;
const SPELLED_AS_CODE = /[_$\d]|\p{Ll}\p{Lu}|\w(?:[./\\#]|::)\w/u;

function mentionsIn({ text, isCode }: Line, inTitle: boolean): Mention[] {
  return text.split('`').flatMap((part, index) =>
    Array.from(part.matchAll(MENTION), ({ 0: whole, index: start }) => {
      const after = part.slice(start + whole.length, start + whole.length + 20);
      const line = Number(LINE_NUMBER.exec(after)?.[1]) || undefined;
      const looksLikeCode = isCode || index % 2 === 1 || after.startsWith('(') || SPELLED_AS_CODE.test(whole);
      return { text: whole.replace(/[./\\#-]+$/, ''), inTitle, isCode: looksLikeCode, line };
    }),
  );
}

function withTitle([first, ...rest]: Line[]): Line[] {
  if (!first || first.text.length <= LONGEST_TITLE) return first ? [first, ...rest] : [];
  const cut = Math.max(first.text.lastIndexOf(' ', LONGEST_TITLE), 0) || LONGEST_TITLE;
  return [{ ...first, text: first.text.slice(0, cut) }, { ...first, text: first.text.slice(cut) }, ...rest];
}

type Spelled = [term: number, spelling: string, isPair: boolean, isVariant?: boolean];

/** One writes `subprocess` and another `SubProcess`, so both are looked for. A form that no file has costs nothing. */
function* termsOfLine({ text, isCode }: Line, termFor: typeof termOf): Generator<Spelled> {
  const { terms, pairs, starts } = scan(text);
  let before = '';
  for (const [at, start] of starts.entries()) {
    const word = text.slice(start, endOfWord(text, start)).toLowerCase();
    yield [terms[at] as number, word, false];
    if (pairs[at]) {
      yield [pairs[at], `${before} ${word}`, true];
      yield [termFor(before + word), before + word, false, true];
    }
    for (let cut = SHORTEST_PART; !isCode && cut <= word.length - SHORTEST_PART; cut++)
      yield [pairOf(termFor(word.slice(0, cut)), termFor(word.slice(cut))), word, true, true];
    before = word;
  }
}

/** No file's name can hold `C++` or `F#`. */
const asInNames = (text: string): string =>
  text.replace(/\b([cC])\+\+/g, '$1pp').replace(/\b([cCfF])#(?!\w)/g, '$1sharp');

/** `templates` are the texts of the project's issue templates. */
export function readQuestion(text: string, templates: readonly string[] = []): Question {
  const lines = withTitle(tellingLines(asInNames(text), templateLines(templates)));
  const terms = new Map<number, Term>();
  const termFor = memoize(termOf);
  let length = 0;
  for (const [index, line] of lines.entries()) {
    const stress = line.isCode ? STRESS.codeBlock : 1;
    for (const [term, spelling, isPair, isVariant] of termsOfLine(line, termFor)) {
      if (!isPair && !isVariant) length++;
      const known = terms.get(term);
      if (known) known.stress += stress;
      else if (terms.size < MOST_TERMS)
        terms.set(term, { spelling, isPair, isVariant, inTitle: index === 0, stress });
    }
  }
  for (const term of terms.values())
    term.stress =
      saturated(term.stress) * (term.inTitle ? STRESS.title : 1) * (term.isPair ? STRESS.pair : 1);
  return {
    title: lines[0]?.text ?? '',
    terms,
    mentions: lines.flatMap((line, index) => mentionsIn(line, index === 0)).slice(0, MOST_MENTIONS),
    quoted: new Set(
      lines.flatMap(({ text: line }) => line.match(QUOTATION) ?? []).flatMap((each) => scan(each).pairs),
    ),
    length,
    failsLast: /most recent call last|\.py(?:", line |:)\d/.test(text),
  };
}
