// CTest knows a test by a name that the build gives to a run of a program, and not by its file.
import { append, memoizeWeakly, unique } from '../../model/collections.js';
import { joinPath, stemOf } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import { captures } from '../../model/text.js';
import { fill, type RunTests } from '../shared/run-tests.js';
import type { Survey } from '../shared/survey.js';
import { type Call, callsOf, pathFrom, UNKNOWN } from './script.js';

/** Neither CTest nor a test program builds what it runs, so without this they would test the code before the edit. */
const BUILD = 'cmake --build build && ';
/** A longer pattern is harder to read than the command for all tests. */
const MOST_NAMES = 16;
const PLAIN_NAME = /^[\w.:/-]+$/;
const SUITE = /^\s*TEST(?:_F)?\s*\(\s*(\w+)\s*,/gm;
/** The names of these start with a prefix that another file may give. */
const INSTANTIATED = /^\s*(TEST_P|TYPED_TEST(_P)?)\s*\(/m;

const buildsOf = memoizeWeakly((_: Survey) => new Map<string, Call[]>());

function callsIn(folder: string, survey: Survey): Call[] {
  const calls = buildsOf(survey).get(folder) ?? callsOf(joinPath(folder, 'CMakeLists.txt'), survey);
  buildsOf(survey).set(folder, calls);
  return calls;
}

function programsOf({ path }: SourceFile, calls: Call[]): string[] {
  return calls.flatMap(({ name, args: [program = UNKNOWN, ...sources], folder }) =>
    /^(add_executable|target_sources)$/.test(name) &&
    !program.includes(UNKNOWN) &&
    sources.some((source) => pathFrom(folder, source) === path)
      ? program
      : [],
  );
}

/** For each program, the tests that start it, or a script that is named after it. */
function testsByProgram(calls: Call[]): Map<string, string[]> {
  const tests = new Map<string, string[]>();
  for (const { args } of calls.filter(({ name }) => name === 'add_test')) {
    const [name = '', ...command] = args[0] === 'NAME' ? args.slice(1) : args;
    const named = command.flatMap((word) => /^\$<TARGET_FILE:(.*)>$/.exec(word)?.[1] ?? [word, stemOf(word)]);
    for (const program of unique(named)) append(tests, program, name);
  }
  return tests;
}

function suitesOf({ path }: SourceFile, { documents }: Survey): string[] {
  const text = documents.text(path) ?? '';
  return INSTANTIATED.test(text) ? [] : captures(text, SUITE);
}

export const runCmakeTests: RunTests = ({ one, tests, survey }) => {
  const calls = callsIn(one.directory, survey);
  const program = /^build\/(\S+) --gtest_filter=/.exec(one.command)?.[1];
  if (program) {
    const suites = tests.map((test) =>
      programsOf(test, calls).includes(program) ? suitesOf(test, survey) : [],
    );
    if (suites.some((own) => own.length === 0)) return undefined;
    const filter = unique(suites.flat()).map((suite) => `${suite}.*`);
    return fill(BUILD + one.command, '<Suite>.<name>', `'${filter.join(':')}'`);
  }
  if (!one.command.startsWith('ctest --test-dir build ')) return undefined;

  const added = testsByProgram(calls);
  const isDiscovered = (each: string) =>
    calls.some(
      ({ name, args }) =>
        /^gtest_(discover|add)_tests$/.test(name) && args.includes(each) && !args.includes('TEST_PREFIX'),
    );
  const patterns = tests.map((test) => {
    const programs = programsOf(test, calls);
    if (programs.some(isDiscovered)) return suitesOf(test, survey).map((suite) => `${suite}\\..*`);
    const names = programs.flatMap((each) => added.get(each) ?? []);
    return names.every((name) => PLAIN_NAME.test(name)) ? names : [];
  });
  const all = unique(patterns.flat());
  if (patterns.some((own) => own.length === 0) || all.length > MOST_NAMES) return undefined;
  // An option that is off may leave a test out of the build, and CTest would then pass in silence.
  return fill(BUILD + one.command, '<name>', `'^(${all.join('|')})$' --no-tests=error --output-on-failure`);
};
