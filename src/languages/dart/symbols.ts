// The grammar gives most declarations no node of their own: annotations, type, name and body are siblings.
import type { SymbolFact } from '../../model/facts.js';
import { docAbove, partsOf } from '../shared/comments.js';
import { compactSymbol } from '../shared/declarations.js';
import { simpleName, written } from '../shared/namespaces/syntax.js';
import { signatureOf } from '../shared/signature.js';
import type { SyntaxNode } from '../syntax/node.js';

type Declared = Pick<SymbolFact, 'name' | 'kind' | 'signature' | 'constant'>;
type Owner = Pick<SymbolFact, 'name' | 'exported' | 'receiver'>;

const TYPES: Record<string, SymbolFact['kind']> = {
  class_definition: 'class',
  mixin_declaration: 'class',
  extension_declaration: 'class',
  extension_type_declaration: 'class',
  enum_declaration: 'enum',
  type_alias: 'type',
};
const ENDS_DECLARATION = /^([;{}]|function_body|enum_constant|import_or_export|library_name|\w+_directive)$/;
const VARIABLES = /^(static_final_declaration|initialized_identifier|identifier)_list$/;
const MODIFIERS = /^(?:(?:abstract|external|static|covariant|late|final|const|var|factory)(?: |$))*/;

/** The children of a file or of a type's body, in one group for each declaration. */
function declarationsIn(container: SyntaxNode): SyntaxNode[][] {
  const groups: SyntaxNode[][] = [[]];
  for (const child of container.children.filter(({ type }) => !type.includes('comment'))) {
    if (child.type === ',' && groups.at(-1)?.length === 0) continue;
    groups.at(-1)?.push(child);
    if (child.type === 'ERROR' || Object.hasOwn(TYPES, child.type) || ENDS_DECLARATION.test(child.type))
      groups.push([]);
  }
  return groups;
}

/** The type that is written from `first` up to `stop`, as it would follow a name in most languages. */
function typeBetween(first: SyntaxNode, stop: SyntaxNode): string {
  const type = signatureOf(first.parent ?? first, first.start, stop.start).replace(MODIFIERS, '');
  return type && `: ${type}`;
}

function functionOf(head: SyntaxNode): Declared[] {
  const keyword = head.child('get', 'set', 'operator');
  const parameters = head.child('formal_parameter_list');
  const name = head.children.findLast(
    ({ type, start }) => type === 'identifier' && start < (parameters?.start ?? head.end),
  );
  const first = head.children[0];
  const lead = keyword ?? name;
  if (!first || !lead) return [];
  // A named constructor is called like a static method, and gives its class.
  const made = lead.previous?.type === '.' ? `: ${lead.previous.previous?.text}` : '';
  const result = head.type.includes('constructor') ? made : typeBetween(first, lead);
  return [
    {
      name: name?.text ?? `operator ${lead.next?.text}`,
      // To its users, a getter is a field.
      kind: head.type === 'getter_signature' ? 'variable' : 'function',
      signature: written(head.child('type_parameters')) + written(parameters) + result,
    },
  ];
}

function variablesOf(list: SyntaxNode, parts: SyntaxNode[]): Declared[] {
  const signature = typeBetween(parts[0] ?? list, list);
  const constant = parts.some(({ type }) => type === 'const_builtin');
  return partsOf(list).map((each) => ({
    name: (each.firstNamedChild ?? each).text,
    kind: 'variable',
    signature,
    constant,
  }));
}

const bodyOf = (type: SyntaxNode) => type.field('body') ?? type.child('class_body');

function typeOf(node: SyntaxNode, kind: SymbolFact['kind']): Declared[] {
  const head = node.child('mixin_application_class') ?? node;
  const isOldAlias = kind === 'type' && !node.child('=');
  const nameType = kind === 'type' ? 'type_identifier' : 'identifier';
  const names = head.children.filter(({ type }) => type === nameType);
  const name = isOldAlias ? names.at(-1) : names[0];
  if (!name) return [];
  const signature = signatureOf(node, name.end, bodyOf(node)?.start ?? node.end);
  const isInterface = node.child('abstract') && node.child('interface');
  return [{ name: name.text, kind: isInterface ? 'interface' : kind, signature }];
}

function declaredBy(parts: SyntaxNode[]): Declared[] {
  for (const part of parts) {
    const kind = Object.hasOwn(TYPES, part.type) ? TYPES[part.type] : undefined;
    if (kind) return typeOf(part, kind);
    if (part.type === 'declaration' || part.type === 'method_signature') return declaredBy(part.children);
    if (part.type.endsWith('_signature')) return functionOf(part);
    if (VARIABLES.test(part.type)) return variablesOf(part, parts);
    if (part.type === 'enum_constant')
      return [{ name: part.field('name')?.text ?? '', kind: 'variable', constant: true }];
  }
  return [];
}

const isAnnotation = ({ type }: SyntaxNode) => type.endsWith('annotation');

function symbolsIn(container: SyntaxNode, owner?: Owner): SymbolFact[] {
  return declarationsIn(container).flatMap((group) => {
    const [first, last] = [group[0], group.at(-1)];
    if (!first || !last) return [];
    const body = Object.hasOwn(TYPES, last.type) ? bodyOf(last) : undefined;
    const own = declaredBy(group.filter((part) => !isAnnotation(part))).map((declared) => ({
      ...compactSymbol({
        ...declared,
        kind: owner && declared.kind === 'function' ? 'method' : declared.kind,
        exported: (owner?.exported ?? true) && !declared.name.startsWith('_'),
        decorators: [...group, ...last.namedChildren]
          .filter(isAnnotation)
          .map((annotation) => annotation.firstNamedChild?.text ?? ''),
        loc: { start: first.line, end: last.endLine },
        parent: owner?.name,
        doc: docAbove(first),
      }),
      ...(owner?.receiver && { receiver: owner.receiver }),
    }));
    if (!body) return own;
    const extended = last.type === 'extension_declaration' ? last.field('class') : undefined;
    const receiver = extended && (simpleName(extended.text) || 'Object');
    // An extension without a name is private to its library.
    const { name = receiver ?? '', exported = false } = own[0] ?? {};
    return [...own, ...symbolsIn(body, { name, exported, receiver })];
  });
}

export const findSymbols = (root: SyntaxNode): SymbolFact[] => symbolsIn(root).filter(({ name }) => name);
