// cobra and urfave/cli.
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Reader } from '../../framework.js';
import { argumentsIn, callsOf, plainString } from '../../shared/calls.js';
import { firstWord, openSheet, receiverOf, type Sheet } from './sheet.js';

const SIGN = /cobra\.Command|\.AddCommand\(|urfave\/cli/;

function make(sheet: Sheet, literal: SyntaxNode, details = {}): string {
  const { named } = argumentsIn(literal);
  const usage = named.get('Use') ?? named.get('Name');
  return sheet.make(literal, {
    name: firstWord(plainString(usage) ?? plainString(usage?.firstNamedChild)),
    ...details,
  });
}

export const read: Reader = ({ root }) => {
  if (!SIGN.test(root.source)) return undefined;
  const sheet = openSheet(root);
  for (const { list } of callsOf(root, /(?<![*\]])\b(?:cobra\.Command|cli\.(?:Command|App))\{/g))
    make(sheet, list);
  for (const { list, args } of callsOf(root, /\[\]\*?cli\.Command\{/g)) {
    const holder = list.parent?.closest('literal_value');
    const parent = holder ? make(sheet, holder) : sheet.make(list, {});
    for (const each of args)
      sheet.attach({ parent, child: each.type === 'literal_value' ? make(sheet, each) : sheet.refOf(each) });
  }
  for (const call of callsOf(root, /\.AddCommand\(/g)) {
    const parent = sheet.refOf(receiverOf(call));
    for (const each of call.args) sheet.attach({ parent, child: sheet.refOf(each) });
  }
  // A project's own helper, which takes the parent first.
  for (const { args } of callsOf(root, /\b[aA]dd(?:Group|(?:Sub|Child)?[cC]ommands)\(/g)) {
    const [parent = '', ...children] = args.map(sheet.refOf);
    if (parent.startsWith('@')) for (const child of children) sheet.attach({ parent, child });
  }
  return sheet.findings();
};
