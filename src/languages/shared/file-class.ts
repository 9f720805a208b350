// For languages in which a file may itself be a class or a function, named after it. An extractor never sees the path.
import type { FileFacts } from '../../model/facts.js';
import { stemOf } from '../../model/paths.js';

/** Stands for that name in cached facts. */
export const FILE_CLASS = '@file';

export function namedAfterFile(facts: FileFacts, path: string): FileFacts {
  if (!facts.symbols.some(({ name }) => name === FILE_CLASS)) return facts;
  const own = (name: string) => (name === FILE_CLASS ? stemOf(path) : name);
  const symbols = facts.symbols.map((each) => ({
    ...each,
    name: own(each.name),
    ...(each.parent && { parent: own(each.parent) }),
  }));
  return { ...facts, symbols };
}
