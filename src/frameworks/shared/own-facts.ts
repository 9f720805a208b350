// Lets a reader leave facts for its linker, in a shape that nothing else needs to know.
import type { Findings } from '../../model/facts.js';
import type { ParsedFile } from '../../model/source-file.js';

export interface OwnFacts<T> {
  /** What a reader returns to keep a value, which must be plain JSON. */
  keep(value: T): Findings;
  of(file: ParsedFile): T | undefined;
}

export function ownFacts<T>(framework: string): OwnFacts<T> {
  return {
    keep: (value) => ({ own: [[framework, value]] }),
    of: ({ facts }) => facts.own?.find(([name]) => name === framework)?.[1] as T | undefined,
  };
}
