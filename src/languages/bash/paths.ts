// Works out the path that a word stands for, as far as the script alone decides it.
import { partsOf } from '../shared/comments.js';
import type { SyntaxNode } from '../syntax/node.js';

/** Stand-ins for the script's own path, and for a part that is only known at run time. */
export const SELF = '\0';
export const UNKNOWN = '\u0001';

const OWN_PATH = /^(0|BASH_SOURCE|BATS_TEST_FILENAME)$/;
/** These lead out of the project. */
const OUTSIDE = /^(HOME|XDG_\w+|TMPDIR|\w*PREFIX)$/;
const PASSES_ON = /^(cd|pushd|g?readlink|g?realpath|echo)$/;
/** Variables are set from one another no deeper than this, and a path is no longer. */
const DEEPEST = 12;
const LONGEST = 500;

/** The values that a variable is given, in source order; that of a loop has the first word of its list. */
export type Values = ReadonlyMap<string, SyntaxNode[]>;

export const commandNameOf = (command: SyntaxNode): string => command.field('name')?.text ?? '';

export const operandsOf = (command: SyntaxNode): SyntaxNode[] =>
  command.fields('argument').filter(({ text }) => !text.startsWith('-'));

export function createEvaluator(values: Values): (word: SyntaxNode) => string {
  /** Assignments repeat a variable, and each would otherwise be worked out once for every way to it. */
  const known = new Map<SyntaxNode, string>();

  function expansion(node: SyntaxNode, depth: number): string {
    const name = /^\$\{?(\w+)/.exec(node.text)?.[1] ?? '';
    const given = values.get(name)?.findLast(({ end }) => end <= node.start);
    const fallback = node.child(':-', ':=')?.next;
    let value = OWN_PATH.test(name) ? SELF : OUTSIDE.test(name) ? '/outside' : UNKNOWN;
    if (name === 'BATS_TEST_DIRNAME') value = `${SELF}/..`;
    else if (value === UNKNOWN && (given ?? fallback)) value = evaluate(given ?? fallback, depth + 1);
    if (node.text.endsWith('%/*}')) return `${value}/..`;
    return node.child('#', '##', '%', '%%', '/', '//') ? UNKNOWN : value;
  }

  function substitution(node: SyntaxNode, depth: number): string {
    const commands = node
      .descendants('command')
      .filter((each) => each.closest('command_substitution') === node);
    const command = commands.find((each) => /^(dirname|cd|pushd)$/.test(commandNameOf(each))) ?? commands[0];
    const name = command ? commandNameOf(command) : '';
    if (!command || (name !== 'dirname' && !PASSES_ON.test(name))) return UNKNOWN;
    return evaluate(operandsOf(command)[0], depth + 1) + (name === 'dirname' ? '/..' : '');
  }

  function compute(node: SyntaxNode, depth: number): string {
    if (/^(word|string_content|number)$/.test(node.type)) return node.text;
    if (node.type === 'raw_string') return node.text.slice(1, -1);
    if (node.type.endsWith('expansion')) return expansion(node, depth);
    if (node.type === 'command_substitution') return substitution(node, depth);
    if (!/^(string|concatenation|command_name)$/.test(node.type)) return UNKNOWN;
    return partsOf(node)
      .map((part) => evaluate(part, depth))
      .join('');
  }

  function evaluate(node: SyntaxNode | undefined, depth: number): string {
    if (!node || depth > DEEPEST) return UNKNOWN;
    const value = known.get(node) ?? compute(node, depth);
    known.set(node, value.length > LONGEST ? UNKNOWN : value);
    return known.get(node) ?? UNKNOWN;
  }

  return (word) => evaluate(word, 0);
}
