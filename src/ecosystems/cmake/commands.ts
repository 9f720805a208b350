import { buildFileSays } from '../shared/c.js';
import { commandsIn, type Toolchain } from '../shared/commands.js';
import { oneCmakeTest } from './one-test.js';

/** An option that is off by default and has to be on for tests to be built. */
const TEST_OPTION =
  /^\s*option\s*\(\s*(?!\w*(?:DISABLE|SKIP|NO)_)((?:\w*(?:BUILD|ENABLE|WITH)_(?:UNIT_)?|[A-Z\d]+_)(?:TESTS?|TESTING))\s+"[^"]*"\s*(?:OFF\s*)?\)/im;

export const cmakeCommands: Toolchain = (bench) => {
  const { own, parents, survey } = bench;
  if (parents.length > 0) return [];
  const hasTests = buildFileSays(bench, 'CMakeLists.txt', /^\s*(enable_testing\s*\(|include\s*\(\s*CTest)/im);
  const option = TEST_OPTION.exec(survey.documents.text(own.path) ?? '')?.[1];
  return commandsIn(own.directory, own.path, {
    build: `cmake -S . -B build${hasTests && option ? ` -D${option}=ON` : ''} && cmake --build build`,
    test: hasTests && 'ctest --test-dir build --output-on-failure',
    'test-one': hasTests && oneCmakeTest(bench),
  });
};
