// The patterns that one path could be an instance of.
import { baseOf, dirOf } from '../../../model/paths.js';
import { WORD } from '../../../model/recipes/names.js';
import { type Bindings, isMemberName, NUMBER } from '../../../model/recipes/pattern.js';

export interface Shape {
  pattern: string;
  bindings: Bindings;
  /** It takes a word of the name for fixed, or a folder for variable, and has to earn that. */
  isBold?: boolean;
}

/** `0042_`, `V3__` or `Version20240105`, but not `base64`. */
export const NUMBERED = new RegExp(`^([Vv]?(?=\\d)|[A-Za-z]+[-_]?(?=\\d{4}))(${NUMBER})(?:[-_]+|(?=\\.|$))`);

/** A name is all before the first dot: `pay.test.ts` has the ending `.test.ts`. */
export function splitEnding(name: string): [stem: string, ending: string] {
  const dot = name.indexOf('.');
  return dot < 0 ? [name, ''] : [name.slice(0, dot), name.slice(dot)];
}

/** The stem whole, and without its first word, its last one or two, or both ends. */
export function cutsOf(stem: string): [start: number, end: number][] {
  const words = Array.from(
    stem.matchAll(WORD),
    ({ 0: word, index }) => [index, index + word.length] as const,
  );
  const starts = [0, words[1]?.[0]];
  const ends = [stem.length, words.at(-2)?.[1], words.at(-3)?.[1]];
  return starts.flatMap((start) =>
    ends.flatMap((end): [number, number][] =>
      start !== undefined && end !== undefined && start < end ? [[start, end]] : [],
    ),
  );
}

function shapesOfName(text: string): Shape[] {
  const [lead = '', label = '', number] = NUMBERED.exec(text) ?? [];
  const head = number ? `${label}<number>${lead.slice(label.length + number.length)}` : '';
  const [stem, ending] = splitEnding(text.slice(lead.length));
  if (stem === '') return number ? [{ pattern: head + ending, bindings: { number } }] : [];
  return cutsOf(stem)
    .filter(([start, end]) => isMemberName(stem.slice(start, end)))
    .map(([start, end], place) => ({
      pattern: `${head}${stem.slice(0, start)}<name>${stem.slice(end)}${ending}`,
      bindings: { name: stem.slice(start, end), number },
      isBold: place > 0,
    }));
}

/** Of a file, or with `end` as `/` of a folder, among its siblings. */
export function shapesOf(path: string, end = ''): Shape[] {
  const folder = path.slice(0, -baseOf(path).length);
  return shapesOfName(baseOf(path)).map((shape) => ({ ...shape, pattern: folder + shape.pattern + end }));
}

/** The same shape in any sibling of one of its folders, as a migration is in any application of a Django site. */
export function acrossFolders({ pattern, bindings }: Shape, path: string): Shape[] {
  const parts = pattern.split('/');
  return dirOf(path)
    .split('/')
    .filter(Boolean)
    .map((folder, at) => ({
      pattern: parts.with(at, '<folder>').join('/'),
      bindings: { ...bindings, folder },
      isBold: true,
    }));
}
