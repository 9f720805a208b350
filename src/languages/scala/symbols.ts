import { docAbove, firstDocLine, isComment, partsOf } from '../shared/comments.js';
import type { DeclarationRule, DeclarationRules } from '../shared/declarations.js';
import { simpleName, typed } from '../shared/namespaces/syntax.js';
import { signatureOf } from '../shared/signature.js';
import type { SyntaxNode } from '../syntax/node.js';

/** Between a doc comment and its declaration there is a line break and an indent. */
const LOOK_BACK = 80;

export const plainName = (name: string): string => name.replaceAll('`', '');

/** A body without braces runs on over the blank lines and comments that follow it. */
function lastLineOf(node: SyntaxNode): number {
  let last = node;
  const lastCode = () => last.children.findLast(({ type, text }) => !type.includes('comment') && text.trim());
  for (let inner = lastCode(); inner && !last.type.includes('string'); inner = lastCode()) last = inner;
  return last.endLine;
}

/** For the same reason a doc comment may be the last node of the declaration above. */
function docOf(node: SyntaxNode): string | undefined {
  const from = Math.max(0, node.start - LOOK_BACK);
  const gap = /\*\/[ \t\r]*\n[ \t]*$/.exec(node.source.slice(from, node.start));
  const token = gap && (node.closest('compilation_unit') ?? node).nodeAt(from + gap.index);
  const comment = token && [token.parent, token].find(isComment);
  return comment ? firstDocLine(comment.text) : docAbove(node);
}

/** An enum's modifier is hidden from the grammar, and so read from its text. */
const isRestricted = (node: SyntaxNode) =>
  node.child('modifiers')?.child('access_modifier') !== undefined ||
  (node.type === 'enum_definition' && /^(private|protected)\b/.test(node.text));

function namesOfValue(node: SyntaxNode): SyntaxNode[] {
  const pattern = node.field('pattern');
  if (!pattern) return node.fields('name').filter(({ isNamed }) => isNamed);
  return pattern.type.endsWith('identifier') ? [pattern] : pattern.descendants('identifier');
}

const type = (kind: DeclarationRule['kind']): DeclarationRule => ({
  kind,
  hasMembers: true,
  signature: (node, name) =>
    signatureOf(node, name.end, node.field('body')?.start ?? node.end).replace(/^@[\w.]+ ?\(\) ?/, ''),
});

const VALUE: DeclarationRule = {
  kind: 'variable',
  names: namesOfValue,
  signature: (node) => typed('', node.field('type')),
  // By custom a capital marks a constant, and only then can a pattern compare with it.
  isConstant: (node) => node.type === 'val_definition' && /^\p{Lu}/u.test(node.field('pattern')?.text ?? ''),
};

export const DECLARATIONS: DeclarationRules = {
  declarations: {
    class_definition: type('class'),
    object_definition: type('class'),
    trait_definition: type('interface'),
    enum_definition: type('enum'),
    // What a package object holds belongs to the package.
    package_object: { kind: 'class', inner: (node) => node.field('body') },
    simple_enum_case: { kind: 'variable', signature: () => undefined, isConstant: () => true },
    full_enum_case: { kind: 'class' },
    type_definition: { kind: 'type' },
    function_definition: { kind: 'function' },
    function_declaration: { kind: 'function' },
    given_definition: { kind: 'variable', signature: (node) => typed('', node.field('return_type')) },
    val_definition: VALUE,
    val_declaration: VALUE,
    var_definition: VALUE,
    var_declaration: VALUE,
  },
  wrappers: ['package_clause', 'template_body', 'enum_case_definitions', 'extension_definition'],
  isExported: (node, _, owner) => (owner?.exported ?? true) && !isRestricted(node),
  decorators: (node) =>
    partsOf(node).flatMap((part) =>
      part.type === 'annotation' ? simpleName(part.field('name')?.text ?? '') : [],
    ),
  doc: docOf,
  details(node) {
    const extension = node.parent?.type === 'extension_definition' ? node.parent : undefined;
    const receiver = extension?.child('parameters')?.child('parameter')?.field('type');
    return {
      ...(!node.text.endsWith('}') && { loc: { start: node.line, end: lastLineOf(node) } }),
      ...(receiver && { receiver: simpleName(receiver.text) || 'Any' }),
    };
  },
};
