// Rewrites what the grammar misreads. Only the grammar sees the result: nodes keep the text of the file.
import { blank } from '../syntax/layout.js';
import { codeOf, withPlainRawStrings } from './blocks.js';

interface Rewrite {
  /** Matched against the code without its comments and literals. */
  pattern: RegExp;
  /** Gives text of the same length. */
  replace(match: string): string;
  topLevelOnly?: boolean;
}

const MODIFIER =
  'abstract|actual|annotation|const|data|enum|expect|external|final|infix|inline|inner|internal|lateinit|open|operator|override|private|protected|public|sealed|tailrec|value';
const ARGUMENTS = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;
const ANNOTATION = String.raw`@(?!file:)(?:\w+:)?[\w.]+(?:${ARGUMENTS})?`;
const DECLARATION = String.raw`(?:(?:${MODIFIER}|suspend)\s+)*(?:class|interface|object|fun|va[lr]|typealias)\s`;
const EACH_ANNOTATION = new RegExp(String.raw`${ANNOTATION}\s`, 'g');

const asName = (keyword: string) => `_${keyword.slice(1)}`;
const asStatement = (annotation: string) => annotation.replace(/^@(\w+:)?/, blank).replace(/ $/, ';');

/** What the grammar takes for something else without reporting an error. */
const MISREAD: Rewrite[] = [
  // `@A enum class B` passes for the infix call `enum class B`, so the annotations are made statements.
  {
    pattern: new RegExp(String.raw`(?=@)(?<=^[ \t]*)(?:${ANNOTATION}\s+){1,30}(?=${DECLARATION})`, 'gm'),
    replace: (annotations) => annotations.replace(EACH_ANNOTATION, asStatement),
    topLevelOnly: true,
  },
  // In `class A : B by b { … }` the body passes for a lambda given to `b`.
  {
    pattern: /by(?<=[\w>] by)(?<!\bva[lr] [\w.]+(?:: [^=\n{()]+)? by) [\w.]+(?:\([^()\n]*\))?(?= *\{)/g,
    replace: blank,
  },
  // Below a variable, any `get` or `set` passes for its accessor.
  {
    pattern: /\b(?<!@)(?:get(?! *\(\s*\)| *$)|set(?! *\(\s*(?:@|\w+\s*(?::|\) *[{=]))| *(?:$|[;}])))\b/gm,
    replace: asName,
  },
];

/** What it reports as an error. */
const UNREAD: Rewrite[] = [
  // The last member of a body needs a line break or a semicolon after it.
  {
    pattern: /\b(?:class|interface|object)\b[^{\n]*\{.*\}/g,
    replace: (line) => line.replace(/(?<![{;, ]|->) \}/g, ';}'),
  },
  // Soft keywords are ordinary names wherever they modify nothing.
  {
    pattern: new RegExp(
      String.raw`\b(?:(?:${MODIFIER}|where|dynamic)(?= *[-+*/(.,)=[?!{}&|<>:])|(?:${MODIFIER})(?= *$)|suspend(?= *\{)|in(?=[\d_]))`,
      'gm',
    ),
    replace: asName,
  },
  // A primary constructor on a line below the name of its class.
  {
    pattern: new RegExp(
      String.raw`(?=\n)(?<=\bclass \w+(?:<.*>)? *)\s+(?:${ANNOTATION}\s+){0,30}(?=(?:(?:${MODIFIER})\s+)*constructor\b)`,
      'g',
    ),
    replace: (gap) => ' '.repeat(gap.length),
  },
  { pattern: new RegExp(String.raw`${ANNOTATION}(?=\s+[gs]et\()`, 'g'), replace: blank },
  // Guards in `when`, context parameters and multi-dollar strings came with Kotlin 2.2.
  { pattern: /if(?<=^ *(?:!?is [\w.]+(?:<.*>)?|[A-Z][\w.]*) if)\b/gm, replace: () => ', ' },
  { pattern: /if(?<=^ *else if) [^{\n]*(?=->)/gm, replace: blank },
  { pattern: /context(?<=^ *context)\([^()]*\)(?=\s+[@\w])/gm, replace: blank },
  { pattern: /\$\$+"[^"]*"/g, replace: (literal) => `_${blank(literal.slice(1))}` },
];

/** Tells whether an offset is outside all brackets. Offsets must be asked for in order. */
function trackTopLevel(code: string): (offset: number) => boolean {
  let [at, depth] = [0, 0];
  return (offset) => {
    for (; at < offset; at++) {
      if (code[at] === '{' || code[at] === '(') depth++;
      else if (code[at] === '}' || code[at] === ')') depth--;
    }
    return depth <= 0;
  };
}

function rewrite(text: string, rewrites: Rewrite[]): string {
  const code = codeOf(text);
  return rewrites.reduce((before, { pattern, replace, topLevelOnly }) => {
    const isTopLevel = trackTopLevel(code);
    let after = '';
    for (const { 0: match, index } of code.matchAll(pattern)) {
      if (topLevelOnly && !isTopLevel(index)) continue;
      const replacement = replace(match);
      const original = before.slice(index, index + match.length);
      // What the replacement leaves alone keeps its literals and comments; a blanked match keeps nothing.
      const keepsRest = !/^_?\s*$/.test(replacement);
      after += before.slice(after.length, index);
      after += replacement.replace(/[^\n]/g, (char, at: number) =>
        keepsRest && char === match[at] ? (original[at] ?? char) : char,
      );
    }
    return after + before.slice(after.length);
  }, text);
}

export const prepare = (text: string): string => rewrite(text, MISREAD);
export const repair = (text: string): string => rewrite(withPlainRawStrings(text), UNREAD);
