import { ecosystemOf } from '../../../ecosystems/registry.js';
import { linesOf, type Package, type Survey } from '../../../ecosystems/shared/survey.js';
import { groupBy, memoize, rankBy } from '../../../model/collections.js';
import type { EntryPoint } from '../../../model/dna.js';
import type { SourceFile } from '../../../model/source-file.js';
import { flagshipOf } from '../flagship.js';
import type { Frameworks } from '../frameworks/index.js';
import { fileReach } from '../reach.js';
import { findPrograms } from './programs.js';

/** More programs than this in one package are a collection, with no main one to look for. */
const MOST_PROGRAMS_WEIGHED = 30;
/** Of what the largest program imports; below it lie self-tests and generators. */
const LEAST_REACH = 0.1;
/** A server comes before its front end unless that is far larger. */
const MAIN_FRAMEWORK_WEIGHT = 8;

/** The program that uses most of the code first, and none that has a `main` and uses next to nothing. */
function byReach(programs: EntryPoint[], survey: Survey): EntryPoint[] {
  const reachOf = memoize((path: string) => fileReach(path, survey));
  const ranked = rankBy(programs, ({ path }) => reachOf(path));
  const least = reachOf(ranked[0]?.path ?? '') * LEAST_REACH;
  return ranked.filter(
    ({ kind, path }) =>
      kind === 'command' || !survey.fileAt.get(path)?.facts.hasMain || reachOf(path) >= least,
  );
}

function entryPointsOf(
  own: Package | undefined,
  files: SourceFile[],
  survey: Survey,
  frameworks: Frameworks,
): EntryPoint[] {
  const isApplication = own !== undefined && frameworks.isApplication(own);
  const found = own ? (ecosystemOf(own).entryPoints?.(own, survey, isApplication) ?? []) : [];
  // Where a manifest names the ways in, a module that happens to be runnable is not one more.
  const isComplete = own && found.length > 0 && !ecosystemOf(own).hasUndeclaredPrograms?.(isApplication);
  const programs = isComplete ? [] : findPrograms(files, own?.directory ?? '');
  return [
    ...found,
    ...(programs.length > 1 && programs.length <= MOST_PROGRAMS_WEIGHED
      ? byReach(programs, survey)
      : programs),
  ];
}

/**
 * The package that the repository is known by comes first, then programs by all that they pull in, and libraries
 * by their own size. Every package's first entry point comes before any package's second.
 */
export function findEntryPoints(
  survey: Survey,
  frameworks: Frameworks,
  reachOf: (own: Package) => number,
): EntryPoint[] {
  const flagship = flagshipOf(survey);
  const groups = Array.from(groupBy(survey.production, survey.packageOf), ([own, files]) => {
    const entries = entryPointsOf(own, files, survey, frameworks);
    // Beside a flagship, a small program is a tool or a try-out, whatever it pulls in.
    const lines = own && !flagship && entries[0]?.kind !== 'library' ? reachOf(own) : linesOf(files);
    const isMain = own && frameworks.isApplication(own) && frameworks.of(own)[0] === frameworks.main?.name;
    const size = isMain ? lines * MAIN_FRAMEWORK_WEIGHT : lines;
    return { entries, size: own && own === flagship ? Number.MAX_SAFE_INTEGER : size };
  }).sort((a, b) => b.size - a.size);
  const [main = [], ...others] = groups.map(({ entries }) => entries);
  const commands = main.slice(1).filter(({ kind }) => kind === 'command');
  const ordered = [
    ...main.slice(0, 1),
    ...commands.slice(0, 1),
    ...others.flatMap((entries) => entries.slice(0, 1)),
    ...main,
    ...others.flat(),
  ];
  const byPath = groupBy(ordered, ({ path, kind }) => `${path}\0${kind === 'library'}`);
  return [...byPath.values()].flatMap((same) => same.find((entry) => main.includes(entry)) ?? same[0] ?? []);
}
