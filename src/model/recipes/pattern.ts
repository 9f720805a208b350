// The patterns of recipes: reading a name out of a path, and writing it into another.
import { flatten, pluralOf, STYLES, singularOf } from './names.js';

/** What the placeholders of a pattern stood for in one path. */
export interface Bindings {
  name?: string;
  /** The name in the plural, where the pattern had it so. */
  names?: string;
  folder?: string;
  number?: string;
}

const PLACEHOLDER = /<([\w-]+)>/g;
/** A serial number, a date or a version. */
export const NUMBER = String.raw`\d+(?:[._-]\d+){0,5}`;
const CAPTURES = new Map([
  ['<name>', '(?<name>[^/.]+)'],
  ['<names>', '(?<names>[^/.]+)'],
  ['<folder>', '(?<folder>[^/]+)'],
  ['<number>', `(?<number>${NUMBER})`],
]);

/** `pay_test.go` and `index.ts` lie among the members of a family without being any. */
const NO_MEMBER = /^(index|mod|__init__|conftest)$|^tests?[_-]|[_-](tests?|spec)$|[a-z\d](Tests?|Spec)$/;

export const isMemberName = (name: string): boolean => !NO_MEMBER.test(name);

export const isFolderPattern = (pattern: string): boolean => pattern.endsWith('/');

/** The text before the first placeholder or `*`. */
export const fixedStart = (pattern: string): string => pattern.split(/[<*]/, 1)[0] ?? '';

export const isFixed = (pattern: string): boolean => !/[<*]|\/$/.test(pattern);

/** How much of a path the pattern spells out. */
export const fixedLength = (pattern: string): number => pattern.replace(PLACEHOLDER, '').length;

/** Each placeholder captures once, so that no pattern of a stored snapshot can make the search slow. */
function expressionOf(pattern: string): RegExp {
  const unused = new Map(CAPTURES);
  const source = pattern.replace(/<\w+>|[^\w/]/g, (part) => {
    const capture = unused.get(part);
    unused.delete(part);
    return capture ?? (/^[\\^$.*+?()[\]{}|]$/.test(part) ? `\\${part}` : part);
  });
  return new RegExp(`^${source}${isFolderPattern(pattern) ? '' : '$'}`);
}

/** A folder's pattern matches every path below it. */
export function matchPattern(pattern: string, path: string): Bindings | undefined {
  if (!path.startsWith(fixedStart(pattern))) return undefined;
  const match = expressionOf(pattern).exec(path);
  if (!match) return undefined;
  const bindings: Bindings = { ...match.groups };
  if (bindings.names) bindings.name = singularOf(bindings.names);
  return isMemberName(bindings.name ?? '') ? bindings : undefined;
}

/** What the bindings do not tell, such as the number of the next migration, becomes `*`. */
export function fillPattern(pattern: string, { name, names, folder, number }: Bindings): string {
  return pattern.replace(PLACEHOLDER, (whole, key: string) => {
    if (key === 'folder') return folder ?? '*';
    if (key === 'number') return number ?? '*';
    const [one, many] = [STYLES.get(key), STYLES.get(key.replace(/s$/i, ''))];
    if (!many) return whole;
    if (name === undefined) return '*';
    return one ? one(name) : many(names ?? pluralOf(name));
  });
}

function fitsName(glob: string, name: string): boolean {
  const [first = '', ...rest] = glob.split('*');
  const last = rest.pop();
  if (last === undefined || !name.startsWith(first)) return glob === name;
  let at = first.length;
  for (const part of rest) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return name.length - last.length >= at && name.endsWith(last);
}

/** Whether `path` is what a filled pattern asks for. Another spelling of the name will do. */
export function fitsStep(step: string, path: string): boolean {
  const [wanted, names] = [flatten(step).split('/'), flatten(path).split('/')];
  const isFolder = isFolderPattern(step);
  if (isFolder ? names.length < wanted.length : names.length !== wanted.length) return false;
  return wanted.slice(0, isFolder ? -1 : undefined).every((glob, at) => fitsName(glob, names[at] ?? ''));
}
