// Lets the frameworks of a file's language read its syntax tree, in the pass that parses it.
import { memoize, unique } from '../model/collections.js';
import type { Extraction, Findings } from '../model/facts.js';
import { familyOf } from '../model/families.js';
import type { Syntax } from './framework.js';
import { frameworksOf, libraryReadersOf, ORMS } from './registry.js';

/** Every finding is a list, and so a new kind of them needs nothing here. */
function add(facts: Extraction, findings: Findings): void {
  const lists: Partial<Record<keyof Findings, unknown[]>> = facts;
  for (const key of Object.keys(findings) as (keyof Findings)[]) {
    const found = findings[key];
    if (found?.length) lists[key] = [...(lists[key] ?? []), ...found];
  }
}

/** Gives functions from the language's facts to those with the frameworks' added. */
export const loadReaders = memoize(async (language: string) => {
  const family = familyOf(language);
  const loaders = unique([
    ...frameworksOf(family).flatMap(({ readers = [] }) => readers),
    ...ORMS.flatMap((orm) => (orm.family === family && orm.reader) || []),
    ...libraryReadersOf(family),
  ]);
  const readers = await Promise.all(loaders.map((load) => load()));
  const withAll = (facts: Extraction, all: (Findings | undefined)[]): Extraction => {
    for (const findings of all) if (findings) add(facts, findings);
    return facts;
  };
  return {
    readTree: (root: Syntax['root'], facts: Extraction) =>
      withAll(
        facts,
        readers.map(({ read }) => read({ root, language, facts })),
      ),
    readText: (text: string, facts: Extraction) =>
      withAll(
        facts,
        readers.map(({ readText }) => readText?.({ text, language })),
      ),
  };
});
