// What is learnt from a file's tokens before the grammar sees it.
import type { Source } from '../language.js';
import { type Preprocessed, preprocess } from './directives.js';
import { type ModuleLine, readModules } from './modules.js';
import { type Outline, outline } from './outline.js';
import { isIdentifier, type Token, tokenize } from './tokens.js';

interface Reading extends Preprocessed, Outline {
  tokens: Token[];
  isCpp: boolean;
  modules: ModuleLine[];
}

/** Whether a header includes one of the C++ library's, or holds something that C has no way to say. */
function looksLikeCpp({ code, includes }: Preprocessed): boolean {
  if (includes.some(({ path }) => /^\w+$|\.hpp$/.test(path))) return true;
  return code.some(({ text }, index) => {
    const next = code[index + 1]?.text;
    // C has `::` too, in `[[gnu::pure]]` and after the text of an `asm`.
    if (text === '::')
      return isIdentifier(next) && code[index - 3]?.text !== '[' && code[index - 1]?.text.at(-1) !== '"';
    if (text === 'template') return next === '<';
    if (text === 'public' || text === 'private') return next === ':';
    return (text === 'class' || text === 'namespace' || text === 'using') && isIdentifier(next);
  });
}

const readings = new WeakMap<Source, Reading>();

/** Done once, for the choice of grammar, the text that it is shown and the facts. */
export function read(source: Source): Reading {
  const known = readings.get(source);
  if (known) return known;
  const tokens = tokenize(source.text);
  const preprocessed = preprocess(tokens);
  const isCpp = source.extension === '.h' ? looksLikeCpp(preprocessed) : source.extension !== '.c';
  const { code, modules } = isCpp
    ? readModules(source.text, preprocessed.code)
    : { ...preprocessed, modules: [] };
  const reading = { ...preprocessed, code, modules, ...outline(source.text, code), tokens, isCpp };
  readings.set(source, reading);
  return reading;
}

/** The text with only the `shown` tokens and the comments left in it. */
export function showOnly(text: string, tokens: readonly Token[], shown: readonly Token[]): string {
  const bytes = Buffer.from(text, 'utf16le');
  const units = new Uint16Array(bytes.buffer, bytes.byteOffset, text.length);
  let next = 0;
  for (const token of tokens) {
    if (token === shown[next]) next++;
    else for (let at = token.start, end = at + token.text.length; at < end; at++) units[at] = 32;
  }
  return bytes.toString('utf16le');
}
