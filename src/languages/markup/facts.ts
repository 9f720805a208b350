import type { Extraction } from '../../model/facts.js';
import type { Piece } from '../language.js';
import { marksIn } from './pieces.js';

const DECISION = /\b(?:if|elif|elsif|elseif|unless|for|foreach|while|when|case)\b/g;

/** What the facts of every template start from. */
export function markupFacts(pieces: readonly Piece[]): Extraction {
  let complexity = 0;
  for (const { code, isMark } of pieces) complexity += isMark ? 0 : (code.match(DECISION)?.length ?? 0);
  return { symbols: [], imports: [], complexity, nesting: 0, marks: marksIn(pieces) };
}
