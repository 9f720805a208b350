// What an edit has done to other files. `old` is the file as it was committed, where it was.
import type { Analysis } from '../analyze.js';
import { append, unique } from '../model/collections.js';
import type { FileFacts } from '../model/facts.js';
import { LIMITS } from '../model/limits.js';
import { dirOf, stemOf } from '../model/paths.js';
import type { Link, SourceFile } from '../model/source-file.js';
import { listed, type News } from './news.js';

const MOST_NAMES = 6;

function offeredNames({ symbols, imports }: FileFacts): string[] {
  return [
    ...symbols
      .filter(({ exported, parent }) => exported && !parent)
      .flatMap(({ name, exportedAs }) => exportedAs ?? name),
    ...imports
      .filter(({ kind }) => kind === 'reexport')
      .flatMap(({ names }) => names.map(({ name, as }) => as ?? name)),
  ].filter((name) => name !== '*');
}

const namesTaken = ({ names }: Link): string[] =>
  names.flatMap(({ name, members = [] }) => [name, ...members]);

/** `path` and the files that pass on all of its names. */
function outletsOf(files: readonly SourceFile[], path: string): Set<string> {
  const passedOnBy = new Map<string, string[]>();
  for (const file of files) {
    for (const { to, kind, names } of file.links)
      if (kind === 'reexport' && names.some(({ name, as }) => name === '*' && !as))
        append(passedOnBy, to, file.path);
  }
  const outlets = new Set([path]);
  for (const outlet of outlets) for (const each of passedOnBy.get(outlet) ?? []) outlets.add(each);
  return outlets;
}

/** With no older version to go by: the names that others import and that the file's text does not even hold. */
function absentNames({ files, run }: Analysis, { path, links }: SourceFile): string[] {
  const source = run.tree.read(path, LIMITS.sourceBytes);
  if (
    source.status !== 'read' ||
    links.some(({ names }) => names.some(({ name, as }) => name === '*' && !as))
  )
    return [];
  const words = new Set(source.bytes.toString().split(/[^\w$]+/));
  const imported = files.flatMap((file) => file.links.flatMap(({ to, names }) => (to === path ? names : [])));
  return imported
    .map(({ name }) => name)
    .filter((name) => /^\w+$/.test(name) && name !== 'default' && !words.has(name));
}

/** What an import of the file is likely to end in. */
const homesOf = (path: string): string[] => [stemOf(path), stemOf(dirOf(path))];

/** A cheap first test, since a deleted file may have had hundreds of names. */
function mayUse(user: SourceFile, path: string, outlets: ReadonlySet<string>): boolean {
  const homes = homesOf(path);
  return (
    dirOf(user.path) === dirOf(path) ||
    user.links.some(({ to }) => outlets.has(to)) ||
    user.facts.imports.some(({ specifier }) => homes.some((home) => specifier.includes(home)))
  );
}

/** In some languages the link to a file follows from the name, and is gone with it. */
function usesLostName(user: SourceFile, name: string, path: string, old: FileFacts | undefined): boolean {
  const { imports, namespace, symbols } = user.facts;
  const isNeighbour = dirOf(user.path) === dirOf(path) && namespace === old?.namespace;
  const uses = (start: string) =>
    user.facts.uses?.some((use) => use === start || use.startsWith(`${start}.`));
  if (isNeighbour && uses(name) && !symbols.some((symbol) => symbol.name === name)) return true;
  const homes = homesOf(path);
  return imports.some(({ specifier, names }) => {
    const parts = specifier.split(/[./\\:]+/);
    const isNamed =
      parts.at(-1) === name ||
      uses(`${parts.at(-1)}.${name}`) ||
      names.some((each) => [each.name, ...(each.members ?? [])].includes(name));
    const isLinked = user.links.some(
      (link) => link.specifier === specifier && namesTaken(link).includes(name),
    );
    const isExternal = user.external.some((each) => specifier.startsWith(each));
    return isNamed && !isLinked && !isExternal && parts.slice(-2).some((part) => homes.includes(part));
  });
}

export function brokenImports(analysis: Analysis, path: string, old: FileFacts | undefined): News[] {
  const { files, origins, run } = analysis;
  const file = files.find((each) => each.path === path);
  // What is half typed, or left out of the analysis, has not lost its names.
  if (file ? file.facts.errorLine || file.facts.notParsed : run.tree.has(path)) return [];
  const offered = new Set(file ? offeredNames(file.facts) : []);
  const lost = unique(old ? offeredNames(old) : file ? absentNames(analysis, file) : []).filter(
    (name) => !offered.has(name),
  );
  const outlets = lost.length > 0 ? outletsOf(files, path) : new Set<string>();
  const isServed = (outlet: string, name: string) => {
    const origin = origins.ofExport(outlet, name);
    return origin !== undefined && (origin.path !== path || !origin.symbol);
  };
  const suspects =
    lost.length > 0 ? files.filter((user) => user !== file && mayUse(user, path, outlets)) : [];
  const news = lost.flatMap((name) => {
    const isBroken = (link: Link) =>
      outlets.has(link.to) && namesTaken(link).includes(name) && !isServed(link.to, name);
    const hasMoved = (user: SourceFile) =>
      user.links.some((link) => !outlets.has(link.to) && namesTaken(link).includes(name));
    const users = suspects
      .filter((user) => user.links.some(isBroken) || (usesLostName(user, name, path, old) && !hasMoved(user)))
      .map((user) => user.path);
    const text = `${path} no longer exports ${name}, which is still used by ${listed(users)}.`;
    return users.length > 0 ? [{ key: `removed ${path} ${name}`, text }] : [];
  });
  const more = {
    key: `removed ${path} more`,
    text: `So are ${news.length - MOST_NAMES} more of its former exports.`,
  };
  return news.length > MOST_NAMES ? [...news.slice(0, MOST_NAMES), more] : news;
}

const closesCycles = ({ typeOnly, cycleSafe, kind }: Link): boolean =>
  !typeOnly && !cycleSafe && kind !== 'dynamic';

function shortestWay(files: readonly SourceFile[], from: string, to: string): string[] {
  const linksOf = new Map(files.map(({ path, links }) => [path, links]));
  const ways = new Map([[from, [from]]]);
  for (const [path, way] of ways) {
    if (path === to) return way;
    for (const link of linksOf.get(path) ?? [])
      if (closesCycles(link) && !ways.has(link.to)) ways.set(link.to, [...way, link.to]);
  }
  return [];
}

export function newCycles(
  { dna, files }: Analysis,
  { path, links }: SourceFile,
  old: FileFacts | undefined,
): News[] {
  const group = dna.dependencies.circularDeps.find((members) => members.includes(path)) ?? [];
  const known = old?.imports
    .filter(({ typeOnly, deferred }) => !typeOnly && !deferred)
    .map(({ specifier }) => specifier);
  const isNew = ({ specifier }: Link) => !known || (specifier !== undefined && !known.includes(specifier));
  const targets = links
    .filter((link) => closesCycles(link) && group.includes(link.to) && isNew(link))
    .map(({ to }) => to);
  const members = files.filter((file) => group.includes(file.path));
  return unique(targets).map((to) => ({
    key: `cycle ${path} ${to}`,
    text: `${old ? 'New import' : 'Import'} cycle: ${[path, ...shortestWay(members, to, path)].join(' → ')}`,
  }));
}
