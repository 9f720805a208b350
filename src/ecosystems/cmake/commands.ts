import { isWithin } from '../../model/paths.js';
import { buildFileSays } from '../shared/c.js';
import { commandsIn, type Toolchain, type Workbench } from '../shared/commands.js';
import { withoutComments } from '../shared/manifest.js';
import { oneCmakeTest } from './one-test.js';

/** An option that is off by default and has to be on for tests to be built. */
const TEST_OPTION =
  /^\s*option\s*\(\s*(?!\w*(?:DISABLE|SKIP|NO)_)((?:\w*(?:BUILD|ENABLE|WITH)_(?:UNIT_)?|[A-Z\d]+_)(?:TESTS?|TESTING))\s+"[^"]*"\s*(?:OFF\s*)?\)/im;

const ENABLES_TESTS = /^\s*(enable_testing\s*\(|include\s*\(\s*CTest)/im;

/** Templates of projects enable testing, and CTest then passes with nothing to run. */
function mayAddTests({ own, survey }: Workbench): boolean {
  const speaksOfTests = (path: string) =>
    /test/i.test(withoutComments(survey.documents.text(path), '#').replace(/enable_testing|\bCTest\b/gi, ''));
  return (
    own.files.some(({ category }) => category === 'test') ||
    survey.tree
      .named('CMakeLists.txt')
      .some((path) => isWithin(path, own.directory) && speaksOfTests(path)) ||
    survey.tree.paths.some((path) => path.endsWith('.cmake') && speaksOfTests(path))
  );
}

export const cmakeCommands: Toolchain = (bench) => {
  const { own, parents, survey } = bench;
  if (parents.length > 0) return [];
  const hasTests = buildFileSays(bench, 'CMakeLists.txt', ENABLES_TESTS) && mayAddTests(bench);
  const option = TEST_OPTION.exec(survey.documents.text(own.path) ?? '')?.[1];
  return commandsIn(own.directory, own.path, {
    build: `cmake -S . -B build${hasTests && option ? ` -D${option}=ON` : ''} && cmake --build build`,
    test: hasTests && 'ctest --test-dir build --output-on-failure',
    'test-one': hasTests && oneCmakeTest(bench),
  });
};
