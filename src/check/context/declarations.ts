// Finds where the project once declared a name that it no longer holds, and what became of it.
import { NO_CACHE } from '../../host/cache.js';
import type { FileTree } from '../../host/file-tree.js';
import { editsOfWord, openFilesAt, recentEdits, wordsAt } from '../../host/git/past.js';
import { LANGUAGES, languageOfPath } from '../../languages/registry.js';
import { unique } from '../../model/collections.js';
import type { SymbolFact } from '../../model/facts.js';
import { readSources } from '../../reading/read-sources.js';
import type { History } from './history.js';
import type { Fate } from './mention.js';
import { isInstalled } from './places.js';

/** Contents are compared in this many commits, which is slow; older names are found through the line's own commit. */
const RECENT_COMMITS = 100;
/** A name is declared in one of the first files that hold it, or is too common to be missed. */
const FILES_PARSED = 12;
const SOURCE_GLOBS = LANGUAGES.flatMap(({ extensions }) => extensions.map((extension) => `*${extension}`));

export async function symbolsIn(tree: FileTree, path: string): Promise<SymbolFact[]> {
  const [file] = await readSources([path], { tree, cache: NO_CACHE, report: () => {} });
  return file?.facts.symbols ?? [];
}

const symbolsAt = ({ root }: History, commit: string, path: string) =>
  symbolsIn(openFilesAt(root, commit, [path]), path);

/** Name → the file that declared it at the commit. */
export async function declaredAt(
  history: History,
  commit: string,
  names: string[],
): Promise<Map<string, string>> {
  const declared = new Map<string, string>();
  const places = (await wordsAt(history.root, commit, names)).filter(
    ([path]) => languageOfPath(path) && !isInstalled(path),
  );
  for (const name of names) {
    const paths = unique(places.flatMap(([path, word]) => (word === name ? path : [])));
    for (const path of paths.slice(0, FILES_PARSED)) {
      if (declared.has(name)) break;
      if ((await symbolsAt(history, commit, path)).some((symbol) => symbol.name === name))
        declared.set(name, path);
    }
  }
  return declared;
}

/** Name → the file that declared it before one of the last commits. */
export async function declaredLately(history: History, names: string[]): Promise<Map<string, string>> {
  const declared = new Map<string, string>();
  const edits = await recentEdits(history.root, history.sha, names, SOURCE_GLOBS, RECENT_COMMITS);
  const places = edits.flatMap(({ commit, paths }) =>
    paths.flatMap((path) => (isInstalled(path) ? [] : { commit, path })),
  );
  for (const { commit, path } of places.slice(0, FILES_PARSED * names.length)) {
    for (const { name } of await symbolsAt(history, `${commit}^`, path))
      if (names.includes(name) && !declared.has(name)) declared.set(name, path);
  }
  return declared;
}

/** The one new symbol that has the old one's shape, and either its place or its parameters. */
function successor(name: string, before: SymbolFact[], after: SymbolFact[]): string | undefined {
  const old = before.find((symbol) => symbol.name === name);
  const lengthOf = ({ loc }: SymbolFact) => loc.end - loc.start;
  const [only, other] = after.filter(
    (symbol) =>
      symbol.kind === old?.kind &&
      !before.some((each) => each.name === symbol.name) &&
      lengthOf(symbol) === lengthOf(old) &&
      symbol.signature === old.signature &&
      (symbol.loc.start === old.loc.start || lengthOf(old) > 1),
  );
  return other ? undefined : only?.name;
}

export async function fateOfSymbol(
  history: History,
  tree: FileTree,
  name: string,
  path: string,
): Promise<Fate> {
  const now = tree.has(path) ? path : ((await history.fateOf(path)).movedTo ?? path);
  const today = await symbolsIn(tree, now);
  const committed = await symbolsAt(history, history.sha, now);
  if (committed.some((symbol) => symbol.name === name)) return { movedTo: successor(name, committed, today) };
  const [last] = await editsOfWord(history.root, history.sha, name, unique([path, now]), 1);
  if (!last) return {};
  const { commit, paths } = last;
  const before = await symbolsAt(history, `${commit}^`, paths.includes(path) ? path : now);
  const after = await symbolsAt(history, commit, now);
  const movedTo = successor(name, before, after.length > 0 ? after : await symbolsAt(history, commit, path));
  return { commit, movedTo: today.some((symbol) => symbol.name === movedTo) ? movedTo : undefined };
}
