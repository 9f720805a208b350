import type { ImportFact, SymbolFact } from '../../model/facts.js';
import { docAbove, partsOf } from '../shared/comments.js';
import { compactSymbol } from '../shared/declarations.js';
import { FILE_CLASS } from '../shared/file-class.js';
import { signatureOf } from '../shared/signature.js';
import type { SyntaxNode } from '../syntax/node.js';
import { nameOf, valueIn } from './imports.js';

const KINDS: Record<string, SymbolFact['kind']> = {
  struct_declaration: 'class',
  union_declaration: 'class',
  opaque_declaration: 'class',
  enum_declaration: 'enum',
  error_set_declaration: 'enum',
};
const LITERAL = /^(integer|float|string|boolean|character)$/;
const TYPE_NAME = /^[A-Z]\w*[a-z]/;

const isPublic = (node: SyntaxNode) => node.child('pub', 'export') !== undefined;

/** A name that the file gives to something imported → the specifier. */
type Imported = ReadonlyMap<string, string>;

/** It only gives a name to what is declared elsewhere. A public name that no import passes on is a declaration. */
function isAlias(node: SyntaxNode, imported: Imported): boolean {
  let head = valueIn(node);
  while (head?.type === 'field_expression') head = head.field('object');
  if (head?.type === 'builtin_function') return /^@(import|This)\(/.test(head.text);
  const specifier = head?.type === 'identifier' ? imported.get(head.text) : undefined;
  const isPassedOn = specifier?.endsWith('.zig') === true && valueIn(node)?.field('object') === head;
  return specifier !== undefined && (!isPublic(node) || isPassedOn);
}

/** A generic type is a function that returns a struct. */
function typeMadeBy(node: SyntaxNode): SyntaxNode | undefined {
  if (node.field('type')?.text !== 'type') return undefined;
  const returned = partsOf(node.field('body')).map(
    (each) => each.child('return_expression')?.firstNamedChild,
  );
  return returned.find((value) => value && KINDS[value.type]);
}

function signatureFor(node: SyntaxNode): string | undefined {
  const [parameters, type] = [node.child('parameters'), node.field('type')];
  if (parameters) return signatureOf(node, parameters.start, node.field('body')?.start ?? node.end);
  return type && `: ${signatureOf(type, type.start, type.end)}`;
}

function symbolsIn(container: SyntaxNode, imported: Imported, owner?: SymbolFact): SymbolFact[] {
  return container.namedChildren.flatMap((node) => {
    const isFunction = node.type === 'function_declaration';
    const value = isFunction ? undefined : valueIn(node);
    if (!isFunction && (node.type !== 'variable_declaration' || isAlias(node, imported))) return [];
    const name = nameOf(node);
    const body = isFunction ? typeMadeBy(node) : value && KINDS[value.type] ? value : undefined;
    const plainKind = isFunction
      ? owner
        ? 'method'
        : 'function'
      : TYPE_NAME.test(name)
        ? 'type'
        : 'variable';
    const symbol = compactSymbol({
      name,
      kind: (body && KINDS[body.type]) ?? plainKind,
      exported: isPublic(node) && (owner?.exported ?? true),
      signature: signatureFor(node),
      loc: { start: node.line, end: node.endLine },
      parent: owner?.name,
      doc: docAbove(node),
      constant: node.child('const') && LITERAL.test(value?.type ?? ''),
    });
    return name ? [symbol, ...(body ? symbolsIn(body, imported, symbol) : [])] : [];
  });
}

/** A file with fields is a struct, and its functions that take one first are its methods. */
function asStruct(root: SyntaxNode, symbols: SymbolFact[]): SymbolFact[] {
  const alias = /^(?:pub )?const (\w+) = @This\(\);/m.exec(root.source)?.[1];
  const name = alias && alias !== 'Self' ? alias : FILE_CLASS;
  const takesIt = new RegExp(`^\\(\\w+: (\\*(const )?)?(${alias ?? 'Self'}|@This\\(\\))[,)]`);
  const struct: SymbolFact = {
    name,
    kind: 'class',
    exported: true,
    exportedAs: root.source.includes(`pub const ${name} = @This()`) ? [name, 'default'] : ['default'],
    loc: { start: 1, end: root.endLine },
  };
  return [
    struct,
    ...symbols.map(
      (each): SymbolFact =>
        each.kind === 'function' && takesIt.test(each.signature ?? '')
          ? { ...each, kind: 'method', parent: name }
          : each,
    ),
  ];
}

export function findSymbols(root: SyntaxNode, imports: readonly ImportFact[]): SymbolFact[] {
  const imported = new Map(
    imports.flatMap(({ names, specifier }) => names.map(({ name, as }) => [as ?? name, specifier])),
  );
  const symbols = symbolsIn(root, imported);
  return root.child('container_field')?.field('type') ? asStruct(root, symbols) : symbols;
}
