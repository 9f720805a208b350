// Shell has no manifest. What there is to run follows from the tests and the settings of its two linters.
import type { Command } from '../../model/dna.js';
import { commonFolder, dirOf } from '../../model/paths.js';
import type { Ecosystem } from '../ecosystem.js';
import { commandsIn, shellWord } from '../shared/commands.js';
import { byFiles, type RunLooseTests } from '../shared/run-tests.js';
import { fileIn, linesOf, type Survey } from '../shared/survey.js';

/** The inputs of tests, and the checkouts of bats and its libraries. */
const NO_SUITE = /(^|\/)(fixtures?|test_helper|libs?|bats(-\w+)?)\//;

function commandsAtRoot(survey: Survey): Command[] {
  const scripts = survey.production.filter(({ language }) => language === 'bash');
  if (linesOf(scripts) * 2 <= linesOf(survey.production)) return [];
  const suites = survey.files.flatMap(({ path, category }) =>
    category === 'test' && path.endsWith('.bats') && !NO_SUITE.test(path) ? path : [],
  );
  const folder = commonFolder(suites);
  const hasFlatSuite = suites.some((path) => dirOf(path) === folder);
  const goesDeeper =
    !hasFlatSuite || survey.files.every(({ path }) => !path.endsWith('.bats') || !NO_SUITE.test(path));
  const recursive = goesDeeper && suites.some((path) => dirOf(path) !== folder) ? '-r ' : '';
  const bats = fileIn(survey, '', 'bin/bats', 'test/bats/bin/bats') ?? 'bats';
  const shellcheck = fileIn(survey, '', '.shellcheckrc');
  return [
    ...(suites[0]
      ? commandsIn('', suites[0], {
          test: `${bats} ${recursive}${shellWord(folder || '.')}`,
          'test-one': `${bats} <file>`,
        })
      : []),
    ...(survey.tree.has('.shellspec')
      ? commandsIn('', '.shellspec', { test: 'shellspec', 'test-one': 'shellspec <file>' })
      : []),
    ...(shellcheck ? commandsIn('', shellcheck, { lint: 'shellcheck <file>' }) : []),
  ];
}

const runTestsAtRoot: RunLooseTests = (run) => {
  const areAll = (name: RegExp) => run.tests.every(({ path }) => name.test(path) && !NO_SUITE.test(path));
  if (areAll(/\.bats$/)) return byFiles(/(^|\/)bats /, '<file>')(run);
  return areAll(/_spec\.sh$/) ? byFiles(/^shellspec /, '<file>')(run) : undefined;
};

export const bats: Ecosystem = {
  id: 'bats',
  families: ['bash'],
  commandsAtRoot,
  runTestsAtRoot,
  vocabulary: { tools: [{ starts: 'bats|shellspec', aim: 'test' }] },
  // A person runs or loads a script, and calls its functions at the prompt.
  usage: { loads: /./, calls: /./ },
  tests: { onlyNames: /\.bats$|[._-](test|spec)\.(ba)?sh$|(^|\/)test[-_][^/]*$/ },
};
