import { clip } from '../../model/text.js';
import type { SyntaxNode } from '../syntax/node.js';

/** Long enough to see a change in any ordinary parameter list, short enough to keep snapshots small. */
const LONGEST_SIGNATURE = 400;
/** Source is longer than its signature by its comments, strings and indentation. */
const LONGEST_SOURCE = LONGEST_SIGNATURE * 10;
const STRING =
  /string|heredoc|nowdoc|text_block|char(acter)?_literal|regex|jsx_text|charlist|sigil|quoted_atom/;
const MAY_HOLD_LITERAL = /["'`#%~]|\/|<</;
const DIRECTIVE =
  /^\s*#\s*(if|ifn?def|elif|else|elseif|endif|pragma|nullable|region|endregion|define|undef|line)\b/;

export interface SignatureOptions {
  /** Strings that are part of a type, such as `'GET' | 'POST'`, and so no secret. */
  keepsString?(node: SyntaxNode): boolean;
}

/**
 * The source of `node` from `start` to `end` on one line, without comments, and with each string value
 * masked: a default argument can be a password.
 */
export function signatureOf(
  node: SyntaxNode,
  start: number,
  end: number,
  options: SignatureOptions = {},
): string {
  const { source } = node;
  const stop = Math.min(end, start + LONGEST_SOURCE);
  let text = '';
  let done = start;
  const pending = MAY_HOLD_LITERAL.test(source.slice(start, stop)) ? [node] : [];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.end <= start || part.start >= stop) continue;
    const isComment = part.type.includes('comment');
    if (isComment || (STRING.test(part.type) && part.text !== 'string' && !options.keepsString?.(part))) {
      text += source.slice(done, Math.max(done, part.start)) + (isComment ? ' ' : '"…"');
      done = part.end;
    } else if (part.type === 'ERROR' && /["'`]/.test(part.text)) {
      // The grammar could not tell where the strings in here are.
      text += `${source.slice(done, Math.max(done, part.start))}…`;
      done = part.end;
    } else for (const child of part.namedChildren.reverse()) pending.push(child);
  }
  return tidySignature(text + source.slice(done, Math.max(done, stop)));
}

/** Leaves out the lines of a preprocessor, and all but the first of the branches that they choose between. */
function withoutDirectives(code: string): string {
  if (!code.includes('#')) return code;
  let isOtherBranch = false;
  const kept = code.split('\n').filter((line) => {
    const word = DIRECTIVE.exec(line)?.[1];
    if (word?.startsWith('el')) isOtherBranch = true;
    if (word === 'endif') isOtherBranch = false;
    return !word && !isOtherBranch;
  });
  return kept.join('\n');
}

/** Puts source that holds no comment or string value on one line. */
export function tidySignature(code: string): string {
  const oneLine = withoutDirectives(code)
    .replace(/(<)[^\S\n]*\n\s*|,?\n[^\S\n]*(>)/g, '$1$2')
    .replace(/\s+/g, ' ')
    .replace(/, }/g, ' }')
    .replace(/([([]) |,? ([)\]])/g, '$1$2')
    .replace(/ ?[;{:]? ?$/, '')
    .trim();
  return clip(oneLine, LONGEST_SIGNATURE);
}
