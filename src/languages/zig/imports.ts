import { append, unique } from '../../model/collections.js';
import type { Binding, ImportFact } from '../../model/facts.js';
import { partsOf } from '../shared/comments.js';
import { stringValue } from '../shared/literals.js';
import type { SyntaxNode } from '../syntax/node.js';

const IMPORT = new Set(['@import']);

export const nameOf = (declaration: SyntaxNode): string =>
  (declaration.field('name') ?? declaration.child('identifier'))?.text ?? '';

export const valueIn = (declaration: SyntaxNode): SyntaxNode | undefined => declaration.child('=')?.next;

const memberAfter = (node: SyntaxNode) =>
  node.fieldName === 'object' ? node.parent?.field('member')?.text : undefined;

/** The `const` that holds just this value. */
function holderOf(value: SyntaxNode): SyntaxNode | undefined {
  const { parent } = value;
  return parent?.type === 'variable_declaration' && parent.child('const') && valueIn(parent) === value
    ? parent
    : undefined;
}

/** What a file makes of a module at `node`: it gives a name to it or to a member, or just reads a member. */
function takenAt(node: SyntaxNode): Pick<ImportFact, 'kind' | 'names'> {
  if (node.parent?.type === 'using_namespace_declaration')
    return { kind: node.parent.child('pub') ? 'reexport' : 'import', names: [{ name: '*' }] };
  const member = memberAfter(node);
  const holder = holderOf((member && node.parent) || node);
  if (!holder)
    return { kind: 'import', names: member ? [{ name: 'default', as: '', members: [member] }] : [] };
  const isPassedOn = holder.child('pub') && holder.parent?.type === 'source_file';
  const [name, as] = [member ?? 'default', nameOf(holder)];
  return { kind: isPassedOn ? 'reexport' : 'import', names: [name === as ? { name } : { name, as }] };
}

export function findImports(root: SyntaxNode): ImportFact[] {
  const imports = root.spelled(IMPORT, 'builtin_identifier').flatMap(({ parent: call }): ImportFact[] => {
    const specifier = stringValue(partsOf(call?.child('arguments'))[0]);
    if (!call || !specifier) return [];
    return [
      {
        specifier,
        line: call.line,
        ...takenAt(call),
        ...(call.closest('test_declaration') && { testOnly: true }),
      },
    ];
  });
  const modules = new Map<string, [Binding, ImportFact]>();
  for (const fact of imports)
    for (const each of fact.names) if (each.name === 'default' && each.as) modules.set(each.as, [each, fact]);

  const members = new Map<string, string[]>();
  for (const name of root.spelled(new Set(modules.keys()), 'identifier')) {
    const [member, [, fact] = []] = [memberAfter(name), modules.get(name.text)];
    if (!member || !fact || !name.parent) continue;
    append(members, name.text, member);
    // `const Cart = shop.Cart;` imports that name.
    if (holderOf(name.parent)) imports.push({ specifier: fact.specifier, line: name.line, ...takenAt(name) });
  }
  for (const [name, [binding]] of modules)
    if (members.has(name)) binding.members = unique(members.get(name) ?? []);
  return imports;
}
