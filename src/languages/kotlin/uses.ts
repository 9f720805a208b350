// The names that a file takes from elsewhere. A call to a function ends in `()`, which tells it from a property.
import { chainFrom } from '../shared/namespaces/syntax.js';
import type { SyntaxNode } from '../syntax/node.js';

const DECLARING = [
  'class_declaration',
  'object_declaration',
  'function_declaration',
  'type_alias',
  'type_parameter',
  'variable_declaration',
  'parameter',
  'class_parameter',
  'enum_entry',
  'catch_block',
];
const HEADER = /^(import|qualified_identifier)$/;
const DOT = /^(\.|\?\.|::)$/;
/** What a class delegates to before its body, which is kept from the grammar and so lies between nodes. */
const DELEGATE = / by ([A-Z][\w.]*)(?=(?:\([^()\n]*\))? *\{)/g;

const IN_STRING = /\$([A-Za-z_]\w*)/g;

export function isInterpolation(root: SyntaxNode, sign: number): boolean {
  const { type, text } = root.nodeAt(sign);
  return type === 'string_content' && text === '$';
}

function spelled(name: SyntaxNode): string {
  const callee =
    name.parent?.type === 'navigation_expression' && name.end === name.parent.end ? name.parent : name;
  const isCalled =
    (callee.parent?.type === 'call_expression' && callee.start === callee.parent.start) ||
    name.previous?.type === '::';
  return isCalled && !/^\p{Lu}/u.test(name.text) ? `${name.text}()` : name.text;
}

function nextName(node: SyntaxNode): [SyntaxNode, string] | undefined {
  const name = DOT.test(node.next?.type ?? '') ? node.next?.next : undefined;
  if (name?.type !== 'identifier' || !node.parent) return undefined;
  return [node.parent.type === 'user_type' ? name : node.parent, name.text];
}

const isLabel = (node: SyntaxNode) =>
  (node.parent?.type === 'value_argument' && node.next?.type === '=') ||
  (node.previous?.type.endsWith('@') === true && node.parent?.type !== 'user_type');

export function findUses(root: SyntaxNode): string[] {
  const declared = new Set<string>();
  const names = new Set<SyntaxNode | undefined>();
  for (const node of root.descendants(...DECLARING)) {
    const name = node.child('identifier');
    names.add(name);
    if (name)
      declared.add(
        node.type === 'function_declaration' && !/^\p{Lu}/u.test(name.text) ? `${name.text}()` : name.text,
      );
  }
  const uses = new Set<string>();
  for (const node of root.descendants('identifier')) {
    if (HEADER.test(node.parent?.type ?? '')) continue;
    if (names.has(node) || isLabel(node)) continue;
    const name = spelled(node);
    const isMember = DOT.test(node.previous?.type ?? '') && node.previous?.previous !== undefined;
    const isInfix = node.parent?.type === 'infix_expression' && node.previous && node.next;
    if (isInfix) uses.add(`.${node.text}()`);
    else if (isMember) uses.add(`.${name}`);
    else if (!declared.has(name)) uses.add(chainFrom(node, name, nextName));
  }
  // In a string of one line the grammar takes `$name` for text, though it gives the sign a node of its own.
  for (const { 1: name = '', index } of root.source.includes('$') ? root.source.matchAll(IN_STRING) : [])
    if (!declared.has(name) && isInterpolation(root, index)) uses.add(name);
  for (const { 1: chain = '', index } of root.source.includes(' by ') ? root.source.matchAll(DELEGATE) : [])
    if (root.nodeAt(index + 1).firstNamedChild && !declared.has(chain.split('.')[0] ?? '')) uses.add(chain);
  return [...uses];
}
