// Tells a read that falls back on a value from one that does not, and both from a write.
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { EnvFact } from '../../../model/system-facts.js';
import { textAfter, textBefore } from '../../shared/calls.js';

export const UPPER_NAME = /^_*[A-Z][A-Z\d_]*[A-Z\d]$/;
export const ANY_NAME = /^[A-Za-z_]\w{0,99}$/;
export const NO_VALUE = /^(?:None|null|nil|undefined|\.\.\.)$/i;

/** What may stand between a read and its `||`: the end of a conversion, or a call that tidies the value. */
const TIDYING = String.raw`(?:(?:, ?\d+)?\)|[?&]?\.(?:trim|strip|presence|ok|to_i)(?:\(\))?){0,2}`;
const GIVES_UP = String.raw`(?:\{\s*|\|\w*\|\s*)*(?:throw|raise|error|abort|panic|fail|die|exit|return|null|nil|None|undefined)\b`;
const FALLBACK = new RegExp(
  String.raw`^${TIDYING}\s{0,40}(?:\|\||\?\?|\?:|or\b|orelse\b|\.(?:unwrap_or\w*|map_or\w*|getOrElse|orElse)\()(?!\s*${GIVES_UP})`,
);
const BLOCK = new RegExp(String.raw`^ ?(?:\{|do\b)(?!\s*${GIVES_UP})`);
/** Go has no operator for it: the next statement fills the empty value. */
const FILLED_NEXT = /^[;\s]{1,40}(?:if )?([\w.]+) == "" \{\s{1,40}\1 = /;
const ASSIGNMENT = /^ ?=(?![=~>])/;
const OPERATION = /binary|boolean|parenthesized|unary|not_operator/;

function isCondition(read: SyntaxNode): boolean {
  let node = read;
  while (node.parent && (OPERATION.test(node.parent.type) || node.parent.end === read.end)) {
    if (node.fieldName === 'condition') return true;
    node = node.parent;
  }
  return node.fieldName === 'condition';
}

/** `read` ends where the read does, and `start` is where its accessor starts. Gives nothing for a write. */
export function envRead(name: string, read: SyntaxNode, start: number, isGiven = false): EnvFact[] {
  const [before, after] = [textBefore(read, start), textAfter(read, read.end)];
  if (ASSIGNMENT.test(after) || /\bdel(?:ete)? $/.test(before)) return [];
  const hasDefault =
    isGiven ||
    // To PHP's grammar, what stands before `?:` is a condition.
    (FALLBACK.test(after) && (/^\s*\?:/.test(after) || !isCondition(read))) ||
    (read.source.startsWith('ENV.fetch', start) && BLOCK.test(after)) ||
    FILLED_NEXT.test(after) ||
    before.endsWith('cmp.Or(');
  return [{ name, line: read.lineAt(start), ...(hasDefault && { hasDefault }) }];
}
