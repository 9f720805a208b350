// The files that register the members of a family: by importing them, or by a line for each.
import { append, groupBy, increment, memoize, unique } from '../../../model/collections.js';
import { ancestorsOf, baseOf, dirOf } from '../../../model/paths.js';
import { isUsualList } from '../../../model/recipes/kinds.js';
import { flatten, singularOf, WORD } from '../../../model/recipes/names.js';
import { isMemberName } from '../../../model/recipes/pattern.js';
import type { SourceFile } from '../../../model/source-file.js';
import { MIN_INSTANCES } from './families.js';
import type { Project } from './project.js';
import { splitEnding } from './shapes.js';

/** Path → text, for those that can be read. */
export type TextReader = (paths: string[]) => Promise<Map<string, string>>;

/** Three imports from one folder are everyday use, unless the importer is named like a list. */
const MIN_IMPORTED = 5;
const TEXT_LIST =
  /^[^.]+\.(txt|json|ya?ml|toml|md|rst|xml|am|mk|cmake|build|bazel|gn|list|cfg|ini|\w+proj)$|^(Makefile|BUILD)$/;
/** They are read on every run without history, so only those nearest to the largest families. */
const MAX_TEXTS = 40;
const SETTINGS = /(?:^|\/)(?:config|conf|etc|resources)$/;
/** Java's ServiceLoader reads a file that is named for the interface. */
const SERVICE_LISTS = /\/META-INF\/services$/;
const TOKEN = /[\w-]+/g;
/** Lines of a list start alike, for this long at most. */
const LONGEST_LEAD = 80;

const keyOf = (word: string): string => flatten(singularOf(word));
const nameOf = (member: string): string => splitEnding(baseOf(member.replace(/\/$/, '')))[0];
export const homeOf = (member: string): string => dirOf(member.replace(/\/$/, ''));

/** A file that is alone in using most members. Where many use them, they are a library and nothing registers them. */
function importersOf(group: string[], usersOf: ReadonlyMap<string, string[]>): [string, string[]][] {
  const imported = new Map<string, string[]>();
  const alone = new Map<string, number>();
  for (const member of group) {
    const users = [...new Set(usersOf.get(member))].filter((user) => !user.startsWith(member));
    for (const user of users) {
      append(imported, user, member);
      if (users.length === 1) increment(alone, user);
    }
  }
  return [...imported].filter(([user, { length }]) =>
    isUsualList(user)
      ? homeOf(group[0] ?? '') === dirOf(user) || (alone.get(user) ?? 0) >= length / 2
      : length >= MIN_IMPORTED && (alone.get(user) ?? 0) >= length - 1,
  );
}

interface Lines {
  /** Name → how each line starts that has it, up to the name. */
  leadsOf: Map<string, string[]>;
  /** How many lines start each way. */
  counts: Map<string, number>;
}

function linesOf(text: string): Lines {
  const lines: Lines = { leadsOf: new Map(), counts: new Map() };
  for (const line of text.split('\n')) {
    for (const { 0: token, index } of line.slice(0, LONGEST_LEAD).matchAll(TOKEN)) {
      const lead = line.slice(0, index).trimStart();
      append(lines.leadsOf, flatten(token), lead);
      increment(lines.counts, lead);
    }
  }
  return lines;
}

/**
 * The members on the largest set of parallel lines, which must be mostly theirs or name their folder. Prose that
 * happens to use their names has none, nor has a list of other things.
 */
function listedIn({ leadsOf, counts }: Lines, group: string[]): string[] {
  const byLead = new Map<string, string[]>();
  for (const member of group) {
    for (const lead of new Set(leadsOf.get(flatten(nameOf(member))))) append(byLead, lead, member);
  }
  const folder = baseOf(homeOf(group[0] ?? ''));
  return [...byLead]
    .filter(([lead, { length }]) => lead.endsWith(`${folder}/`) || length >= (counts.get(lead) ?? 0) / 2)
    .reduce<string[]>((most, [, members]) => (members.length > most.length ? members : most), []);
}

/** Member → the files that register it. */
export async function findRegistries(
  groups: readonly string[][],
  files: readonly SourceFile[],
  { paths, kindOf }: Project,
  readTexts: TextReader,
): Promise<Map<string, string[]>> {
  const usersOf = new Map<string, string[]>();
  for (const { path, links } of files.filter((file) => kindOf(file.path) === 'code')) {
    for (const { to, specifier } of links) {
      if (specifier !== undefined) for (const member of [to, `${dirOf(to)}/`]) append(usersOf, member, path);
    }
  }
  const isList = (path: string) =>
    kindOf(path) === 'code'
      ? isUsualList(path)
      : TEXT_LIST.test(baseOf(path)) && /other|prose/.test(kindOf(path));
  const byFolder = groupBy(paths, dirOf);
  const settings = groupBy(
    [...byFolder].flatMap(([folder, own]) =>
      SERVICE_LISTS.test(folder) ? own : SETTINGS.test(folder) ? own.filter(isList) : [],
    ),
    (path) => keyOf(SERVICE_LISTS.test(dirOf(path)) ? path.slice(path.lastIndexOf('.') + 1) : nameOf(path)),
  );
  // A list further off is known by its name: that of the family's folder, or the word that its members end in.
  const listsNear = groups.map(([first = '']) =>
    unique([
      ...ancestorsOf(`${homeOf(first)}/`).flatMap((folder) => byFolder.get(folder)?.filter(isList) ?? []),
      ...[baseOf(homeOf(first)), nameOf(first).match(WORD)?.at(-1) ?? ''].flatMap(
        (word) => settings.get(keyOf(word)) ?? [],
      ),
    ]),
  );
  const texts = await readTexts([...new Set(listsNear.flat())].slice(0, MAX_TEXTS));
  const linesAt = memoize((path: string) => linesOf(texts.get(path) ?? ''));

  const registriesOf = new Map<string, string[]>();
  for (const [at, all] of groups.entries()) {
    const group = all.filter((member) => isMemberName(nameOf(member)));
    const lists = (listsNear[at] ?? []).map((path): [string, string[]] => [
      path,
      listedIn(linesAt(path), group),
    ]);
    for (const [registry, members] of [...importersOf(group, usersOf), ...lists]) {
      if (members.length >= MIN_INSTANCES)
        for (const member of members) append(registriesOf, member, registry);
    }
  }
  return registriesOf;
}
