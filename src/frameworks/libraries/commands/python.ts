// click, typer, Flask's command line, and argparse.
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Reader } from '../../framework.js';
import { type Call, callsOf, plainString } from '../../shared/calls.js';
import { openSheet, receiverOf, type Sheet } from './sheet.js';

const SIGN = /\.(?:command|group|add_parser|add_command|add_typer)\(|\bTyper\(/;
const CLICK = /^(?:rich_|async)?click$|^cloup$/;

const nameIn = ({ args, named }: Call, place = 0) => plainString(named.get('name') ?? args[place]);

function readDecorated(root: SyntaxNode, sheet: Sheet): void {
  const calls = callsOf(root, /@([\w.]+)\.(?:command|group)\(/g);
  for (const call of calls) {
    const owner = call.match[1] ?? '';
    const definition = call.list.closest('decorated_definition')?.field('definition');
    const own = definition?.field('name')?.text;
    const isComputed = (call.named.has('name') || call.args.length > 0) && nameIn(call) === undefined;
    // A typer program with a lone command runs it without its name.
    const isProgram = calls.length === 1 && own === 'main' && root.source.includes('Typer(');
    if (!definition || !own || isComputed || isProgram) continue;
    sheet.make(call.list, {
      name: nameIn(call) ?? own.toLowerCase().replaceAll('_', '-'),
      ids: [own],
      // A chat bot's commands look the same, so one counts only when its group is found.
      ...(!CLICK.test(owner) && { parent: sheet.refOf(receiverOf(call)) }),
      ...(/^(?:app|bp|\w+_bp|blueprint)\.cli$/.test(owner) && { of: 'flask' }),
    });
  }
}

export const read: Reader = ({ root }) => {
  if (!SIGN.test(root.source)) return undefined;
  const sheet = openSheet(root);
  for (const call of callsOf(root, /\b(?:Typer|click\.Group|ArgumentParser)\(/g))
    sheet.make(call.list.parent ?? call.list, { name: plainString(call.named.get('prog')) ?? nameIn(call) });
  readDecorated(root, sheet);
  for (const call of callsOf(root, /\.add_parser\(/g)) {
    const [name, parent] = [nameIn(call), sheet.refOf(receiverOf(call))];
    if (name) sheet.make(call.list.parent ?? call.list, { name, line: call.line, parent, of: '' });
  }
  for (const call of callsOf(root, /\.add_(?:command|typer)\(/g))
    sheet.attach({
      parent: sheet.refOf(receiverOf(call)),
      child: sheet.refOf(call.args[0]),
      name: nameIn(call, 1),
    });
  return sheet.findings();
};
