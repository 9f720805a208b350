// A library is a file with its parts. They share their names, private ones too, and the file's imports.
import { append, memoize } from '../../model/collections.js';
import type { ImportFact } from '../../model/facts.js';
import type { ParsedFile } from '../../model/source-file.js';
import { PART } from './directives.js';

export interface Directive {
  fact: ImportFact;
  target: ParsedFile;
}

export interface Libraries {
  /** The file that lists this one as a part, or else itself. */
  ownerOf(file: ParsedFile): ParsedFile;
  filesOf(owner: ParsedFile): ParsedFile[];
  /** The top-level names that a use may mean in one file: itself, or for `.name` the extensions that have it. */
  declared(file: ParsedFile): ReadonlyMap<string, string[]>;
  /** The same for all that importing a library brings. */
  offered(owner: ParsedFile): ReadonlyMap<string, string[]>;
}

/** Whether a name passes a directive's `show` and `hide`. */
export function lets({ names, except }: ImportFact, name: string): boolean {
  return !except?.includes(name) && names.some((each) => each.name === '*' || each.name === name);
}

export function indexLibraries(
  files: readonly ParsedFile[],
  directivesOf: (file: ParsedFile) => Directive[],
): Libraries {
  const partsOf = (file: ParsedFile) =>
    directivesOf(file).flatMap(({ fact, target }) => (fact.form === PART ? [target] : []));
  const owners = new Map(files.flatMap((file) => partsOf(file).map((part) => [part, file] as const)));

  const declared = memoize(({ facts }: ParsedFile) => {
    const names = new Map<string, string[]>();
    for (const { name, parent, receiver } of facts.symbols) {
      if (!parent) names.set(name, [name]);
      else if (receiver) append(names, `.${name}`, parent);
    }
    return names;
  });

  const known = new Map<ParsedFile, Map<string, string[]>>();
  function offered(owner: ParsedFile): ReadonlyMap<string, string[]> {
    const cached = known.get(owner);
    if (cached) return cached;
    const all = new Map<string, string[]>();
    // Stands while it is being filled, so that libraries that export each other end.
    known.set(owner, all);
    const add = (source: ReadonlyMap<string, string[]>, fact?: ImportFact) => {
      for (const [use, names] of source) {
        for (const name of names) {
          const isOffered = !name.startsWith('_') && (!fact || lets(fact, name));
          if (isOffered && !all.get(use)?.includes(name)) append(all, use, name);
        }
      }
    };
    add(declared(owner));
    for (const { fact, target } of directivesOf(owner))
      if (fact.kind === 'reexport') add(offered(target), fact);
    return all;
  }

  return {
    ownerOf: (file) => owners.get(file) ?? file,
    filesOf: (owner) => [owner, ...partsOf(owner)],
    declared,
    offered,
  };
}
