import type { Analysis } from '../analyze.js';
import { compareText, unique } from '../model/collections.js';
import { maintainedFirst } from '../model/lookup.js';
import type { SourceFile } from '../model/source-file.js';
import type { ImpactAnswer, ImpactFile, Importer, Partner } from './answers.js';
import { callersOf } from './impact-callers.js';
import { subjectOfFiles, subjectOfSymbol, subjectsOfFiles } from './impact-subjects.js';
import { targetsOf } from './impact-targets.js';
import { declarationFor } from './lookup.js';
import { type TestsToRun, testsToRun } from './tests/index.js';
import type { Subject } from './tests/subject.js';

function describeFiles({ dna }: Analysis, targets: SourceFile[], { firstOf }: TestsToRun): ImpactFile[] {
  const histories = new Map(dna.history.files.map((entry) => [entry.path, entry]));
  const risks = new Map(dna.riskSurface.map(({ path, ...risk }) => [path, risk]));
  const testsOf = new Map(
    [...firstOf].flatMap(([{ files }, tests]) => files.map(({ path }) => [path, tests])),
  );
  return targets.map(({ path }) => {
    const history = histories.get(path);
    const tests = targets.length > 1 && { tests: testsOf.get(path) };
    return { path, owner: history?.owner, commits: history?.commitCount, risk: risks.get(path), ...tests };
  });
}

function partnersOf({ dna, files }: Analysis, targets: ReadonlySet<string>): Partner[] {
  const linksOf = new Map(files.map((file) => [file.path, file.links]));
  const imports = (from: string, to: string) => linksOf.get(from)?.some((link) => link.to === to) === true;
  return dna.history.coChanges
    .filter(({ files: [a, b] }) => targets.has(a) !== targets.has(b))
    .map(({ files: [a, b], count }) => {
      const [changesWith, path] = targets.has(a) ? [a, b] : [b, a];
      return { path, changesWith, commits: count, linked: imports(a, b) || imports(b, a) };
    })
    .sort((a, b) => b.commits - a.commits || compareText(a.path, b.path));
}

/** Behind an index file everything reaches everything, so those that take a name go first. */
function usersOf(subjects: readonly Subject[], targets: ReadonlySet<string>): Importer[] {
  const files = unique(subjects.flatMap(({ reach }) => [...reach.keys()]));
  return files
    .filter(({ path, category }) => category !== 'test' && !targets.has(path))
    .map((file) => {
      const distance = Math.min(...subjects.flatMap(({ reach }) => reach.get(file) ?? []));
      const names = unique(subjects.flatMap(({ takenBy }) => takenBy(file)));
      return { file, distance, names, isClose: names.length > 0 || distance < 2 };
    })
    .sort(
      (a, b) =>
        Number(b.isClose) - Number(a.isClose) ||
        maintainedFirst(a.file, b.file) ||
        a.distance - b.distance ||
        compareText(a.file.path, b.file.path),
    )
    .map(({ file, distance, names }) => ({ path: file.path, distance, ...(names.length > 0 && { names }) }));
}

/** `since` adds all that differs from that revision. */
export async function answerImpact(
  analysis: Analysis,
  names: readonly string[],
  since?: string,
): Promise<ImpactAnswer> {
  const { sources, symbols, others, plans, changed, focusOf } = await targetsOf(analysis, names, since);
  const targets = unique([...sources, ...symbols.map(({ file }) => file)]);
  const paths = new Set([...targets.map((file) => file.path), ...others]);
  const ofSymbols: Subject[] = [];
  for (const symbol of symbols) ofSymbols.push(await subjectOfSymbol(analysis, symbol));
  const ofFiles = subjectsOfFiles(analysis, sources, focusOf);
  const toRun = await testsToRun(analysis, [...ofFiles, ...ofSymbols]);
  const users = usersOf(
    [...(ofFiles.length > 1 ? [subjectOfFiles(analysis, sources)] : ofFiles), ...ofSymbols],
    paths,
  );
  const tests = new Set(toRun.tests.flatMap(({ path, isFirst }) => (isFirst ? path : [])));
  const callers = (await callersOf(analysis, sources, symbols)).filter(({ path }) => !tests.has(path));
  const ownUsers = unique(ofSymbols.flatMap((subject) => subject.ownUsers ?? []));
  return {
    query: 'impact',
    ...(changed && { changed }),
    ...(symbols.length > 0 && { symbols: symbols.map(declarationFor) }),
    files: [
      ...describeFiles(analysis, targets, toRun),
      ...others.map((path) => ({ path, isSource: false as const })),
    ],
    ...(plans.length > 0 && { recipes: plans }),
    notes: analysis.dna.notes.filter((note) => paths.has(note.path)),
    ...(ownUsers.length > 0 && { ownUsers }),
    importers: users.filter(({ distance }) => distance === 1),
    transitiveImporters: users.filter(({ distance }) => distance > 1),
    ...(callers.length > 0 && { callers }),
    tests: toRun.tests,
    ...(toRun.testCommand && { testCommand: toRun.testCommand }),
    coChanges: partnersOf(analysis, paths),
  };
}
