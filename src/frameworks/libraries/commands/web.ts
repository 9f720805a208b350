// commander, cac and yargs.
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { PROGRAM_NAME } from '../../../model/system-facts.js';
import type { Reader } from '../../framework.js';
import { argumentsIn, callsOf, matchesInCode, plainString } from '../../shared/calls.js';
import { firstWord, openSheet, receiverOf, type Sheet } from './sheet.js';

const SIGN = /\.(?:command|addCommand)\(|new Command\(|\bcommand(?::| =) ?['"[]/;
/** A file that is handed the program need not import its library. */
const COMMANDER = /['"](?:commander|@commander-js\/[\w-]+|cac|sade)['"]|\bprogram\s{0,40}\.command\(/;

const usageOf = (node: SyntaxNode | undefined) =>
  firstWord(plainString(node?.type === 'array' ? node.firstNamedChild : node));

function readCommander(root: SyntaxNode, sheet: Sheet): void {
  for (const { list, args } of callsOf(root, /\bnew (?:commander\.)?Command\(|(?<![.\w])(?:cac|sade)\(/g))
    sheet.make(list.parent ?? list, { name: usageOf(args[0]) ?? chainedName(list) });
  for (const call of callsOf(root, /\.command\(/g)) {
    const name = usageOf(call.args[0]);
    // With a description it names another executable, and the chain goes on with the parent.
    const result = plainString(call.args[1]) === undefined ? call.list.parent : undefined;
    const parent = sheet.refOf(receiverOf(call));
    const of = PROGRAM_NAME.test(parent) ? '' : undefined;
    if (name) sheet.make(result ?? call.list, { name, line: call.line, parent, of });
  }
  for (const call of callsOf(root, /\.addCommand\(/g))
    sheet.attach({ parent: sheet.refOf(receiverOf(call)), child: sheet.refOf(call.args[0]) });
}

function chainedName({ source, end }: SyntaxNode): string | undefined {
  return /^\s{0,40}\.name\(['"]([\w:.-]+)['"]/.exec(source.slice(end, end + 120))?.[1];
}

/** A command of yargs is under the one in whose builder it is written. */
function readYargs(root: SyntaxNode, sheet: Sheet): void {
  const calls = root.source.includes('yargs') ? callsOf(root, /\.command\(/g) : [];
  const objects = matchesInCode(root, /\bcommand: ?['"[]/g).flatMap(({ index }) => {
    const object = root.nodeAt(index).closest('object');
    const keys = object?.namedChildren.map((part) => /^(?:async )?(\w+)/.exec(part.text)?.[1]) ?? [];
    const isModule = keys.some((key) => key === 'describe' || key === 'builder') && keys.includes('handler');
    return object && isModule ? { node: object, usage: argumentsIn(object).named.get('command') } : [];
  });
  const ids = new Map<SyntaxNode, string>();
  const places = [...calls.map(({ list, args }) => ({ node: list, usage: args[0] })), ...objects];
  for (const { node, usage } of places.sort((a, b) => a.node.start - b.node.start)) {
    const name = usageOf(usage);
    const parent = [...ids].findLast(([outer]) => node.end <= outer.end)?.[1];
    if (name) ids.set(node, sheet.make(node, { name, parent, of: '' }));
  }
  for (const { list, args } of calls) {
    const parent = [...ids].findLast(([outer]) => outer.start < list.start && list.end <= outer.end)?.[1];
    if (parent && !ids.has(list)) sheet.attach({ parent, child: sheet.refOf(args[0]) });
  }
  const [exported] = matchesInCode(root, /\bexport(?:s\.| const )command = \[?['"]([^'"\n]+)/g);
  const name =
    /\bexport(?:s\.| const | (?:async )?function )handler\b/.test(root.source) && firstWord(exported?.[1]);
  if (name) sheet.make(root, { name, line: root.lineAt(exported?.index ?? 0), of: '' });
}

export const read: Reader = ({ root }) => {
  if (!SIGN.test(root.source)) return undefined;
  const sheet = openSheet(root);
  if (!root.source.includes('yargs') && COMMANDER.test(root.source)) readCommander(root, sheet);
  else readYargs(root, sheet);
  return sheet.findings();
};
