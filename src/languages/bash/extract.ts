import { unique } from '../../model/collections.js';
import type { SymbolFact } from '../../model/facts.js';
import type { Extractor } from '../language.js';
import { docAbove } from '../shared/comments.js';
import { type FlowRules, measureFlow } from '../shared/complexity.js';
import { compactSymbol } from '../shared/declarations.js';
import type { SyntaxNode } from '../syntax/node.js';
import { findImports } from './imports.js';
import { commandNameOf, operandsOf } from './paths.js';
import { scriptDoc } from './scan.js';

const FLOW: FlowRules = {
  blocks: ['if_statement', 'for_statement', 'c_style_for_statement', 'while_statement'],
  branches: ['elif_clause', 'case_item'],
  operators: ['&&', '||'],
};
/** Commands that call the function that they are given. */
const CALLS_OPERAND = /^(run|trap|time|export|complete|xargs)$/;
const FUNCTION_NAME = /^[a-zA-Z_][\w:.-]*$/;
/** Lower case is for the working variables of a script. */
const SETTING = /^_*[A-Z][A-Z\d_]+$/;
/** The shell's own, which scripts set and do not declare. */
const SPECIAL = /^(PATH|IFS|PS\d|LANG|LC_\w+|TERM|HOME|OPTIND|COMPREPLY|PROMPT_COMMAND)$/;
/** Commands that a library runs too as it is loaded. */
const SETS_UP = /^(source|\.|set|shopt|return|:|load)$/;
const BATS_TEST = /^([ \t]*)(@test\b.*)(?=\{[ \t]*(?:#.*)?$)/gm;

const isInFunction = (node: SyntaxNode) => node.closest('function_definition') !== undefined;

function symbolOf(node: SyntaxNode): SymbolFact[] {
  const name = node.field('name')?.text ?? '';
  const isFunction = node.type === 'function_definition';
  const whole = node.parent?.type === 'declaration_command' ? node.parent : node;
  const isDeclared = isFunction
    ? FUNCTION_NAME.test(name)
    : SETTING.test(name) && !SPECIAL.test(name) && whole.parent?.type === 'program';
  if (!isDeclared || isInFunction(node)) return [];
  const doc = docAbove(whole);
  return [
    compactSymbol({
      name,
      kind: isFunction ? 'function' : 'variable',
      exported: !name.startsWith('_'),
      signature: isFunction ? '()' : undefined,
      loc: { start: node.line, end: node.endLine },
      doc: doc?.startsWith('shellcheck') ? undefined : doc,
      constant: !isFunction,
    }),
  ];
}

function isCalled(word: SyntaxNode): boolean {
  const { parent } = word;
  return parent?.type === 'command'
    ? CALLS_OPERAND.test(commandNameOf(parent))
    : /^(command_name|function_definition)$/.test(parent?.type ?? '');
}

export const extractor: Extractor = {
  grammar: () => 'bash',
  // To the grammar, a test of bats is then a function, whose name in the source is no function's.
  prepare: ({ text }) =>
    text.replace(BATS_TEST, (_, indent: string, head: string) => `${indent}${'t()'.padEnd(head.length)}`),
  identifiers: (root, name) =>
    root
      .spelled(new Set([name]), 'word', 'variable_name')
      .filter((node) => node.type !== 'word' || isCalled(node) || name.includes('_')),
  extract(root, { text, extension }) {
    const declared = root.descendants('function_definition', 'variable_assignment');
    const symbols = [
      ...new Map(
        declared
          .flatMap(symbolOf)
          .reverse()
          .map((each) => [each.name, each]),
      ).values(),
    ];
    const own = new Set(declared.map((node) => node.field('name')?.text));
    const commands = root.descendants('command');
    const called = commands.flatMap((each) =>
      CALLS_OPERAND.test(commandNameOf(each))
        ? operandsOf(each)
            .slice(0, 1)
            .map((word) => word.text)
        : commandNameOf(each),
    );
    const read = root
      .descendants('variable_name')
      .flatMap((name) => (SETTING.test(name.text) ? name.text : []));
    const runs = commands.some(
      (each) =>
        !isInFunction(each) && !SETS_UP.test(commandNameOf(each)) && !each.closest('command_substitution'),
    );
    return {
      symbols: symbols.sort((a, b) => a.loc.start - b.loc.start),
      imports: findImports(root, commands),
      uses: unique([...called, ...read]).filter((name) => FUNCTION_NAME.test(name) && !own.has(name)),
      ...measureFlow(root, FLOW),
      hasMain: (runs && text.startsWith('#!') && extension !== '.bats') || undefined,
      doc: scriptDoc(text),
    };
  },
};
