// How to run one test of a CMake build, which depends on how much CTest is told.
import { isWithin } from '../../model/paths.js';
import { captures } from '../../model/text.js';
import type { Workbench } from '../shared/commands.js';
import { withoutComments } from '../shared/manifest.js';

const DISCOVERS = /\b(?:\w+_discover_tests|gtest_add_tests)\s*\(/i;
const ADD_TEST = /\badd_test\s*\(([^()]*)\)/gi;
const GOOGLE_TEST = /^g(?:test|mock)\//;

export function oneCmakeTest({ own, survey }: Workbench): string | undefined {
  const read = (path: string) => withoutComments(survey.documents.text(path), '#');
  const lists = survey.tree
    .named('CMakeLists.txt')
    .filter((path) => isWithin(path, own.directory))
    .map(read);
  const byName = 'ctest --test-dir build -R <name>';
  if (lists.some((text) => DISCOVERS.test(text))) return byName;

  const tests = survey.files.filter(
    ({ category, path }) =>
      category === 'test' && isWithin(path, own.directory) && /\.c(c|pp|xx)?$/.test(path),
  );
  const top = read(own.path);
  const programs = captures(top, ADD_TEST).flatMap(
    (call) => /\bCOMMAND\s+"?([\w-]+)"?\s*$/.exec(call)?.[1] ?? [],
  );
  const isGoogle = tests.some(({ facts }) =>
    facts.imports.some(({ specifier }) => GOOGLE_TEST.test(specifier)),
  );
  if (isGoogle && programs.length === 1 && !top.includes('RUNTIME_OUTPUT_DIRECTORY'))
    return `build/${programs[0]} --gtest_filter=<Suite>.<name>`;

  // A name that is a variable is one of many, given by a loop or a function.
  const added = lists.flatMap((text) => captures(text, ADD_TEST));
  const isOneEach =
    added.some((call) => /^\s*(?:NAME\s+)?\S*\$\{(?!PROJECT_NAME)/.test(call)) ||
    added.length * 2 > tests.length;
  return added.length === 0 || isOneEach ? byName : undefined;
}
