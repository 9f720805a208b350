import type { Analysis } from '../analyze.js';
import { compareText, unique } from '../model/collections.js';
import { maintainedFirst } from '../model/lookup.js';
import { stemOf } from '../model/paths.js';
import type { SourceFile } from '../model/source-file.js';
import type { ImpactAnswer, ImpactFile, Importer, Partner } from './answers.js';
import { targetsOf } from './impact-targets.js';
import { filesReaching } from './reach.js';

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

function describeFiles({ dna }: Analysis, targets: SourceFile[]): ImpactFile[] {
  const histories = new Map(dna.history.files.map((entry) => [entry.path, entry]));
  const risks = new Map(dna.riskSurface.map(({ path, ...risk }) => [path, risk]));
  return targets.map(({ path }) => {
    const history = histories.get(path);
    return { path, owner: history?.owner, commits: history?.commitCount, risk: risks.get(path) };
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

export async function answerImpact(analysis: Analysis, names: readonly string[]): Promise<ImpactAnswer> {
  const { sources: targets, others, plans } = await targetsOf(analysis, names);
  const paths = new Set([...targets.map((file) => file.path), ...others]);
  const stems = new Set(targets.map((file) => stemOf(file.path).toLowerCase()));
  const isNamedAfter = (path: string) =>
    stems.has(
      stemOf(path)
        .toLowerCase()
        .replace(/^test_|[._-]?(tests?|spec)$/, ''),
    );

  // Behind an index file everything reaches everything, so those that take a name from the files go first.
  const reached = Array.from(filesReaching(analysis.files, targets), ([file, distance]) => {
    const names = distance > 0 ? namesTaken(analysis, file, paths) : [];
    const isTest = file.category === 'test' || (distance === 0 && file.facts.hasInlineTests === true);
    const importer: Importer = { path: file.path, distance, ...(names.length > 0 && { names }) };
    const closeness = Number(isTest && isNamedAfter(file.path)) + Number(names.length > 0 || distance < 2);
    return { file, importer, isTest, closeness };
  }).sort(
    (a, b) =>
      b.closeness - a.closeness ||
      maintainedFirst(a.file, b.file) ||
      a.importer.distance - b.importer.distance ||
      compareText(a.file.path, b.file.path),
  );
  const code = reached.filter(({ isTest }) => !isTest).map(({ importer }) => importer);
  return {
    query: 'impact',
    files: [
      ...describeFiles(analysis, targets),
      ...others.map((path) => ({ path, isSource: false as const })),
    ],
    ...(plans.length > 0 && { recipes: plans }),
    notes: analysis.dna.notes.filter((note) => paths.has(note.path)),
    importers: code.filter(({ distance }) => distance === 1),
    transitiveImporters: code.filter(({ distance }) => distance > 1),
    tests: reached.filter(({ isTest }) => isTest).map(({ importer }) => importer),
    coChanges: partnersOf(analysis, paths),
  };
}
