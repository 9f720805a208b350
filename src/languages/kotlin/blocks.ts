// Reads Kotlin's brackets without a parser, for the files that the grammar needs help with.
import { blank, type Span } from '../syntax/layout.js';

const NOT_CODE =
  /"""[\s\S]*?"""+|"(?:\\.|\$\{[^{}\n]*\}|[^"\\\n$]|\$(?!\{))*"|'(?:\\.\w*|[^'\\\n])'|`[^`\n]+`|\/\/.*|\/\*[\s\S]*?\*\//g;
/** What a block can follow. */
const HEADS = ['fun f()', 'class A', 'f', 'when', 'enum class A'];
const DECLARES_MEMBERS =
  /^\{\s*(?:@\S+\s+|[a-z]+ )*(?:fun|class|object|init)\b|\n\s*(?:override|private|public|internal) /;

/** From `fun` through the lines that are blank, deeper, or close one of its brackets. */
const INDENTED_FUNCTION = /^([ \t]*)(?:[\w@]+ )*fun\b.*(?:\n(?:\1[ \t)}].*|[ \t]*$))*/gm;

interface Block extends Span {
  inner: Block[];
}

/** The text without comments and the contents of literals. */
export function codeOf(text: string): string {
  return text.replace(NOT_CODE, (found) =>
    found[0] === '/' ? blank(found) : `${found[0]}${blank(found.slice(2))}${found[0]}`,
  );
}

/** The grammar ends a raw string too early at a quote, and reads a backslash in it as an escape. */
export function withPlainRawStrings(text: string): string {
  const plain = (inside: string) =>
    inside.replace(/\$\{[^{}]*\}|["\\]|\$(?![\p{L}_{])/gu, (part) => (part.length > 1 ? part : '_'));
  return text.replace(NOT_CODE, (found) =>
    found.startsWith('"""') ? `"""${plain(found.slice(3, -3))}"""` : found,
  );
}

/** The outermost pairs of braces; none where they do not pair up. */
function blocksOf(code: string): Block[] {
  const file: Block = { start: 0, end: code.length, inner: [] };
  const open = [file];
  for (const { 0: brace, index } of code.matchAll(/[{}]/g)) {
    if (brace === '{') open.push({ start: index, end: index, inner: [] });
    else {
      const block = open.pop();
      if (!block || open.length === 0) return [];
      open.at(-1)?.inner.push({ ...block, end: index + 1 });
    }
  }
  return open.length === 1 ? file.inner : [];
}

/** Blanks each function whose brackets are still open where its indentation ends. */
function withoutUnfinished(text: string): string {
  let kept = '';
  for (const { 0: code, index } of codeOf(text).matchAll(INDENTED_FUNCTION)) {
    if (code.split(/[{(]/).length === code.split(/[})]/).length) continue;
    kept += text.slice(kept.length, index) + blank(code);
  }
  return kept + text.slice(kept.length);
}

/** Empties the innermost blocks that do not parse, since one bad statement can cost the whole class around it. */
export function salvage(source: string, parses: (text: string) => boolean): string {
  const text = blocksOf(codeOf(source)).length > 0 ? source : withoutUnfinished(source);
  const isSound = (block: string) => HEADS.some((head) => parses(`${head} ${block}\n`));
  function mendWithin({ start, end, inner }: Block): string {
    let mended = '';
    for (const block of inner) mended += text.slice(start + mended.length, block.start) + mend(block);
    return mended + text.slice(start + mended.length, end);
  }
  function mend(block: Block): string {
    const whole = text.slice(block.start, block.end);
    if (isSound(whole)) return whole;
    const mended = mendWithin(block);
    const isKept = (mended !== whole && isSound(mended)) || DECLARES_MEMBERS.test(whole);
    if (isKept) return mended;
    const lambdas = lambdasOf(block, mended);
    return block.inner.length > 0 && isSound(lambdas) ? lambdas : `{${blank(whole.slice(1, -1))}}`;
  }
  /** Only the blocks inside, each given to a function. A whole suite of tests can be the body of one lambda. */
  function lambdasOf({ start, inner }: Block, mended: string): string {
    let kept = '{';
    for (const block of inner) {
      const own = mended.slice(block.start - start, block.end - start);
      if (!parses(`f ${own}\n`)) continue;
      kept += blank(mended.slice(kept.length, block.start - start)).replace(/ $/, 'f') + own;
    }
    return `${kept}${blank(mended.slice(kept.length, -1))}}`;
  }
  return mendWithin({ start: 0, end: text.length, inner: blocksOf(codeOf(text)) });
}
