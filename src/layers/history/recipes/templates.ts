// Finds a member's name in the path of a companion, and later the style in which it is spelled there.
import { memoize } from '../../../model/collections.js';
import { flatten, pluralOf, STYLES, singularOf, WORD } from '../../../model/recipes/names.js';
import type { Bindings } from '../../../model/recipes/pattern.js';
import { NUMBERED } from './shapes.js';

/** They hold the name's place until all instances have shown how it is spelled. */
const MARK = { same: '<=>', plural: '<+>', singular: '<->' };
export const ANY_MARK = /<[=+-]>/g;

export interface Template {
  text: string;
  /** For each mark, the name in that number, and how the path spells it. */
  spellings: [name: string, spelled: string][];
}

/** Makes a function that puts marks in the place of the name, where it stands as whole words. */
export function nameMarker(name: string): (path: string) => Template | undefined {
  const forms = new Map([
    [flatten(singularOf(name)), [MARK.singular, singularOf(name)]],
    [flatten(pluralOf(name)), [MARK.plural, pluralOf(name)]],
    [flatten(name), [MARK.same, name]],
  ]);
  const stem = flatten(singularOf(name)).slice(0, -1);
  return (path) => {
    if (!flatten(path).includes(stem)) return undefined;
    const words = Array.from(
      path.matchAll(WORD),
      ({ 0: word, index }) => [index, index + word.length] as const,
    );
    const template: Template = { text: '', spellings: [] };
    let copied = 0;
    for (const [first, [start]] of words.entries()) {
      if (
        start < copied ||
        path[start - 1] === '<' ||
        (path[start - 1] === '.' && first === words.length - 1)
      )
        continue;
      const [, end] =
        words.slice(first).find(([, each]) => forms.has(flatten(path.slice(start, each)))) ?? [];
      const spelled = path.slice(start, end);
      const [mark, form = name] = (end && forms.get(flatten(spelled))) || [];
      if (!end || !mark) continue;
      template.text += path.slice(copied, start) + mark;
      template.spellings.push([form, spelled]);
      copied = end;
    }
    return copied > 0 ? { ...template, text: template.text + path.slice(copied) } : undefined;
  };
}

/** A number at the start of a name becomes the member's own, or any. */
export function markNumber(path: string, { number: own }: Bindings): string {
  if (!/\d/.test(path)) return path;
  const mark = (part: string) => {
    const [, label = '', number] = NUMBERED.exec(part) ?? [];
    if (!number || (number !== own && number.length < SHORTEST_SERIAL)) return part;
    return `${label}${own === undefined || own === number ? '<number>' : '*'}${part.slice(label.length + number.length)}`;
  };
  return path.split('/').map(mark).join('/');
}

/** A shorter number is a version, as in `api/v2/`. */
const SHORTEST_SERIAL = 3;

export function markFolder(path: string, { folder }: Bindings): string | undefined {
  const parts = path.split('/');
  const at = folder === undefined ? -1 : parts.indexOf(folder);
  return at >= 0 && at < parts.length - 1 ? parts.with(at, '<folder>').join('/') : undefined;
}

/** Names of one word do not tell `foo_bar` from `foo-bar`; then the type of file does. */
const KEBAB_FILES = /\.(mdx?|html|s?css|[cm]?[jt]sx?|vue|svelte|svg)$/;

function styleOf(spellings: Template['spellings'], text: string): string {
  const hits = memoize(
    (style: string) => spellings.filter(([name, spelled]) => STYLES.get(style)?.(name) === spelled).length,
  );
  const order = [...STYLES.keys()];
  if (KEBAB_FILES.test(text)) order.splice(1, 0, 'kebab-name');
  return order.reduce((best, style) => (hits(style) > hits(best) ? style : best));
}

export const hasSingular = (text: string): boolean => text.includes(MARK.singular);

/** Marks become placeholders. `isPlural` says that the member's own name is written `<names>`. */
export function spellOut(text: string, templates: readonly Template[], isPlural: boolean): string {
  let place = -1;
  return text.replace(ANY_MARK, (mark) => {
    place++;
    const style = styleOf(
      templates.flatMap(({ spellings }) => spellings.slice(place, place + 1)),
      text,
    );
    const isMany = mark === MARK.plural || (mark === MARK.same && isPlural);
    return `<${style}${isMany ? (style.endsWith('E') ? 'S' : 's') : ''}>`;
  });
}
