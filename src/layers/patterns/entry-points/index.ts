import { ecosystemOf, isLibrary } from '../../../ecosystems/registry.js';
import { fileReach, linesOf, type Package, type Survey } from '../../../ecosystems/shared/survey.js';
import { FRAMEWORKS } from '../../../frameworks/registry.js';
import { groupBy, memoize, rankBy, unique } from '../../../model/collections.js';
import type { EntryPoint } from '../../../model/dna.js';
import { baseOf, dirOf, stemOf } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';
import { flagshipOf } from '../flagship.js';
import type { Frameworks } from '../frameworks/index.js';
import { findPrograms } from './programs.js';

const ROOT_FILES = FRAMEWORKS.flatMap(({ rootFiles = [] }) => rootFiles);
/** More programs than this in one package are a collection, with no main one to look for. */
const MOST_PROGRAMS_WEIGHED = 30;
/** Of what the largest program imports; below it lie self-tests and generators. */
const LEAST_REACH = 0.1;
/** Beside a library, an application with less than this share of its size is there to try the library out. */
const LEAST_APPLICATION_SHARE = 0.1;
const SIDE_PACKAGE = /^(contrib|misc|extras?)\//;
/** A server comes before its front end unless that is far larger. */
const MAIN_FRAMEWORK_WEIGHT = 8;

/** Where published packages hold this share of the code, a program beside them is weighed by its own size alone. */
const MOSTLY = 2 / 3;

const plainName = (name: string | undefined) =>
  baseOf(name?.replace(/\/v\d+$/, '') ?? '')
    .toLowerCase()
    .replaceAll('_', '-');

/** A command that has its package's name, or a `main` in the package's own folder. */
function isNamesake({ path, kind, name }: EntryPoint, own: Package | undefined): boolean {
  if (kind === 'command') return plainName(name) === plainName(own?.name);
  return kind === 'application' && stemOf(path) === 'main' && dirOf(path) === (own?.directory ?? '');
}

/** The package's namesake first, then the program that uses most of the code, and none that uses next to nothing. */
function byReach(programs: EntryPoint[], own: Package | undefined, survey: Survey): EntryPoint[] {
  const reachOf = memoize((path: string) => fileReach(path, survey));
  const isWeighed = programs.length > 1 && programs.length <= MOST_PROGRAMS_WEIGHED;
  const ranked = isWeighed ? rankBy(programs, ({ path }) => reachOf(path)) : programs;
  const isSlight = ({ kind, path }: EntryPoint) =>
    isWeighed &&
    kind !== 'command' &&
    survey.fileAt.get(path)?.facts.hasMain &&
    reachOf(path) < reachOf(ranked[0]?.path ?? '') * LEAST_REACH;
  const kept = ranked.filter((each) => !isSlight(each));
  return unique([...kept.filter((each) => isNamesake(each, own)), ...kept]);
}

/** Of several commands, that of the package's name takes the place of the first. */
function namesakeFirst(found: EntryPoint[], own: Package): EntryPoint[] {
  const first = found.findIndex(({ kind }) => kind === 'command');
  const namesake = found.find((each) => each.kind === 'command' && isNamesake(each, own));
  return namesake ? unique(found.toSpliced(first, 0, namesake)) : found;
}

function entryPointsOf(
  own: Package | undefined,
  files: SourceFile[],
  survey: Survey,
  frameworks: Frameworks,
): EntryPoint[] {
  if (!own) return byReach(findPrograms(files, ''), own, survey);
  if (SIDE_PACKAGE.test(own.path)) return [];
  const { entryPoints, hasUndeclaredPrograms } = ecosystemOf(own);
  const isApplication = frameworks.isApplication(own);
  const found = namesakeFirst(entryPoints?.(own, survey, isApplication, ROOT_FILES) ?? [], own);
  // Where a manifest names the ways in, a module that happens to be runnable is not one more.
  if (!(hasUndeclaredPrograms?.(own, survey, found, isApplication) ?? found.length === 0)) return found;
  const programs = byReach(findPrograms(files, own.directory), own, survey);
  // A project that is named after its command is that command first, and a library second.
  const all = unique([
    ...programs.filter((each) => each.kind === 'command' && isNamesake(each, own)),
    ...found,
    ...programs,
  ]);
  // What builds on an application framework and cannot be started is a library for that framework.
  return all.length === 0 && isApplication && isLibrary(own, survey)
    ? (entryPoints?.(own, survey, false, ROOT_FILES) ?? [])
    : all;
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
  const leastLines =
    flagship && isLibrary(flagship, survey) ? linesOf(flagship.production) * LEAST_APPLICATION_SHARE : 0;
  const published = survey.packages.flatMap((own) => (own.published ? own.production : []));
  const isOfLibraries = linesOf(published) > linesOf(survey.production) * MOSTLY;
  const groups = Array.from(groupBy(survey.production, survey.packageOf), ([own, files]) => {
    const isTryOut =
      own !== undefined &&
      own.ecosystem === flagship?.ecosystem &&
      own !== flagship &&
      linesOf(files) < leastLines;
    const entries = entryPointsOf(own, files, survey, frameworks).filter(
      ({ kind }) => !isTryOut || kind !== 'application',
    );
    // Beside a flagship, a small program is a tool or a try-out, whatever it pulls in.
    const lines =
      own && !flagship && !isOfLibraries && entries[0]?.kind !== 'library' ? reachOf(own) : linesOf(files);
    const isMain = own && frameworks.isApplication(own) && frameworks.of(own)[0] === frameworks.main?.name;
    const size = isMain && !isOfLibraries ? lines * MAIN_FRAMEWORK_WEIGHT : lines;
    const leads = own && (own === flagship || ecosystemOf(own).isLauncher?.(own));
    return { entries, size: leads ? Number.MAX_SAFE_INTEGER : size };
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
