// Finds the uses of a method. Without a type checker, a receiver's type is read from its declaration.
import type { Analysis } from '../../analyze.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { memoize } from '../../model/collections.js';
import type { SymbolFact } from '../../model/facts.js';
import type { Definition } from '../../model/lookup.js';
import { dirOf } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import { lastPart } from '../../model/text.js';
import { splitWords } from '../../search/words.js';
import { filesReaching } from '../reach.js';
import { importAround, isCalled, isLabel, qualifierOf } from './occurrences.js';
import type { Finding, OpenFile, Search } from './reader.js';
import { typeOfReceiver } from './receivers.js';
import { binderAt, localFor } from './scopes.js';
import { namesIn, originOfType } from './type-names.js';

const SELF = /^(\$?this|self|Self|cls|static|super(\(.*\))?)$/;
/** An ordinary name in every other language. */
const BASE_CLASS: Record<string, string> = { csharp: 'base', php: 'parent' };
/** Elsewhere a bare name inside a class can be one of its methods. */
const NEEDS_RECEIVER = new Set(['typescript', 'javascript', 'vue', 'svelte', 'python', 'go', 'rust', 'php']);
/** Here a bare name that is not called is a variable, even beside a method of that name. */
const CALLED_IF_BARE = new Set(['java', 'kotlin', 'swift']);
/** Annotations that say nothing of what the value is. */
const ANY_TYPE = /^(any|Any|unknown|object|Object|var|auto|dynamic|[A-Z])$/;
const TYPE_KINDS = new Set<SymbolFact['kind']>(['class', 'interface', 'enum', 'type']);

const basesOf = ({ signature = '' }: SymbolFact): string[] => namesIn(signature);

export function memberSearch({ files, origins }: Analysis, { file: home, parts }: Definition): Search {
  const [{ name, parent: owner = '' }] = parts;
  const ownerSymbol = origins.ofLocal(home.path, owner)?.symbol;
  // Go and Rust may declare a method apart from its type.
  const homes = files.filter(
    (file) =>
      file === home ||
      (dirOf(file.path) === dirOf(home.path) &&
        ownerSymbol !== undefined &&
        file.facts.symbols.includes(ownerSymbol)),
  );
  const reaching = filesReaching(files, homes);
  // An object can be handed to a file that imports nothing. Only a name of its own is worth looking for there.
  const isDistinctive =
    splitWords(name).length > 1 &&
    files.every(({ facts }) => facts.symbols.every((each) => each.name !== name || each.parent === owner));
  /** It is called on values of another type: a C# extension method, or a Solidity library's function. */
  const isExtension =
    home.language === 'solidity' || parts.some(({ signature = '' }) => signature.includes('(this '));
  const mustBeCalled =
    CALLED_IF_BARE.has(home.language) && parts.every(({ signature = '' }) => /^[(<]/.test(signature));
  const ownBases = new Set(ownerSymbol ? basesOf(ownerSymbol).map((name) => lastPart(name)) : []);

  /** Whether the type that `path` calls `type` is the owner or descends from it. */
  function isFamily(path: string, type: string, seen = new Set<SymbolFact>()): boolean {
    if (path === home.path && type === owner) return true;
    const { symbol, path: declaredIn = path } = originOfType(origins, path, type) ?? {};
    if (!symbol || seen.has(symbol)) return false;
    if (symbol === ownerSymbol) return true;
    seen.add(symbol);
    const isDerived = symbol.kind === 'class' || symbol.kind === 'interface';
    return isDerived && basesOf(symbol).some((base) => isFamily(declaredIn, base, seen));
  }

  const judgeIn = memoize((path: string) =>
    memoize((type: string): Finding['kind'] | false => {
      if (isFamily(path, type)) return 'use';
      const kind = originOfType(origins, path, type)?.symbol?.kind;
      if (kind === undefined && type.endsWith(`.${owner}`)) return 'possible';
      return (
        (ANY_TYPE.test(lastPart(type)) ||
          kind === 'type' ||
          (kind !== undefined && ownBases.has(lastPart(type)))) &&
        'possible'
      );
    }),
  );

  function isInsideFamily({ path, facts }: SourceFile, { line }: SyntaxNode): boolean {
    const around = facts.symbols.findLast(({ loc }) => loc.start <= line && line <= loc.end);
    const type = around && (TYPE_KINDS.has(around.kind) ? around.name : (around.parent ?? around.name));
    return type !== undefined && ((path === home.path && type === owner) || isFamily(path, type));
  }

  /** As Java's `import static` does. */
  const importsIt = ({ facts }: SourceFile) =>
    facts.imports.some(({ specifier }) => `.${specifier}`.endsWith(`.${owner}.${name}`));

  function kindOf(open: OpenFile, node: SyntaxNode): Finding['kind'] | false {
    const { file } = open;
    if (importAround(node) && importsIt(file)) return 'import';
    const qualifier = qualifierOf(node);
    if (!qualifier) {
      if (NEEDS_RECEIVER.has(file.language) || binderAt(node) || isLabel(node)) return false;
      if (localFor(node, open.binders(name)) || (mustBeCalled && !isCalled(node))) return false;
      if (isInsideFamily(file, node) || importsIt(file)) return 'use';
      // A mixin, an anonymous subclass or a block can make it the receiver.
      return isDistinctive && 'possible';
    }
    if (SELF.test(qualifier.text) || qualifier.text === BASE_CLASS[file.language])
      return isInsideFamily(file, node) && 'use';
    const known = typeOfReceiver(origins, open, qualifier);
    if (!known) return 'possible';
    const verdicts = known.types.map(judgeIn(known.path));
    if (verdicts.includes('use')) return importAround(node) ? 'import' : 'use';
    return (isExtension || verdicts.includes('possible')) && 'possible';
  }

  return {
    namesIn: (file) =>
      reaching.has(file) || (isDistinctive && file.language === home.language) ? [name] : [],
    findIn: (open) =>
      open.identifiers(name).flatMap((node) => {
        const kind = kindOf(open, node);
        return kind ? [{ node, kind }] : [];
      }),
  };
}
