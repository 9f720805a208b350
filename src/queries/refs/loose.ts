// Uses that no import leads to: a name in a string or a doc comment, and a global. Most are only possible.
import type { Analysis } from '../../analyze.js';
import { squash } from '../../languages/shared/inflect.js';
import { memoize } from '../../model/collections.js';
import { familyOf } from '../../model/families.js';
import type { Definition } from '../../model/lookup.js';
import { dirOf } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import { splitWords } from '../../model/words.js';
import { nameOf } from '../../search/subjects.js';
import { sortOf } from '../inner/symbols.js';
import { sourceOf } from '../lookup.js';
import { accessorsOf } from './accessors.js';
import { type Mention, mentionsOf } from './mentions.js';
import { escaped, importAround, isLabel, qualifierOf } from './occurrences.js';
import type { Finding, OpenFile, Search } from './reader.js';
import { binderAt, localFor } from './scopes.js';

/** Of several words, and no other symbol's: whoever writes it most likely means this one. */
export function isDistinctive(
  files: readonly SourceFile[],
  { file: home, parts: [{ name, parent }] }: Definition,
): boolean {
  const isOther = (file: SourceFile) =>
    file.facts.symbols.some(
      (each) => each.name === name && (parent ? each.parent !== parent : file !== home),
    );
  return splitWords(name).length > 1 && !files.some(isOther);
}

/**
 * For a name of its own whose uses no rule has found. An agent deletes what has none, so it is shown every place
 * that has the name and does not declare or import another by it.
 */
export function lastSearch({ file: home, parts: [{ name }] }: Definition): Search {
  const isKin = (file: SourceFile) => familyOf(file.language) === familyOf(home.language);
  function findIn({ file, identifiers, binders }: OpenFile): Finding[] {
    const isBound =
      binders(name).length > (file === home ? 1 : 0) ||
      file.facts.imports.some(({ names }) => names.some((each) => (each.as ?? each.name) === name));
    return identifiers(name)
      .filter(
        (node) => qualifierOf(node) || !(isBound || binderAt(node) || isLabel(node) || importAround(node)),
      )
      .map((node) => ({ node, kind: 'possible' }));
  }
  return { namesIn: (file) => (isKin(file) ? [name] : []), findIn };
}

/** `direct` is the search that follows imports. */
export function looseSearch(analysis: Analysis, definition: Definition, direct: Search): Search {
  const { files, origins } = analysis;
  const { file: home, parts } = definition;
  const [symbol] = parts;
  const { name, parent, kind } = symbol;
  const isOwnName = isDistinctive(files, definition);
  const places = [...home.path.split(/[/.]/), parent ?? ''].map((word) =>
    squash(word).replace(/controller$/, ''),
  );
  const isPlainScript =
    familyOf(home.language) === 'web' &&
    (!home.facts.symbols.some(({ exported }) => exported) ||
      (home.language === 'javascript' && home.facts.imports.length === 0));
  const isGlobal = isOwnName && !parent && !sortOf(symbol) && (symbol.exported || isPlainScript);

  const isInScope = ({ path }: SourceFile) => origins.ofLocal(path, parent ?? name)?.path === home.path;
  /** A doc comment there needs no import to name a type. */
  const isInPackage = ({ path, language }: SourceFile) =>
    !parent && /^(jvm|csharp)$/.test(familyOf(language)) && dirOf(path) === dirOf(home.path);
  /** As `patch('shop.mail.send')` has it, with no import. */
  const dotted = new RegExp(
    `["'][\\w./]*\\b${escaped(nameOf(home.path.replace(/\/init\.lua$/, '.lua')))}(?:\\\\?["']\\)?)?[.:]${escaped(name)}\\b`,
  );
  const hasDottedPath = ({ path, language }: SourceFile) =>
    /^(python|lua)$/.test(language) && dotted.test(sourceOf(analysis, path));
  /** The links that no import states. Those that a framework's linker made of a string are dynamic. */
  const wiresFrom = ({ links }: SourceFile) =>
    links.filter(
      ({ to, specifier, names }) =>
        to === home.path &&
        !specifier &&
        names.some((each) => (parent ? each.members?.includes(name) : each.name === name)),
    );

  function kindOf(
    { file, root, binders }: OpenFile,
    { form, qualifier, start }: Mention,
  ): Finding['kind'] | false {
    if (form === 'value') {
      if (
        localFor(root.nodeAt(start), binders(name))?.declaration.type.match(
          /^(parameter|variable_declaration)$/,
        )
      )
        return false;
      return !parent ? isInScope(file) && 'use' : (isOwnName || isInScope(file)) && 'possible';
    }
    const isPlaced = qualifier !== undefined && places.includes(squash(qualifier));
    if (form === 'type') return !parent && (isInScope(file) ? 'use' : isOwnName && 'possible');
    if (form === 'link' && isInPackage(file)) return 'possible';
    if (form !== 'string') return (isOwnName || isInScope(file)) && 'possible';
    if (!isPlaced && qualifier) return false;
    const wires = wiresFrom(file);
    if (wires.some((link) => link.kind === 'dynamic')) return 'use';
    // Ruby names methods by symbols, and classes by strings. A field's name is mostly that of a column or a key too.
    const isRubyName =
      home.language === 'ruby' &&
      (parent ? file === home : wires.length > 0 && root.source[start - 1] !== ':');
    return (isPlaced || isRubyName || (isOwnName && sortOf(symbol) !== 'field')) && 'possible';
  }

  /** As `has_many :orders` names `Order`. */
  const otherNamesIn = (file: SourceFile) =>
    parent || wiresFrom(file).length === 0 ? [] : accessorsOf(definition, file.language);
  const macroArgumentsIn = (open: OpenFile): Finding[] =>
    otherNamesIn(open.file)
      .flatMap((other) => mentionsOf(open, other))
      .filter(({ start }) => open.root.nodeAt(start).closest('call')?.parent?.parent?.type === 'class')
      .map((node) => ({ node, kind: 'possible' }));

  /** Nothing in the file declares or imports the name. After a dot, it may come through an object that gathers modules. */
  function straysIn(open: OpenFile): Finding[] {
    const { facts } = open.file;
    const isBound =
      open.binders(name).length > 0 ||
      facts.imports.some(({ names }) => names.some((each) => each.name === name || each.as === name));
    return open.identifiers(name).flatMap((node) => {
      const isStray = qualifierOf(node)
        ? symbol.exported && (kind !== 'variable' || node.previous?.text === '::')
        : !isBound && !isLabel(node) && !importAround(node);
      return isStray ? { node, kind: 'possible' as const } : [];
    });
  }

  const isWorthReading = memoize(
    (file: SourceFile) =>
      familyOf(file.language) === familyOf(home.language) &&
      (isOwnName || direct.namesIn(file).length > 0 || isInPackage(file) || hasDottedPath(file)),
  );
  return {
    namesIn: (file) => (isWorthReading(file) ? [name, ...otherNamesIn(file)] : []),
    findIn: (open) => [
      ...mentionsOf(open, name).flatMap((node) => {
        const found = isWorthReading(open.file) && kindOf(open, node);
        return found ? { node, kind: found } : [];
      }),
      ...macroArgumentsIn(open),
      ...(isGlobal && isWorthReading(open.file) ? straysIn(open) : []),
    ],
  };
}
