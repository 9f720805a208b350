// Ruby in a template, where it comes in pieces that do not parse alone.
import type { Extraction } from '../../model/facts.js';
import type { Piece } from '../language.js';
import { markupFacts } from '../markup/facts.js';
import { codeSyntax, namesIn } from '../markup/pieces.js';

/** Comments and symbols. */
export const RUBY = codeSyntax(/#.*|(?<![:\w]):\w+/, /#(\{[^{}]*\})/g);

const CONSTANT = /(?<![\w.:@$])((?:::)?[A-Z]\w*(?:::[A-Z]\w*)*)(?![\w(]|:(?!:))/g;
const CALL = /(?<![\w@$:]|(?<!\bhelpers)\.)([a-z_]\w*(?:[?!](?!=))?)(?![\w?]|:(?!:))/g;
const ASSIGNED = /(?<![\w.@])([a-z_]\w*) +(?:\|\|)?=(?![=~>])/g;
const BLOCK_PARAMETERS = /(?:\bdo|\{) *\|([\w, ()*]+)\|/g;

export function embeddedFacts(pieces: readonly Piece[]): Extraction {
  const locals = new Set([
    ...namesIn(pieces, ASSIGNED),
    ...namesIn(pieces, BLOCK_PARAMETERS).flatMap((list) => list.split(/\W+/)),
  ]);
  return {
    ...markupFacts(pieces),
    scopes: [{ nesting: [], mixins: [], constants: [], uses: namesIn(pieces, CONSTANT) }],
    markupNames: namesIn(pieces, CALL).filter((name) => !locals.has(name)),
  };
}
