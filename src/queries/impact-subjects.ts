// Follows the users of the files or the symbols that `impact` is asked about.
import type { Analysis } from '../analyze.js';
import { decode } from '../host/decode.js';
import { append, groupBy, memoize, unique } from '../model/collections.js';
import { type Definition, definitionsIn } from '../model/lookup.js';
import { qualifiedName } from '../model/module-tree.js';
import type { SourceFile } from '../model/source-file.js';
import { nameOf } from '../search/subjects.js';
import { sourceOf } from './lookup.js';
import { filesReaching } from './reach.js';
import type { Subject } from './tests/subject.js';

/** Each costs a pass over the tests. Beyond this many, neighbouring files share one. */
const MOST_SUBJECTS = 50;
/** Each symbol of its own file through which a symbol is used costs a search of the project. */
const MOST_FOLLOWED = 12;
const MOST_EDITED = 10;

export type FocusOf = (file: SourceFile) => string[];

/** The symbols of the target files that `file` takes, also where it gets them from a file that passes them on. */
function namesTaken({ origins }: Analysis, file: SourceFile, targets: ReadonlySet<string>): string[] {
  const taken = file.links.flatMap(({ to, names }) =>
    names.flatMap(({ name, members = [] }) => {
      const origin = name === '*' ? undefined : origins.ofExport(to, name);
      return origin?.symbol
        ? [origin]
        : members.map((member) => origins.ofExport(origin?.path ?? to, member));
    }),
  );
  return unique(
    taken.flatMap((origin) => (origin?.symbol && targets.has(origin.path) ? [origin.symbol.name] : [])),
  );
}

/** The innermost symbols whose text the file did not have before. With many of them, none stands out. */
export function editedSymbols(
  analysis: Analysis,
  { path, facts }: SourceFile,
  before: Buffer | undefined,
): string[] {
  if (!before) return [];
  const old = decode(before).text.replaceAll('\r', '');
  const lines = sourceOf(analysis, path).replaceAll('\r', '').split('\n');
  const edited = facts.symbols.filter(
    ({ loc }) => !old.includes(lines.slice(loc.start - 1, loc.end).join('\n')),
  );
  const names = unique(
    edited.flatMap(({ name }) => (edited.some(({ parent }) => parent === name) ? [] : name)),
  );
  return names.length <= MOST_EDITED ? names : [];
}

/** `focusOf` gives the symbols of a file that were edited. */
export function subjectOfFiles(
  analysis: Analysis,
  files: SourceFile[],
  focusOf: FocusOf = () => [],
): Subject {
  const paths = new Set(files.map(({ path }) => path));
  const namesIn = ({ path, facts }: SourceFile) => [
    nameOf(path),
    ...facts.symbols.flatMap(({ name, kind, exported }) => (exported || kind !== 'variable' ? name : [])),
  ];
  return {
    files,
    names: files.flatMap(namesIn),
    focus: files.flatMap(focusOf).slice(0, MOST_EDITED),
    reach: filesReaching(analysis.files, files),
    takenBy: memoize((file: SourceFile) => namesTaken(analysis, file, paths)),
  };
}

export function subjectsOfFiles(
  analysis: Analysis,
  files: readonly SourceFile[],
  focusOf?: FocusOf,
): Subject[] {
  const size = Math.ceil(files.length / MOST_SUBJECTS);
  return Array.from(groupBy(files.entries(), ([at]) => Math.floor(at / size)).values(), (group) =>
    subjectOfFiles(
      analysis,
      group.map(([, file]) => file),
      focusOf,
    ),
  );
}

/** Inside its own file the symbol is followed from one declaration to the next, and outside it from file to file. */
export async function subjectOfSymbol(analysis: Analysis, definition: Definition): Promise<Subject> {
  const { usesOf } = await import('./refs/index.js');
  const {
    file: home,
    parts: [symbol],
  } = definition;
  const fileAt = new Map(analysis.files.map((file) => [file.path, file]));
  const others = analysis.files.filter((file) => file !== home);
  const reach = new Map([[home, 0]]);
  const taken = new Map<SourceFile, string[]>();
  const note = (file: SourceFile, steps: number) =>
    reach.set(file, Math.min(steps, reach.get(file) ?? steps));

  const ownUsers = new Set<string>();
  let isWidespread = false;
  const followed = new Map([[qualifiedName(symbol), { definition, steps: 1 }]]);
  for (const [name, { definition: each, steps }] of followed) {
    // A file that only passes the name on would bring in everyone who imports anything from it.
    const users = new Set<SourceFile>();
    for (const { path, line, kind, within } of await usesOf(analysis, each)) {
      const file = fileAt.get(path);
      if (!file) continue;
      if (file !== home) {
        note(file, steps);
        append(taken, file, name);
        if (kind !== 'import') users.add(file);
        continue;
      }
      if (steps === 1 && within !== name) ownUsers.add(within ?? `line ${line}`);
      if (within === undefined || followed.has(within)) continue;
      const [around] = definitionsIn([home], (other) => qualifiedName(other) === within);
      if (around && followed.size < MOST_FOLLOWED)
        followed.set(within, { definition: around, steps: steps + 1 });
      else isWidespread = true;
    }
    for (const [file, more] of filesReaching(others, [...users])) note(file, steps + more);
  }
  // What much of its file depends on reaches all who use the file.
  if (isWidespread) for (const [file, steps] of filesReaching(analysis.files, [home])) note(file, steps + 1);
  return {
    files: [home],
    names: [symbol.name],
    focus: [symbol.name],
    reach,
    takenBy: (file) => unique(taken.get(file) ?? []),
    isSymbol: true,
    ownUsers: [...ownUsers],
  };
}
