// Splits a shell script into its simple commands, each with the folder that it runs in. Nothing is expanded or run.
// Libraries for this take one line of pure shell, while these scripts have many, with `${{ }}` and `$(VAR)` in them.
import { joinPath } from '../../../model/paths.js';
import { wordSet } from '../../../model/text.js';

export interface ShellLine {
  /** Without their quotes. An expansion stays as it is written, inside its word. */
  words: string[];
  /** None after a `cd` that cannot be followed. */
  directory: string | undefined;
  /** Variables are set for it. */
  hasSettings: boolean;
  /** It stands in an `if`, a loop or a `case`, or after `||`. */
  isConditional: boolean;
}

type Token = { word: string } | { operator: string };

/** No command that a person types is in a script longer than this. */
const LONGEST_SCRIPT = 50_000;
const OPERATOR = /&&|\|\||[;&|()\n]/y;
const REDIRECTION = /[\d&]?>>?(?:&[\d-]|[ \t]*[^\s;&|()]+)/y;
const HERE_DOCUMENT = /<<-?[ \t]*["']?(\w+)["']?/y;
const ENDS_WORD = /[\s;&|()]/;
const SETTING = /^[A-Za-z_]\w*=/;
const OPENS = wordSet('if for while until case');
const CLOSES = wordSet('fi done esac');
/** These come before a command and leave it what it is. */
const TRANSPARENT = wordSet('if while until then else elif do ! { } time exec env cross-env');

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const indexOrEnd = (text: string, wanted: string, from: number): number => {
  const at = text.indexOf(wanted, from);
  return at < 0 ? text.length : at;
};

/** Where the `$(…)` or `${…}` whose bracket is at `from` ends. */
function expansionEnd(text: string, from: number): number {
  const [open, close] = text[from] === '(' ? '()' : '{}';
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    if (text[at] === open) depth++;
    else if (text[at] === close && --depth === 0) return at + 1;
  }
  return text.length;
}

function readWord(text: string, from: number): [word: string, end: number] {
  let word = '';
  let quote = '';
  let at = from;
  while (at < text.length) {
    const character = text.charAt(at);
    // A stray apostrophe, as prose has them, must not swallow the lines below it.
    if (quote === "'" ? character === '\n' : !quote && ENDS_WORD.test(character)) break;
    let end = at + 1;
    if (character === '$' && /[({]/.test(text.charAt(end))) end = expansionEnd(text, end);
    else if (character === '\\' && quote !== "'") end++;
    if (character === quote) quote = '';
    else if (!quote && (character === '"' || character === "'")) quote = character;
    else word += text.slice(at, end);
    at = end;
  }
  return [word, at];
}

function* tokensOf(text: string): Generator<Token> {
  let endMark: string | undefined;
  for (let at = 0; at < text.length; ) {
    const hereDocument = matchAt(HERE_DOCUMENT, text, at);
    const skipped = (hereDocument ?? matchAt(REDIRECTION, text, at))?.[0];
    const operator = matchAt(OPERATOR, text, at)?.[0];
    if (skipped) {
      endMark = hereDocument?.[1] ?? endMark;
      at += skipped.length;
    } else if (operator) {
      yield { operator };
      at += operator.length;
      while (operator === '\n' && endMark && at < text.length) {
        const end = indexOrEnd(text, '\n', at);
        if (text.slice(at, end).trim() === endMark) endMark = undefined;
        at = end + 1;
      }
    } else if (text[at] === '#') at = indexOrEnd(text, '\n', at);
    else if (/\s/.test(text.charAt(at))) at++;
    else {
      const [word, end] = readWord(text, at);
      yield { word };
      at = end;
    }
  }
}

/** Where `cd target` leads, if that is inside the repository and written out. */
export function enter(directory: string | undefined, target: string | undefined): string | undefined {
  if (directory === undefined || target === undefined || /^[/~-]|[$`%{\\]/.test(target)) return undefined;
  const path = joinPath(directory, target);
  return path.startsWith('..') ? undefined : path;
}

export function readScript(script: string, start: string | undefined): ShellLine[] {
  const text = script.slice(0, LONGEST_SCRIPT).replace(/\\\r?\n/g, ' ');
  const lines: ShellLine[] = [];
  const outer: (string | undefined)[] = [];
  let directory = start;
  let depth = 0;
  let previous = '';
  let pending: string[] = [];
  for (const token of tokensOf(`${text}\n`)) {
    if ('word' in token) {
      pending.push(token.word);
      continue;
    }
    const first = pending.findIndex((word) => !TRANSPARENT.has(word) && !SETTING.test(word));
    const words = first < 0 ? [] : pending.slice(first);
    const [program = ''] = words;
    if (pending.slice(0, first + 1).some((word) => OPENS.has(word))) depth++;
    if (CLOSES.has(program)) depth = Math.max(0, depth - 1);
    else if (program === 'cd') directory = enter(directory, words[1]);
    else if (program === 'pushd') {
      outer.push(directory);
      directory = enter(directory, words[1]);
    } else if (program === 'popd') directory = outer.pop();
    else if (program && previous !== '|') {
      const hasSettings = pending.slice(0, first).some((word) => SETTING.test(word));
      lines.push({ words, directory, hasSettings, isConditional: depth > 0 || previous === '||' });
    }
    if (token.operator === '(') outer.push(directory);
    else if (token.operator === ')' && outer.length > 0) directory = outer.pop();
    previous = token.operator;
    pending = [];
  }
  return lines;
}
