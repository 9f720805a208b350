// Nested functions, enum constants, fields and the methods of objects as symbols, read when a query asks for them.
import { docAbove } from '../../languages/shared/comments.js';
import { compactSymbol } from '../../languages/shared/declarations.js';
import { signatureOf } from '../../languages/shared/signature.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { groupBy } from '../../model/collections.js';
import type { SymbolFact } from '../../model/facts.js';
import { qualifiedName } from '../../model/module-tree.js';
import type { SourceFile } from '../../model/source-file.js';
import {
  type InnerDeclaration,
  type InnerSort,
  innerDeclarations,
  isInPassing,
  isOfUnnamedType,
  typeAround,
} from './declarations.js';

export interface InnerSymbol extends SymbolFact {
  sort: InnerSort;
  /** A reader of the file would look for it. */
  isLandmark: boolean;
  /** A key of a type that has no name. */
  isIncidental: boolean;
}

const KINDS: Record<InnerSort, SymbolFact['kind']> = {
  function: 'function',
  method: 'method',
  constant: 'variable',
  field: 'variable',
};

export const sortOf = (symbol: SymbolFact): InnerSort | undefined => (symbol as Partial<InnerSymbol>).sort;
export const isIncidental = (symbol: SymbolFact): boolean =>
  (symbol as Partial<InnerSymbol>).isIncidental === true;

function signatureFor({ callable, name }: InnerDeclaration): string | undefined {
  const parameters = callable?.field('parameters') ?? callable?.child('function_value_parameters');
  const body = callable?.field('body') ?? callable?.child('function_body');
  const start = parameters?.start ?? (name.parent === callable ? name.end : undefined);
  if (!callable || start === undefined) return undefined;
  const written = signatureOf(callable, start, body?.start ?? callable.end).replace(/ ?(=>?|->)$/, '');
  return /^[(<]/.test(written) ? written : `(${written.replaceAll('|', '')})`;
}

/** Those of C#. */
function attributesOf(node: SyntaxNode): string[] | undefined {
  const lists = node.children.filter(({ type }) => type === 'attribute_list');
  const names = lists.flatMap((list) => list.namedChildren.flatMap((each) => each.field('name')?.text ?? []));
  return names.length > 0 ? names : undefined;
}

/** In source order, without those that the file's facts have. */
export function innerSymbols({ facts }: SourceFile, root: SyntaxNode): InnerSymbol[] {
  const found: InnerSymbol[] = [];
  const known = groupBy(facts.symbols, ({ name }) => name);
  const fields = new Set<string>();
  for (const declaration of innerDeclarations(root)) {
    const { sort, name, node } = declaration;
    const holds = ({ loc }: SymbolFact) => loc.start <= name.line && name.line <= loc.end;
    const isSame = (symbol: SymbolFact) =>
      holds(symbol) && (symbol.loc.end <= node.endLine || !symbol.parent === (sort === 'function'));
    if (known.get(name.text)?.some(isSame)) continue;
    const around = facts.symbols.findLast(holds);
    const isUnnamed = isOfUnnamedType(declaration);
    const type = sort === 'function' || isUnnamed ? undefined : typeAround(declaration);
    const symbol = compactSymbol({
      name: name.text,
      kind: KINDS[sort],
      exported: sort !== 'function' && around?.exported === true,
      signature: signatureFor(declaration),
      loc: { start: node.line, end: node.endLine },
      parent: type ?? (around && qualifiedName(around)),
      doc: docAbove(node),
      decorators: attributesOf(node),
    });
    // Of the assignments to an attribute, the first declares it.
    if (sort === 'field' && fields.has(qualifiedName(symbol))) continue;
    if (sort === 'field') fields.add(qualifiedName(symbol));
    const isLandmark =
      declaration.callable !== undefined &&
      !isInPassing(declaration) &&
      (sort === 'function' || around !== undefined);
    found.push({ ...symbol, sort, isLandmark, isIncidental: isUnnamed });
  }
  return found;
}
