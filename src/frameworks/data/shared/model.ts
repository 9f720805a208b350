// What the readers of most ORMs record of a class, and how its types and tables are named.
import { plural } from '../../../languages/shared/inflect.js';
import type { EntityField, Relation } from '../../../model/dna.js';
import { clip } from '../../../model/text.js';

/** Only what the class itself declares. The targets of its relations are as written. */
export interface Model {
  name: string;
  table?: string;
  abstract?: boolean;
  fields: EntityField[];
  relations: Relation[];
}

/** By the name that several ORMs give the decorator or annotation. */
export const RELATION_KINDS = new Map<string, Relation['kind']>([
  ['ManyToOne', 'many-to-one'],
  ['OneToOne', 'one-to-one'],
  ['OneToMany', 'one-to-many'],
  ['ManyToMany', 'many-to-many'],
]);

export const holdsKey = (kind: Relation['kind']): boolean => kind.endsWith('to-one');

const LONGEST_TYPE = 60;

/** A type as written, cut off before anything that could be a value. */
export function plainType(written: string | undefined): string | undefined {
  const text = written?.slice(0, LONGEST_TYPE * 4).replace(/\s+/g, ' ') ?? '';
  const stop = text.search(/["'`({=#]|\/[/*]/);
  return (
    clip((stop < 0 ? text : (text.slice(0, stop).split(/[<[|]/)[0] ?? '')).trim(), LONGEST_TYPE) || undefined
  );
}

/** Unlike `underscore`, it parts an acronym from the word after it: `api_key` for `APIKey`. */
export const snakeCase = (name: string): string =>
  name.replace(/(?<=[a-z\d])[A-Z]|(?<=[A-Z])[A-Z](?=[a-z])/g, '_$&').toLowerCase();

const IRREGULAR: [RegExp, string][] = [
  [/(equipment|information|money|series|species|news|media|data|sheep|fish)$/, '$1'],
  [/child$/, 'children'],
  [/(?<!hu)man$/, 'men'],
  [/quiz$/, 'quizzes'],
  [/sis$/, 'ses'],
  [/([ti])um$/, '$1a'],
  [/(matr|vert|ind)[ie]x$/, '$1ices'],
  [/([^f])fe$|([lr])f$/, '$1$2ves'],
];

export function pluralOf(word: string): string {
  const rule = IRREGULAR.find(([pattern]) => pattern.test(word));
  return rule ? word.replace(...rule) : plural(word);
}

/** The last of each name, in the place of the first. */
export const lastOfEach = <T extends { name: string }>(items: T[]): T[] => [
  ...new Map(items.map((item) => [item.name, item])).values(),
];
