// The tests to run after a change, the likeliest first.
import type { Analysis } from '../../analyze.js';
import { surveyProject } from '../../layers/patterns/survey.js';
import { compareText, groupBy, sum, unique } from '../../model/collections.js';
import type { SourceFile } from '../../model/source-file.js';
import { counted, round } from '../../model/text.js';
import type { RankedTest, TestCommand } from '../answers.js';
import { commandFor } from './command.js';
import { type Candidate, createSignReader, scoreOf } from './signs.js';
import type { Subject } from './subject.js';

export interface TestsToRun {
  tests: RankedTest[];
  /** For each subject, the paths of its first tests. */
  firstOf: Map<Subject, string[]>;
  testCommand?: TestCommand;
}

interface Weighed extends Candidate {
  chance: number;
}

/** A subject's first few: no more than this, and none that has under this share of the best one's chance. */
const FIRST = { most: 3, leastShare: 0.01 };
/** A longer command is harder to read than that for all tests. */
const MOST_RUN = 12;
/** What lists a test that no import ties to the subject. */
const ENOUGH = { commits: 2, sharedPast: 0.55, names: 0.3, name: 0.6 };
const MOST_NAMES = 3;
const NO_IMPORT = -1;

function isTied({ distance, signs, sharedCommits }: Candidate): boolean {
  if (distance !== undefined || signs.routes > 0) return true;
  if (!signs.runnable) return false;
  if (sharedCommits >= ENOUGH.commits || signs.sharedPast >= ENOUGH.sharedPast) return true;
  const isNamedAlike = Math.min(signs.fileInTest, signs.testInFile) >= ENOUGH.name;
  return Boolean(signs.namesake) || (signs.samePackage > 0 && (isNamedAlike || signs.names >= ENOUGH.names));
}

function rank(subject: Subject, candidates: Candidate[]): Weighed[] {
  // A file that holds its own tests, and merely imports the subject, tests itself.
  const tied = candidates.filter(
    (each) => isTied(each) && (each.file.category === 'test' || each.distance !== undefined),
  );
  const users = tied.filter(
    ({ distance, signs }) => distance !== undefined || signs.names + signs.routes > 0,
  );
  const kept = subject.isSymbol && users.length > 0 ? users : tied;
  const total = sum(kept, (each) => Math.exp(scoreOf(each)));
  return kept
    .map((each) => ({ ...each, chance: Math.exp(scoreOf(each)) / total }))
    .sort((a, b) => b.chance - a.chance || compareText(a.file.path, b.file.path));
}

function reasonFor({ file, signs, distance, taken, mentioned, routes, sharedCommits }: Candidate): string {
  if (distance === 0) return file.category === 'test' ? 'the test itself' : 'holds its own tests';
  const names = (taken.length > 0 ? taken : mentioned).slice(0, MOST_NAMES).join(', ');
  const reasons = [
    signs.namesake > 0 && 'named after it',
    names && `${taken.length > 0 ? 'uses' : 'mentions'} ${names}`,
    routes.length > 0 && `has the route ${routes[0]}`,
    sharedCommits >= (distance === undefined ? 1 : ENOUGH.commits) && counted(sharedCommits, 'shared commit'),
  ].filter(Boolean);
  if (reasons.length > 0) return reasons.join('; ');
  return distance === undefined
    ? 'has a like name'
    : distance === 1
      ? 'imports it'
      : `reaches it in ${distance} steps`;
}

function firstFew(ranking: Weighed[]): Weighed[] {
  const runnable = ranking.filter(({ signs }) => signs.runnable);
  const least = (runnable[0]?.chance ?? 0) * FIRST.leastShare;
  return runnable.slice(0, FIRST.most).filter(({ chance }) => chance >= least);
}

export async function testsToRun(analysis: Analysis, subjects: readonly Subject[]): Promise<TestsToRun> {
  if (subjects.length === 0) return { tests: [], firstOf: new Map() };
  const survey = surveyProject(analysis.run, analysis.files);
  const candidatesOf = await createSignReader(analysis, survey);
  const rankings = subjects.map((subject) => {
    const ranking = rank(subject, candidatesOf(subject));
    // A test that was itself changed needs no others beside it.
    const own = ranking.filter(
      ({ file, signs }) => signs.inline && signs.runnable && file.category === 'test',
    );
    return { subject, ranking, first: own.length === subject.files.length ? own : firstFew(ranking) };
  });
  const first = new Set(rankings.flatMap((each) => each.first.map(({ file }) => file)));
  const merged = Array.from(
    groupBy(
      rankings.flatMap(({ ranking }) => ranking),
      ({ file }) => file,
    ),
    ([file, own]): [SourceFile, RankedTest] => {
      const best = own.reduce((a, b) => (b.chance > a.chance ? b : a));
      const distances = own.flatMap(({ distance }) => distance ?? []);
      const names = unique(own.flatMap(({ taken }) => taken));
      const test = {
        path: file.path,
        distance: distances.length > 0 ? Math.min(...distances) : NO_IMPORT,
        ...(names.length > 0 && { names }),
        score: best.chance,
        reason: reasonFor(best),
        ...(first.has(file) && { isFirst: true as const }),
      };
      return [file, test];
    },
  ).sort(
    ([a, one], [b, other]) =>
      Number(first.has(b)) - Number(first.has(a)) || (other.score ?? 0) - (one.score ?? 0),
  );
  const toRun = merged.slice(0, Math.min(first.size, MOST_RUN)).map(([file]) => file);
  return {
    tests: merged.map(([, test]) => ({ ...test, score: round(test.score ?? 0) })),
    firstOf: new Map(rankings.map((each) => [each.subject, each.first.map(({ file }) => file.path)])),
    testCommand: commandFor(toRun, analysis.dna.architecture.commands, survey),
  };
}
