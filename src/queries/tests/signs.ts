// Gathers, for each test, the signs that it is a test of a subject.
import type { Analysis } from '../../analyze.js';
import type { Survey } from '../../ecosystems/shared/survey.js';
import { findTests } from '../../layers/patterns/conventions/test-files.js';
import { compareText, sum } from '../../model/collections.js';
import { familyOf } from '../../model/families.js';
import { dirOf } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import { subjectOf } from '../../search/subjects.js';
import { createContentSearch, routesOf, termsOf } from './content.js';
import { readTestHistory } from './history.js';
import { createNameTie } from './names.js';
import type { Subject } from './subject.js';
import { type Signs, WEIGHTS } from './weights.js';

export interface Candidate {
  file: SourceFile;
  signs: Signs;
  distance?: number;
  sharedCommits: number;
  taken: string[];
  mentioned: string[];
  routes: string[];
}

/** Only so many tests are read for one subject, those with the most other signs. */
const MOST_READ = 300;
const SIGNS = Object.keys(WEIGHTS) as (keyof Signs)[];

export const scoreOf = ({ signs }: Candidate): number => sum(SIGNS, (sign) => WEIGHTS[sign] * signs[sign]);

export const isTest = ({ category, facts }: SourceFile): boolean =>
  category === 'test' || (category === 'production' && facts.hasInlineTests === true);

export async function createSignReader(
  analysis: Analysis,
  survey: Survey,
): Promise<(subject: Subject) => Candidate[]> {
  const tests = analysis.files.filter(isTest);
  const runnable = new Set(findTests(survey).map(({ path }) => path));
  const history = await readTestHistory(
    analysis.run,
    tests.map(({ path }) => path),
  );
  const nameTie = createNameTie(tests, analysis.files);
  const search = createContentSearch(analysis);

  return (subject) => {
    const { files, reach } = subject;
    const past = history.sharedWith(files.map(({ path }) => path));
    const importers = new Set(
      [...reach].flatMap(([file, steps]) =>
        steps === 1 && file.category !== 'test' ? subjectOf(file.path) : [],
      ),
    );
    const candidates = tests.map((test): Candidate => {
      const distance = reach.get(test);
      const isOwn = files.includes(test);
      const taken = distance && !isOwn ? subject.takenBy(test) : [];
      const ties = files.map(({ path }) => nameTie(path, test.path));
      const most = (sign: 'fileInTest' | 'testInFile' | 'folders') =>
        Math.max(...ties.map((tie) => tie[sign]));
      const signs: Signs = {
        namesake: Number(ties.some(({ isNamesake }) => isNamesake)),
        fileInTest: most('fileInTest'),
        testInFile: most('testInFile'),
        folders: most('folders'),
        sameFolder: Number(files.some(({ path }) => dirOf(path) === dirOf(test.path))),
        importersNamesake: Number(distance !== undefined && importers.has(subjectOf(test.path))),
        inline: Number(isOwn),
        reaches: Number(distance !== undefined),
        direct: Number(distance === 1 || taken.length > 0),
        nearness: distance === undefined ? 0 : 1 / Math.max(1, distance),
        names: 0,
        focus: 0,
        namedAfterFocus: Math.max(0, ...subject.focus.map((name) => nameTie(name, test.path).fileInTest)),
        routes: 0,
        sharedPast: Math.sqrt(past.get(test.path)?.share ?? 0),
        activity: Math.log(1 + history.activityOf(test.path)),
        size: Math.log(1 + test.facts.loc),
        runnable: Number(runnable.has(test.path) || test.category !== 'test'),
        samePackage: Number(
          files.some(
            (file) =>
              familyOf(file.language) === familyOf(test.language) &&
              survey.packageOf(file) === survey.packageOf(test),
          ),
        ),
      };
      const sharedCommits = past.get(test.path)?.commits ?? 0;
      return { file: test, signs, distance, sharedCommits, taken, mentioned: [], routes: [] };
    });

    // The text of a file that holds its own tests is mostly not tests.
    const read = candidates
      .filter(({ file }) => file.category === 'test')
      .map((candidate) => ({ candidate, score: scoreOf(candidate) }))
      .sort((a, b) => b.score - a.score || compareText(a.candidate.file.path, b.candidate.file.path))
      .slice(0, MOST_READ)
      .map(({ candidate }) => candidate);
    const texts = read.map(({ file }) => file);
    const names = search(termsOf(subject.names), texts);
    const focus = search(termsOf(subject.focus), texts);
    const routes = search(routesOf(analysis, subject), texts);
    for (const candidate of read) {
      const [named, focused, requested] = [names, focus, routes].map((found) => found.get(candidate.file));
      candidate.signs.names = named?.score ?? 0;
      candidate.signs.focus = focused?.score ?? 0;
      candidate.signs.routes = requested?.score ?? 0;
      candidate.mentioned = (focused ?? named)?.found ?? [];
      candidate.routes = requested?.found ?? [];
    }
    return candidates;
  };
}
