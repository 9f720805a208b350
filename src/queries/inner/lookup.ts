// Looks a name up among the declarations that only a fresh parse shows.
import type { Sources } from '../../analyze.js';
import { familyOf } from '../../model/families.js';
import { type Definition, definitionsIn, maintainedFirst } from '../../model/lookup.js';
import type { SourceFile } from '../../model/source-file.js';
import { fitsFullName, wordsOf } from '../full-names.js';
import { sourceOf } from '../lookup.js';
import { escaped } from '../refs/occurrences.js';
import { openIfMentions } from '../refs/reader.js';
import { innerSymbols, isIncidental, sortOf } from './symbols.js';

/** A name that more files than this seem to declare needs its owner or its file anyway. */
const MOST_PARSED = 100;

/** A declared name follows no dot, unless it is assigned to there. */
const mayDeclare = (name: string) =>
  new RegExp(`(?<![\\w.]|->|::)${escaped(name)}(?![\\w$])|\\.${escaped(name)}\\s*[:=](?!=)`);
/** How a store or a component, which is one large value, starts a function of its own. */
const startsFunction = (name: string) =>
  new RegExp(
    `^[ \\t]+((async|function|const) )*${escaped(name)}\\s*([:=]\\s*(async|function|\\()|\\((.*\\{|$))`,
    'm',
  );

async function definitionsAmong(
  analysis: Sources,
  files: SourceFile[],
  written: string,
  pattern: (name: string) => RegExp,
): Promise<Definition[]> {
  const qualifiers = wordsOf(written.replace(/\(\)$/, ''));
  const name = qualifiers.pop()?.replace(/^\$(?=\w)/, qualifiers.length > 0 ? '' : '$');
  if (!name) return [];
  const [owner, declares] = [qualifiers.at(-1), pattern(name)];
  const hasOwner = ({ facts }: SourceFile) => Number(facts.symbols.some((symbol) => symbol.name === owner));
  const found: Definition[] = [];
  let parsed = 0;
  for (const file of files.toSorted((a, b) => hasOwner(b) - hasOwner(a) || maintainedFirst(a, b))) {
    if (parsed === MOST_PARSED || (owner && found.length > 0 && !hasOwner(file))) break;
    if (
      owner &&
      !hasOwner(file) &&
      !file.path.includes(owner) &&
      !sourceOf(analysis, file.path).includes(owner)
    )
      continue;
    if (!declares.test(sourceOf(analysis, file.path))) continue;
    parsed++;
    const open = await openIfMentions(analysis, file, [name, `$${name}`]);
    const symbols = open ? innerSymbols(file, open.root) : [];
    for (const { parts } of definitionsIn(
      [{ ...file, facts: { ...file.facts, symbols } }],
      (each) => each.name === name,
    )) {
      if (fitsFullName({ file, parts }, qualifiers)) found.push({ file, parts });
    }
  }
  return found;
}

/** For a name that no file's facts have. A function wins over fields of the same name, and a named type's over others. */
export async function innerDefinitions(
  analysis: Sources,
  files: SourceFile[],
  written: string,
): Promise<Definition[]> {
  const all = await definitionsAmong(analysis, files, written, mayDeclare);
  const owner = wordsOf(written).at(-2);
  const owned = all.filter(({ parts: [{ parent }] }) => owner && parent === owner);
  const functions = all.filter(({ parts: [symbol] }) => sortOf(symbol) !== 'field');
  const named = all.filter(({ parts: [symbol] }) => !isIncidental(symbol));
  return [owned, functions, named].find((each) => each.length > 0) ?? all;
}

/** The functions of stores, hooks and components that share a name with a method or a variable. */
export async function innerNamesakes(
  analysis: Sources,
  files: SourceFile[],
  name: string,
): Promise<Definition[]> {
  const holdsLargeValue = ({ language, facts }: SourceFile) =>
    familyOf(language) === 'web' &&
    facts.symbols.some(
      ({ kind, loc }) => (kind === 'variable' || kind === 'function') && loc.end > loc.start + 1,
    );
  const all = await definitionsAmong(analysis, files.filter(holdsLargeValue), name, startsFunction);
  return all.filter(
    ({ parts: [{ parent, kind }] }) => parent !== undefined && kind !== 'variable' && !parent.includes('.'),
  );
}
