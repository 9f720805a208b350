// Libraries in which a class is a command or a group of them: Thor, Symfony's console and Artisan, picocli,
// Swift's ArgumentParser, and Spectre.Console.
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { type Family, familyOf } from '../../../model/families.js';
import { captures } from '../../../model/text.js';
import type { Reader } from '../../framework.js';
import { callsOf, matchesInCode, plainString } from '../../shared/calls.js';
import { firstWord, kebab, openSheet, type Sheet } from './sheet.js';

function readThor(root: SyntaxNode, sheet: Sheet): void {
  const named = new Map<string, string>();
  for (const { 1: verb, 2: name = '', 3: target, index } of matchesInCode(
    root,
    /\b(desc|subcommand)[ (]["':]([a-z][\w:-]*)(?:["']?, ?([A-Z][\w:]*)|[^\n]{0,200}?["'],)/g,
  )) {
    const owner = root.nodeAt(index).closest('class');
    if (!owner?.field('superclass')?.text.includes('Thor')) continue;
    const parent = sheet.make(owner, { ids: [owner.field('name')?.text.replace(/.*:/, '') ?? ''] });
    const id = named.get(parent + name) ?? sheet.make(root.nodeAt(index), { name, parent });
    named.set(parent + name, id);
    if (verb === 'subcommand' && target) sheet.attach({ parent: id, child: target.replaceAll('::', '.') });
  }
}

function readConsole(root: SyntaxNode, sheet: Sheet): void {
  const add = (index: number, usage: string | undefined, of: string) => {
    const name = firstWord(usage);
    if (name) sheet.make(root.nodeAt(index), { name, of });
  };
  for (const { match, args, named } of callsOf(root, /\bAsCommand\(|\bArtisan::command\(/g))
    add(
      match.index,
      plainString(named.get('name') ?? args[0]),
      match[0].startsWith('Artisan') ? 'artisan' : '',
    );
  if (!/\bextends [\w\\]*Command\b/.test(root.source) || root.source.includes('AsCommand(')) return;
  const stated =
    /\$(signature|defaultName) = ["']([^"']{1,100})|\$this\s{0,40}->setName\(["']([\w:-]+)["']\)/g;
  for (const { 1: property, 2: value, 3: set, index } of matchesInCode(root, stated))
    add(index, value ?? set, property === 'signature' ? 'artisan' : '');
}

function readPicocli(root: SyntaxNode, sheet: Sheet): void {
  for (const { list, named } of callsOf(root, /@(?:CommandLine\.)?Command\(/g)) {
    const owner = list.closest('class_declaration', 'method_declaration', 'function_declaration');
    if (!owner) continue;
    const own = owner.field('name')?.text ?? '';
    const isMethod = owner.type !== 'class_declaration';
    const parent = isMethod ? owner.closest('class_declaration')?.field('name')?.text : undefined;
    const name = /\bname ?= ?"([\w:.-]+)"/.exec(list.text)?.[1] ?? plainString(named.get('name'));
    const id = sheet.make(owner, { name: name ?? (isMethod ? own : undefined), ids: [own], parent });
    const listed = /\bsubcommands ?= ?[{[]?([^}\]=]*)/.exec(list.text)?.[1] ?? '';
    for (const child of captures(listed, /(\w+)(?:\.|::)class/g)) sheet.attach({ parent: id, child });
  }
}

function readArgumentParser(root: SyntaxNode, sheet: Sheet): void {
  const configurations = callsOf(root, /\bCommandConfiguration\(/g);
  for (const { 1: own = '', index } of matchesInCode(
    root,
    /\b(?:struct|class) (\w+) ?:[\w, ]{0,100}ParsableCommand\b/g,
  )) {
    const type = root.nodeAt(index).closest('class_declaration');
    if (!type) continue;
    const named = configurations.find(({ list }) => list.closest('class_declaration') === type)?.named;
    const stated = named?.get('commandName');
    const parent = sheet.make(type, { name: stated ? plainString(stated) : kebab(own), ids: [own] });
    for (const child of captures(named?.get('subcommands')?.text ?? '', /(\w+)\.self/g))
      sheet.attach({ parent, child });
  }
}

function readSpectre(root: SyntaxNode, sheet: Sheet): void {
  const made: [SyntaxNode, string][] = [];
  for (const { list, args } of callsOf(root, /\.Add(?:Command<[\w.]+>|Branch(?:<[\w.]+>)?)\(/g)) {
    const name = plainString(args[0]);
    const parent = made.findLast(([outer]) => list.end <= outer.end)?.[1];
    if (name) made.push([list, sheet.make(list, { name, parent, of: '' })]);
  }
}

const LIBRARIES: Record<Family, [sign: RegExp, read: typeof readThor]> = {
  ruby: [/Thor\b/, readThor],
  php: [/Command\b|Artisan::/, readConsole],
  jvm: [/picocli/, readPicocli],
  swift: [/ParsableCommand/, readArgumentParser],
  csharp: [/Spectre\.Console\.Cli/, readSpectre],
};

export const read: Reader = ({ root, language }) => {
  const [sign, readLibrary] = LIBRARIES[familyOf(language)] ?? [];
  if (!sign?.test(root.source)) return undefined;
  const sheet = openSheet(root);
  readLibrary?.(root, sheet);
  return sheet.findings();
};
