// The other names by which code reaches a member: accessors that a compiler, a library or a framework writes.
import { frameworksOf } from '../../frameworks/registry.js';
import { familyOf } from '../../model/families.js';
import type { Definition } from '../../model/lookup.js';

const BEAN_ACCESSOR = /^(?:get|set|is|with)(\p{Lu}.*)/u;

const capitalised = (name: string) => name.replace(/^./, (first) => first.toUpperCase());
const uncapitalised = (name: string) => name.replace(/^.(?!\p{Lu})/u, (first) => first.toLowerCase());

/** What `Owner.getName` or Ruby's `Owner#name=` is the accessor of, written the same way. */
export function propertyBehind(written: string): string | undefined {
  const [, owner = '', name = ''] = /^(.*[.#:])?([^.#:(]+)(?:\(\))?$/.exec(written) ?? [];
  const property = name.endsWith('=') ? name.slice(0, -1) : BEAN_ACCESSOR.exec(name)?.[1];
  return property && owner + uncapitalised(property);
}

/** Those that a file in `language` may use. An accessor that is written out is a symbol of its own. */
export function accessorsOf({ file, parts: [symbol] }: Definition, language: string): string[] {
  const { name, kind, parent } = symbol;
  const family = familyOf(file.language);
  const names = frameworksOf(family).flatMap((framework) => framework.otherNames?.(name) ?? []);
  if (family === 'ruby' && name.endsWith('=')) return [name.slice(0, -1)];
  if (family === 'jvm' && kind === 'variable' && !symbol.constant) {
    const stem = capitalised(name.replace(/^is(?=\p{Lu})/u, ''));
    const generated = ['get', 'set', 'is', 'with'].map((prefix) => prefix + stem);
    const isWritten = (accessor: string) =>
      file.facts.symbols.some((each) => each.name === accessor && each.parent === parent);
    names.push(...generated.filter((accessor) => !isWritten(accessor)));
  }
  // What a property wrapper projects, as the binding of `@State`.
  if (family === 'swift' && kind === 'variable' && symbol.decorators) names.push(`$${name}`);
  // The source generators of the MVVM Toolkit.
  const decorators = family === 'csharp' ? (symbol.decorators ?? []) : [];
  if (decorators.includes('ObservableProperty')) names.push(capitalised(name.replace(/^m?_/, '')));
  if (decorators.includes('RelayCommand')) names.push(`${name.replace(/^On(?=\p{Lu})|Async$/gu, '')}Command`);
  // Kotlin sees a Java getter or setter as a property.
  const property = /^[gs]et/.test(name) ? propertyBehind(name) : undefined;
  if (property && file.language === 'java' && language === 'kotlin') names.push(property);
  return names.filter((each) => each !== name);
}
