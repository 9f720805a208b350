// Finds the uses of a member. Without a type checker, a receiver's type is read from its declaration.
import type { Analysis } from '../../analyze.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { familyOf } from '../../model/families.js';
import type { Definition } from '../../model/lookup.js';
import { dirOf } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import { lastPart } from '../../model/text.js';
import { splitWords } from '../../model/words.js';
import { sortOf } from '../inner/symbols.js';
import { sourceOf } from '../lookup.js';
import { filesReaching } from '../reach.js';
import { accessorsOf } from './accessors.js';
import { kinOf, surest, type Verdict } from './kin.js';
import { isDistinctive } from './loose.js';
import { memberTypes } from './member-types.js';
import {
  constructionAround,
  destructuredFrom,
  escaped,
  importAround,
  isCalled,
  isLabel,
  qualifierOf,
} from './occurrences.js';
import type { OpenFile, Search } from './reader.js';
import { typeOfReceiver } from './receivers.js';
import { binderAt, isItself, localFor } from './scopes.js';
import { originOfType } from './type-names.js';
import { isTypedByContext, tagAround } from './unqualified.js';

const SELF = /^(\$?this|self|Self|cls|static)$/;
const SUPER = /^super(\(.*\))?$/;
/** An ordinary name in every other language. */
const BASE_CLASS: Record<string, string> = { csharp: 'base', php: 'parent' };
/** Elsewhere a bare name inside a class can be one of its methods. */
const NEEDS_RECEIVER = new Set([
  'lua',
  'typescript',
  'javascript',
  'vue',
  'svelte',
  'python',
  'go',
  'rust',
  'php',
]);
/** Here a bare name that is not called is a variable, even beside a method of that name. */
const CALLED_IF_BARE = new Set(['java', 'kotlin', 'swift']);
/** Here a value is handed around without its type being imported, so a use may be anywhere. */
const NEEDS_NO_IMPORT = new Set(['lua', 'zig', 'python', 'ruby', 'swift', 'go']);

function isInImplicitClass(analysis: Analysis, { file, parts: [{ parent = '' }] }: Definition): boolean {
  return (
    file.language === 'scala' &&
    new RegExp(`\\bimplicit (final )?class ${escaped(lastPart(parent))}\\b`).test(
      sourceOf(analysis, file.path),
    )
  );
}

export function memberSearch(analysis: Analysis, definition: Definition): Search {
  const { files, origins } = analysis;
  const { file: home, parts } = definition;
  const [symbol] = parts;
  const { name, parent: owner = '' } = symbol;
  const { judgeIn, judgeAround, otherParts } = kinOf(analysis, definition);
  const memberOf = memberTypes(analysis);
  const ownerHome = origins.ofLocal(home.path, owner)?.path;
  // Go and Rust may declare a method apart from its type.
  const reaching = filesReaching(
    files,
    files.filter(
      (file) =>
        file === home ||
        otherParts.has(file) ||
        (file.path === ownerHome && dirOf(file.path) === dirOf(home.path)),
    ),
  );
  // An object can be handed to a file that imports nothing. Only a name of its own is worth looking for there.
  const isOwnName = isDistinctive(files, definition);
  const isOnlyOne = files.every(({ facts }) =>
    facts.symbols.every((each) => each.name !== name || each.parent === owner),
  );
  const goesAnywhere =
    isOwnName || (NEEDS_NO_IMPORT.has(home.language) && (isOnlyOne || splitWords(name).length > 1));
  /** It is called on values of another type: an extension, a Solidity library's function, or one added to a library's type. */
  const isExtension =
    home.language === 'solidity' ||
    (home.language === 'swift' && isOwnName && !ownerHome) ||
    symbol.receiver !== undefined ||
    isInImplicitClass(analysis, definition) ||
    parts.some(({ signature = '' }) => /\(this[ :]/.test(signature));
  const mustBeCalled =
    CALLED_IF_BARE.has(home.language) && parts.every(({ signature = '' }) => /^[(<]/.test(signature));
  const isConstant = sortOf(symbol) === 'constant';
  const isData = symbol.kind === 'variable';

  /** As Java's `import static` and Rust's `use Owner::*` do. */
  const importsIt = ({ facts }: SourceFile) =>
    facts.imports.some(({ specifier, names }) =>
      names.some((each) => {
        const path = `.${specifier}`.replaceAll('::', '.');
        return (
          `${path}.`.includes(`.${owner}.${name}.`) ||
          (path.endsWith(`.${owner}`) && (each.name === '*' || each.name === name))
        );
      }),
    );

  /** As Scala's `import Owner.{name => other}` and Kotlin's `import Owner.name as other` do. */
  const renamedIn = ({ facts }: SourceFile) =>
    facts.imports.flatMap(({ specifier, names }) =>
      `.${specifier}`.replaceAll('::', '.').endsWith(`.${owner}.${name}`)
        ? names.flatMap(({ as }) => as ?? [])
        : [],
    );

  /** `mayBeField`: it could be a field of the same name, which few languages have among their symbols. */
  function onValue(open: OpenFile, value: SyntaxNode, mayBeField = true): Verdict {
    const { file } = open;
    const isSuper = SUPER.test(value.text) || value.text === BASE_CLASS[file.language];
    const known = isSuper ? undefined : typeOfReceiver(origins, memberOf, open, value);
    const byType = known && surest(known.types.map(judgeIn(known.path)));
    if (isSuper || SELF.test(value.text)) {
      // A mixin or a trait calls what the class that takes it in will have.
      return judgeAround(file, value, isSuper) || byType || (isOwnName && !isSuper && 'possible');
    }
    if (known?.types.includes(symbol.receiver ?? '')) return 'use';
    if (!known || byType) return byType ?? 'possible';
    // No other type of the project declares it, so on one of them it is this member, by a way that we do not follow.
    // In Ruby any constant may be another name for a class.
    const isOurs = (type: string) =>
      file.language === 'ruby' || originOfType(origins, known.path, type)?.symbol !== undefined;
    return (
      (isExtension || (isOwnName && !sortOf(symbol) && !mayBeField && known.types.some(isOurs))) && 'possible'
    );
  }

  function asBareName(open: OpenFile, node: SyntaxNode): Verdict {
    const { file } = open;
    const binders = open.binders(node.text).filter((each) => !isItself(definition, file, each));
    const local = localFor(node, binders);
    const taken = local ?? binders.find(({ scope }) => !scope);
    const source =
      destructuredFrom(node) ?? (taken && !isLabel(node) ? destructuredFrom(taken.name) : undefined);
    if (source) return onValue(open, source);
    const built = isData ? constructionAround(node) : undefined;
    if (built && !isConstant) {
      const verdict = onValue(open, built);
      return verdict === 'use' ? verdict : (isOwnName || built.type === 'literal_value') && verdict;
    }
    if (isLabel(node)) return false;
    if (isConstant && importsIt(file)) return 'use';
    const isCase = isConstant && node.closest('switch_label', 'when_entry', 'case_statement') !== undefined;
    if (NEEDS_RECEIVER.has(file.language) || (!isCase && (binderAt(node) || local))) return false;
    if (mustBeCalled && node.text === name && !isCalled(node)) return false;
    // C's constants need no qualifier.
    if (importsIt(file) || (isConstant && familyOf(file.language) === 'c' && reaching.has(file)))
      return 'use';
    // A mixin, an anonymous subclass or a block can make it the receiver.
    return judgeAround(file, node) || ((isOwnName || isCase) && 'possible');
  }

  /** A component names the type of its props in its signature, or has it in the same file. */
  function asProp({ path }: SourceFile, tag: string): Verdict {
    const component = originOfType(origins, path, tag);
    if (!component?.symbol) return false;
    const takesOwner =
      component.symbol.signature?.match(/[\w$]+/g)?.some((word) => word === owner) &&
      origins.ofLocal(component.path, owner)?.path === home.path;
    return takesOwner ? 'use' : component.path === home.path && /Props$/.test(owner) && 'possible';
  }

  function kindOf(open: OpenFile, node: SyntaxNode): Verdict {
    const { file } = open;
    if (importAround(node)) return importsIt(file) && 'import';
    const qualifier = qualifierOf(node);
    const tag = tagAround(node);
    const prop = tag !== undefined && asProp(file, tag);
    if (prop) return prop;
    if (isTypedByContext(file.language, node, isData)) {
      // In a block of Kotlin the name may as well be a local, or a member of the class around it.
      if (file.language !== 'kotlin') return 'possible';
      const isOwn = binderAt(node) || isLabel(node) || localFor(node, open.binders(node.text));
      if (!qualifier && !isOwn) return asBareName(open, node) || 'possible';
    }
    if (!qualifier) return asBareName(open, node);
    // Java keeps fields and methods apart. A field's own name is called where it is a record's, or a builder's.
    if (file.language === 'java' && mustBeCalled && node.parent?.type === 'field_access') return false;
    if (name.endsWith('=') && node.parent?.fieldName !== 'left') return false;
    return onValue(open, qualifier, !isData && !isCalled(node) && file.language !== 'ruby');
  }

  const spellingsIn = (file: SourceFile) => [
    name,
    ...accessorsOf(definition, file.language),
    ...renamedIn(file),
  ];
  const mayUse = (file: SourceFile) =>
    reaching.has(file) || (goesAnywhere && familyOf(file.language) === familyOf(home.language));
  return {
    namesIn: (file) => (mayUse(file) ? spellingsIn(file) : []),
    findIn: (open) =>
      (mayUse(open.file) ? spellingsIn(open.file) : []).flatMap(open.identifiers).flatMap((node) => {
        const kind = kindOf(open, node);
        return kind ? [{ node, kind }] : [];
      }),
  };
}
