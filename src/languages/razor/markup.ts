// Razor has no delimiter that ends its code, which stops where C#'s syntax says so.
import type { Markup, Piece, Span } from '../language.js';
import { closerOf, codeSyntax, nextOrEnd, pieceOf, SCRIPT } from '../markup/pieces.js';

/** Inside a block, the text between two tags is no code. */
const CSHARP = codeSyntax(
  new RegExp(`${SCRIPT.literals.source}|(?<=<[a-z][^<>\\n]{0,200}>)[^<>@;{}\\n]+(?=</)`),
  /((?<!\{)\{[^{}]*\}|@[\w.]+)/g,
);
const DIRECTIVE = /^@(inject|model|inherits|implements|layout|attribute|typeparam|using|namespace)$/;
const STATEMENT = /^@(if|for|foreach|while|switch|using|lock)$/;
const CODE_BLOCK = /^@(code|functions)$/;
const TOKEN = new RegExp(
  [
    /@\*|@@|<!--|<(?:script|style)\b/,
    /(?<!\w)@(?:[({]|(?:await )?[a-zA-Z_][\w-]*="|(?:await )?[a-zA-Z_]\w*)/,
    /<[A-Z][\w.]*|(?<=\s)(?:[A-Z]\w*|asp-for)="/,
    // Statements between the tags in the body of an `@if` or a loop.
    /^[ \t]*(?:\} )?(?:else if|case|if|for|foreach|var)\b(?= *\(| \w+ =| [\w.]+:)|^[ \t]*[A-Za-z](?=[^<@&\n]*;$)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
);
/** A parameter takes text or code, as its type says. A lone word or a sentence is taken for text, save in these. */
const TAKES_CODE = /^(On[A-Z]|T[A-Z]|asp-for|Model|Items|Value)|Changed=/;

/** `user.Orders[0].Total()` */
function endOfChain(text: string, from: number): number {
  const step = /\??\.[a-zA-Z_]\w*|[([]/y;
  let end = from;
  for (step.lastIndex = end; step.test(text); step.lastIndex = end)
    end = /[([]/.test(text[end] ?? '') ? closerOf(text, end) + 1 : step.lastIndex;
  return end;
}

/** `blocks` are the `@code { … }` that declare members, each from its opening brace to its closing one. */
export function readRazor(text: string): { pieces: Piece[]; blocks: Span[] } {
  const pieces: Piece[] = [];
  const blocks: Span[] = [];
  const tokens = new RegExp(TOKEN);
  let scriptEnd = 0;
  const code = (start: number, end: number): number => {
    pieces.push(pieceOf(text, start, end, CSHARP));
    return end;
  };
  const bracketAfter = (from: number, bracket: string): number | undefined => {
    const gap = /\s*/y;
    gap.lastIndex = from;
    return gap.test(text) && text[gap.lastIndex] === bracket ? gap.lastIndex : undefined;
  };

  function attribute(word: string, from: number): number {
    if (text[from] === '@') return from;
    const end = nextOrEnd(text, '"', from);
    const isCode =
      word.startsWith('@') || TAKES_CODE.test(word) || /^!?\w+[.(]\w|=>/.test(text.slice(from, end));
    return isCode ? code(from, end) + 1 : from;
  }

  function transition(word: string, index: number, from: number): number {
    if (word === '@(' || word === '@{') return code(from, closerOf(text, from - 1));
    const brace = CODE_BLOCK.test(word) ? bracketAfter(from, '{') : undefined;
    if (brace !== undefined) {
      const end = closerOf(text, brace);
      blocks.push({ start: brace, end });
      return end;
    }
    const condition = STATEMENT.test(word) ? bracketAfter(from, '(') : undefined;
    if (condition !== undefined) return code(index + 1, closerOf(text, condition));
    // A directive keeps its `@`, by which it is known.
    if (DIRECTIVE.test(word) && text[from] === ' ') return code(index, nextOrEnd(text, '\n', from));
    return code(index + 1, endOfChain(text, from));
  }

  function after({ 0: word, index }: RegExpExecArray): number {
    const from = index + word.length;
    if (word === '@*') return nextOrEnd(text, '*@', from) + 2;
    if (word === '@@') return from;
    if (word === '<!--') return nextOrEnd(text, '-->', from);
    if (/^<[a-z]/.test(word)) {
      if (index >= scriptEnd) scriptEnd = nextOrEnd(text, `</${word.slice(1)}`, from);
      return from;
    }
    if (word.startsWith('@'))
      return word.endsWith('"') ? attribute(word, from) : transition(word, index, from);
    if (index < scriptEnd) return from;
    if (word.startsWith('<')) return code(index, from);
    return word.endsWith('"') ? attribute(word, from) : code(index, nextOrEnd(text, '\n', from));
  }

  for (let token = tokens.exec(text); token; token = tokens.exec(text)) tokens.lastIndex = after(token);
  return { pieces, blocks };
}

export const markup: Markup = (text) => readRazor(text).pieces;
