// The files that nothing reaches, and how sure we can be of each.
import { append, groupBy } from '../../model/collections.js';
import { familyOf } from '../../model/families.js';
import { ancestorsOf, baseOf, dirOf, stemOf } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import { nameOf } from '../../search/subjects.js';
import type { Verdict } from '../answers.js';
import {
  gravest,
  type Inquiry,
  keysOfPath,
  keysOfSymbol,
  medium,
  mentionDoubt,
  symbolDoubt,
} from './doubts.js';
import type { Key } from './mentions.js';
import { isAnnotated, topLevelOf } from './roots.js';

/** Where this many files of a folder have no user, and they are this share of it, something probably lists the folder. */
const LISTED_FOLDER = { files: 3, share: 0.6 };
/** A pattern that starts with a folder reaches this far below it. */
const LOADED_DEPTH = 3;

export function filesReachedFrom(starts: readonly SourceFile[], fileAt: Inquiry['fileAt']): Set<SourceFile> {
  // A header brings the source file of its name, which nothing includes.
  const bodies = new Map<string, SourceFile[]>();
  for (const file of fileAt.values()) {
    if (familyOf(file.language) !== 'c') continue;
    for (const { to } of file.links) if (stemOf(to) === stemOf(file.path)) append(bodies, to, file);
  }
  const reached = new Set(starts);
  for (const { path, links } of reached) {
    for (const next of [...links.flatMap(({ to }) => fileAt.get(to) ?? []), ...(bodies.get(path) ?? [])])
      reached.add(next);
  }
  return reached;
}

export const keysOfFile = (file: SourceFile): Key[] => [
  ...keysOfPath(file.path),
  ...topLevelOf(file).flatMap((symbol) => (symbol.fileLocal ? [] : keysOfSymbol(file, symbol))),
];

/** An index file stands for its folder, among the folders beside that. */
const homeOf = ({ path }: SourceFile) => (nameOf(path) === stemOf(path) ? dirOf(path) : dirOf(dirOf(path)));

/** The doubts that do not depend on which other files are in use. */
function createStandingDoubt(inquiry: Inquiry, unreached: readonly SourceFile[]) {
  const { files, mentions, roots } = inquiry;
  const imported = new Set(files.flatMap(({ links }) => links.map(({ to }) => to)));
  const all = groupBy(
    files.filter(({ category }) => category === 'production'),
    homeOf,
  );
  const orphans = groupBy(
    unreached.filter(({ path }) => !imported.has(path)),
    homeOf,
  );
  return (file: SourceFile): Verdict | undefined => {
    const home = homeOf(file);
    const count = orphans.get(home)?.length ?? 0;
    const isListed =
      count >= LISTED_FOLDER.files && count >= LISTED_FOLDER.share * (all.get(home)?.length ?? 0);
    const loader = ancestorsOf(file.path)
      .slice(0, LOADED_DEPTH)
      .map((folder) => mentions.loaderOf(baseOf(folder)))
      .find(Boolean);
    const matcher = mentions.matcherOf(file.path);
    const topLevel = topLevelOf(file);
    const isRegistered = file.facts.symbols.some(isAnnotated) || Boolean(file.facts.routes?.length);
    const isScript =
      !imported.has(file.path) &&
      (topLevel.some((symbol) => roots.isCalled(file, symbol)) ||
        (file.role !== 'component' && runsByItself(inquiry, file)));
    return gravest([
      isListed && medium('most files of its folder have no user, so they may be loaded by their place'),
      loader !== undefined && medium(`${loader} builds paths into its folder`),
      matcher !== undefined && medium(`a pattern in ${matcher} matches its name`),
      isRegistered && medium('a framework may find it by its decorators or routes'),
      isScript && medium('it may be run as a script'),
      roots.exposureOf(file) === 'importable' && medium('other projects can import it'),
      ...topLevel.map((symbol) => symbolDoubt(inquiry, file, symbol)),
    ]);
  };
}

/** It offers nothing to import, or lies where scripts do. */
function runsByItself({ origins, roots }: Inquiry, file: SourceFile): boolean {
  if (!roots.usageOf(file).importsByPath) return false;
  const offered = [...origins.exportsOf(file.path).values()];
  return dirOf(file.path) === '' || offered.length === 0;
}

export function judgeFiles(inquiry: Inquiry, unreached: readonly SourceFile[]): Map<SourceFile, Verdict> {
  const open = new Map(unreached.map((file) => [file.path, file]));
  const verdicts = new Map<SourceFile, Verdict>();
  const standingDoubt = createStandingDoubt(inquiry, unreached);
  const settle = (file: SourceFile, verdict: Verdict) => {
    const queue: [SourceFile, Verdict][] = [[file, verdict]];
    open.delete(file.path);
    for (const [each, own] of queue) {
      verdicts.set(each, own);
      for (const { to } of each.links) {
        const next = open.get(to);
        if (next) queue.push([next, { ...own, reason: `${each.path} uses it, and may be unused itself` }]);
        open.delete(to);
      }
    }
  };
  // A file that may be in use keeps alive what it imports and names, so doubt spreads until none is added.
  for (const level of ['low', 'medium']) {
    for (let before = -1; before !== open.size; ) {
      before = open.size;
      for (const file of open.values()) {
        const named = mentionDoubt(inquiry, file, keysOfFile(file), (path) => !open.has(path));
        const doubt = level === 'low' ? named : (standingDoubt(file) ?? named);
        if (doubt && (level === 'medium' || doubt.confidence === 'low'))
          settle(file, { ...doubt, confidence: level as Verdict['confidence'] });
      }
    }
  }
  const userOf = new Map([...open.values()].flatMap(({ path, links }) => links.map(({ to }) => [to, path])));
  for (const [path, file] of open) {
    const reason = userOf.has(path)
      ? `only unused files use it, such as ${userOf.get(path)}`
      : 'no other file names it';
    verdicts.set(file, { confidence: 'high', reason });
  }
  return verdicts;
}
