// A stand-in for coverage, which would need the tests to be run: how closely any test comes to each file.
import { append, groupBy } from '../../model/collections.js';
import { baseOf, dirOf, stemOf } from '../../model/paths.js';
import { isMaintained, type SourceFile } from '../../model/source-file.js';
import { doorsAmong, hasBlindTest } from './unseen-tests.js';

export interface TestReach {
  /** 0 for a file with tests of its own, 1 for one that no test reaches. */
  gap: number;
  description: string;
}

const REACH = {
  direct: { gap: 0, description: 'tested' },
  /** A test that gets to a file only through other code tries some of it at best. */
  indirect: { gap: 0.5, description: 'no direct test' },
  /** Tests may get there in a way that no import shows, so we cannot say that there is none. */
  unseen: { gap: 0.5, description: 'no test imports it' },
  none: { gap: 1, description: 'no test found' },
} satisfies Record<string, TestReach>;

const TEST_AFFIX =
  /^tests?[_-]|^Test(?=[A-Z])|[._-](tests?|spec|e2e|cy)(-d)?$|(?<=[a-z\d])(Tests?|Spec|IT)$/g;
/** Such a file goes by the name of its folder. */
const FOLDER_FILE = /^(index|__init__|mod)$/;
/** Folders that hold sources or their tests, and tell nothing of the subject. */
const NEUTRAL_FOLDER = /(^|\/)(src|lib|app|main|tests?|specs?|__tests__|unit)(?=\/|$)/gi;
const HEADER = /\.h(h|pp|xx)?$/;

/** What a file is about: its name, without what sets a test apart from its subject. */
function subjectOf(path: string): string {
  const stem = stemOf(path).replace(TEST_AFFIX, '');
  return (FOLDER_FILE.test(stem) ? baseOf(plainFolder(path)) : stem).replace(/[._-]/g, '').toLowerCase();
}

function plainFolder(path: string): string {
  return dirOf(path).replace(NEUTRAL_FOLDER, '').replace(/^\//, '');
}

/** The same for a file and for a test beside it or in a mirror of its folder. */
function placeOf(path: string): string {
  return FOLDER_FILE.test(stemOf(path).replace(TEST_AFFIX, ''))
    ? dirOf(plainFolder(path))
    : plainFolder(path);
}

/** Files that a test is named after: in the matching folder, or anywhere if no other file has that name. */
function namesakesOf(tests: readonly string[], files: readonly string[]): string[] {
  const testsAbout = groupBy(tests, subjectOf);
  return [...groupBy(files, subjectOf)].flatMap(([subject, namesakes]) => {
    const own = testsAbout.get(subject);
    if (!own) return [];
    if (namesakes.length === 1) return namesakes;
    const places = new Set(own.map(placeOf));
    return namesakes.filter((path) => places.has(placeOf(path)));
  });
}

/** File → those that run when it does though it does not import them: a header's body, a partial class's other parts. */
function otherHalves(files: readonly SourceFile[]): Map<string, string[]> {
  const halves = new Map<string, string[]>();
  const firstPart = new Map<string, string>();
  for (const { path, facts, links } of files) {
    const stem = stemOf(path);
    for (const { to } of links) if (HEADER.test(to) && stemOf(to) === stem) append(halves, to, path);
    if (facts.namespace === undefined) continue;
    for (const { name, kind, parent } of facts.symbols) {
      if (parent || kind !== 'class') continue;
      const type = `${facts.namespace}.${name}`;
      const first = firstPart.get(type);
      if (first === undefined) firstPart.set(type, path);
      else {
        append(halves, first, path);
        append(halves, path, first);
      }
    }
  }
  return halves;
}

export function createTestReach(
  files: readonly SourceFile[],
  paths: readonly string[],
): (file: SourceFile) => TestReach {
  const tests = files.filter(({ category }) => category === 'test');
  const maintained = files.filter(isMaintained);
  const pathOf = ({ path }: SourceFile) => path;
  const tested = new Set(namesakesOf(tests.map(pathOf), maintained.map(pathOf)));
  for (const { links } of tests) for (const { to } of links) tested.add(to);
  for (const { path, facts } of files) if (facts.hasInlineTests) tested.add(path);

  const linksOf = new Map(files.map(({ path, links }) => [path, links]));
  const halves = otherHalves(maintained);
  const reachedFrom = (starts: Iterable<string>): Set<string> => {
    const reached = new Set(starts);
    for (const path of reached) {
      for (const { to } of linksOf.get(path) ?? []) reached.add(to);
      for (const half of halves.get(path) ?? []) reached.add(half);
    }
    return reached;
  };
  const reached = reachedFrom(tested);
  const isAllInDoubt = hasBlindTest(tests, maintained, paths, subjectOf);
  const behindDoors = reachedFrom(tests.length > 0 && !isAllInDoubt ? doorsAmong(maintained) : []);

  return ({ path }) => {
    if (tested.has(path)) return REACH.direct;
    if (reached.has(path)) return REACH.indirect;
    return isAllInDoubt || behindDoors.has(path) ? REACH.unseen : REACH.none;
  };
}
