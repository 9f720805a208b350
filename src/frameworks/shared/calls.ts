// Finds calls in any grammar. A pattern proposes places in the text, which is quick, and the tree then tells
// code from comments and strings, and takes the arguments apart.
import { partsOf } from '../../languages/shared/comments.js';
import { stringValue } from '../../languages/shared/literals.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';

/** Each place costs a walk down the tree, and a file with more is data. */
const MOST_PLACES = 2000;
const PROSE = /comment|string|heredoc|^(?:jsx_)?text$/;
const WRAPPED_ARGUMENT = /argument$|^pair$|^keyed_element$/;

export interface Arguments {
  args: SyntaxNode[];
  named: Map<string, SyntaxNode>;
}

export interface Call extends Arguments {
  match: RegExpExecArray;
  /** From the opening bracket to the closing one. */
  list: SyntaxNode;
  line: number;
}

function placesOf(root: SyntaxNode, pattern: RegExp): RegExpExecArray[] {
  const places: RegExpExecArray[] = [];
  for (const match of root.source.matchAll(pattern)) if (places.push(match) === MOST_PLACES) break;
  return places;
}

/** The matches that start in code. */
export function matchesInCode(root: SyntaxNode, pattern: RegExp): RegExpExecArray[] {
  return placesOf(root, pattern).filter(({ index }) => {
    const node = root.nodeAt(index);
    return node !== root && !PROSE.test(node.type);
  });
}

const unwrapped = (node: SyntaxNode): SyntaxNode =>
  node.type === 'literal_element' ? (node.firstNamedChild ?? node) : node;

/** The parts of an argument list, or of a literal with keys. */
export function argumentsIn(list: SyntaxNode | undefined, from = 0): Arguments {
  const found: Arguments = { args: [], named: new Map() };
  for (const part of partsOf(list)) {
    if (part.start < from) continue;
    const inner = WRAPPED_ARGUMENT.test(part.type) ? partsOf(part) : [];
    const [key, value] = [inner[0], inner.at(-1) ?? part];
    if (key && key !== value) found.named.set(key.text.replace(/['":\s]/g, ''), unwrapped(value));
    else found.args.push(unwrapped(value));
  }
  return found;
}

/** `pattern` is global, and ends with the bracket that opens the arguments. `isLikely` saves walks down the tree. */
export function callsOf(
  root: SyntaxNode,
  pattern: RegExp,
  isLikely?: (match: RegExpExecArray) => boolean,
): Call[] {
  return placesOf(root, pattern).flatMap((match) => {
    if (isLikely?.(match) === false) return [];
    const at = match.index + match[0].length - 1;
    const bracket = root.nodeAt(at);
    const list = bracket.parent;
    if (!list || bracket.type !== root.source[at] || PROSE.test(list.type)) return [];
    return { match, list, line: root.lineAt(match.index), ...argumentsIn(list, at) };
  });
}

/** A string with nothing computed in it. */
export function plainString(node: SyntaxNode | undefined): string | undefined {
  const value = stringValue(node);
  return value === undefined || /[$#]\{/.test(value) ? undefined : value;
}

/** Longer than any line that declares something. */
const NEARBY = 160;

export const textBefore = (root: SyntaxNode, offset: number): string =>
  root.source.slice(Math.max(0, offset - NEARBY), offset);

export const textAfter = (root: SyntaxNode, offset: number): string =>
  root.source.slice(offset, offset + NEARBY);

/** The string literals that a file gives to names, for a name that is given only one. */
export function stringsByName(root: SyntaxNode): Map<string, string | undefined> {
  const strings = new Map<string, string | undefined>();
  // It starts at the sign and looks back for the name, which is far quicker than to try every word.
  const assignment =
    /=(?= ?["'`])(?<=([\w$]{1,80})(?:: ?&?(?:'static )?\w{1,20})? {0,40}:?=) ?["'`]([^"'`\n]{0,200})["'`]/g;
  for (const [, name = '', value] of root.source.matchAll(assignment))
    strings.set(name, strings.has(name) && strings.get(name) !== value ? undefined : value);
  return strings;
}
