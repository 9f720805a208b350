// One name in the spellings that its files give it: `foo_bar`, `FooBar`, `foo-bars`.

/** An acronym, a word or a number. Letters of other scripts count as lower case. */
export const WORD = /[A-Z]+(?![a-z])\d*|[A-Z]?[a-z\u0080-\uffff]+\d*|\d+/g;

export const wordsOf = (name: string): string[] => name.match(WORD) ?? [];

/** What all spellings of a name, or of a path, have in common. */
export const flatten = (text: string): string => text.toLowerCase().replace(/[-_]/g, '');

const lower = (name: string): string[] => wordsOf(name).map((word) => word.toLowerCase());
const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Each placeholder is spelled in the style that it stands for. Where several fit, the first is taken. */
export const STYLES: ReadonlyMap<string, (name: string) => string> = new Map([
  ['name', (name: string) => name],
  ['snake_name', (name) => lower(name).join('_')],
  ['kebab-name', (name) => lower(name).join('-')],
  ['PascalName', (name) => wordsOf(name).map(capital).join('')],
  ['camelName', (name) => lower(name).reduce((text, word) => text + (text ? capital(word) : word), '')],
  ['lowername', (name) => lower(name).join('')],
  ['UPPER_NAME', (name) => lower(name).join('_').toUpperCase()],
]);

export function pluralOf(name: string): string {
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  return /([sxz]|[cs]h)$/.test(name) ? `${name}es` : `${name}s`;
}

export function singularOf(name: string): string {
  if (/[^aeiou]ies$/.test(name)) return `${name.slice(0, -3)}y`;
  return name.replace(/(?<=ss|x|[cs]h|tus)es$|(?<![su])s$/, '');
}
