// Names as a stack trace or an import spells them: `shop.rules.tax`, `App\Models\User`, `crate::store::Item::new`.
import { type Definition, definitionsCalled } from '../model/lookup.js';
import type { SourceFile } from '../model/source-file.js';

export const wordsOf = (text: string): string[] => text.split(/[./\\:#]+/).filter((word) => word !== '');

/** What may qualify a definition: its folders and file, its namespace, and the declarations around it. */
function qualifiersOf({ file, parts: [symbol] }: Definition): Set<string> {
  const { namespace = file.facts.namespace ?? '', parent = '', loc } = symbol;
  const around = file.facts.symbols.filter((each) => each.loc.start < loc.start && each.loc.end >= loc.end);
  const path = file.path.replace(/\.\w+$/, '');
  // A crate in `my-lib/` is called `my_lib`.
  const places = [path, path.replaceAll('-', '_'), namespace, parent, ...around.map(({ name }) => name)];
  return new Set(['crate', ...places.flatMap(wordsOf)]);
}

export function fitsFullName(definition: Definition, qualifiers: readonly string[]): boolean {
  const known = qualifiersOf(definition);
  return qualifiers.every((word) => known.has(word));
}

/** The definitions of the last word to which every word before it applies. */
export function definitionsByFullName(files: readonly SourceFile[], written: string): Definition[] {
  const qualifiers = wordsOf(written);
  const name = qualifiers.pop();
  if (!name || qualifiers.length === 0) return [];
  const { matches, others } = definitionsCalled(files, name);
  const fitting = [...matches, ...others].filter((definition) => fitsFullName(definition, qualifiers));
  // `module.name` means the module's own, if it has one beside a member of that name.
  const direct = fitting.filter(({ parts: [{ parent }] }) => !parent || parent === qualifiers.at(-1));
  return direct.length > 0 ? direct : fitting;
}
