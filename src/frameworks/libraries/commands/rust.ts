// clap, derived and built.
import { isComment, partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Reader } from '../../framework.js';
import { callsOf, plainString } from '../../shared/calls.js';
import { kebab, openSheet, receiverOf, type Sheet } from './sheet.js';

const SIGN = /Subcommand|\bclap\b|StructOpt|\.subcommand\(/;
const DERIVES = /derive\([^)]*\b(?:Subcommand|Parser|Args|StructOpt)\b/;
const NAME = /#\[(?:command|clap|structopt)\((?:[^\]]*?[ ,\n])?name = "([\w:.-]+)"/;
const has = (attributes: string, flag: string) => new RegExp(`[(,]\\s*(?:${flag})\\s*[,)]`).test(attributes);

function attributesOf(node: SyntaxNode): string {
  let text = '';
  for (let each = node.previous; each?.type === 'attribute_item' || isComment(each); each = each.previous)
    if (each.type === 'attribute_item') text += each.text;
  return text;
}

/** Without the `Option` or `Box` around it. */
const typeOf = (node: SyntaxNode | undefined): string =>
  /([\w:]+)>*$/.exec(node?.text.slice(-100) ?? '')?.[1]?.replaceAll('::', '.') ?? '';

function attachFields(holder: SyntaxNode, parent: string, sheet: Sheet): void {
  const body = holder.field('body');
  if (body?.type === 'ordered_field_declaration_list')
    sheet.attach({ parent, child: typeOf(body.field('type')) });
  for (const field of partsOf(body)) {
    if (field.type === 'field_declaration' && has(attributesOf(field), 'subcommand'))
      sheet.attach({ parent, child: typeOf(field.field('type')) });
  }
}

function readDerived(item: SyntaxNode, sheet: Sheet): void {
  const attributes = attributesOf(item);
  if (!DERIVES.test(attributes)) return;
  const ids = [item.field('name')?.text ?? ''];
  const parent = sheet.make(item, { ids });
  if (item.type === 'struct_item') attachFields(item, parent, sheet);
  const style = /rename_all = "(\w+)/.exec(attributes)?.[1] ?? 'kebab';
  for (const variant of partsOf(item.field('body')).filter(({ type }) => type === 'enum_variant')) {
    const own = attributesOf(variant);
    if (has(own, 'external_subcommand|skip')) continue;
    const written = variant.field('name')?.text ?? '';
    const styled = {
      kebab: kebab(written),
      snake_case: kebab(written).replaceAll('-', '_'),
      lower: written.toLowerCase(),
      lowercase: written.toLowerCase(),
    }[style];
    const name = has(own, 'flatten') ? undefined : (NAME.exec(own)?.[1] ?? styled);
    attachFields(variant, sheet.make(variant, { name, parent }), sheet);
  }
}

export const read: Reader = ({ root }) => {
  if (!SIGN.test(root.source)) return undefined;
  const sheet = openSheet(root);
  for (const item of root.descendants('enum_item', 'struct_item')) readDerived(item, sheet);
  const attaching = callsOf(root, /\.subcommand\(/g);
  for (const { list, args } of callsOf(root, /\b(?:Command::new|App::new|SubCommand::with_name|command!)\(/g))
    sheet.make(list.parent ?? list, { name: plainString(args[0]) });
  for (const call of attaching)
    sheet.attach({ parent: sheet.refOf(receiverOf(call)), child: sheet.refOf(call.args[0]) });
  return sheet.findings();
};
