import type { Command } from '../../model/dna.js';
import { commandsIn } from '../shared/commands.js';
import { fileIn, type Survey } from '../shared/survey.js';

/** Automake always makes the target `check`, which does nothing unless one of these gives it work. */
const TESTS = /^(?:TESTS[ \t]*\+?=|check(?:-local)?[ \t]*:|AUTOMAKE_OPTIONS.*dejagnu)/m;

const hasTests = ({ tree, documents }: Survey): boolean =>
  tree.has('Makefile.am') &&
  tree.paths.some((path) => /\.(am|mk)$/.test(path) && TESTS.test(documents.text(path) ?? ''));

/** Autotools declares no package, so it is looked for at the root alone. */
export function autotoolsCommands(survey: Survey): Command[] {
  const source = fileIn(survey, '', 'configure.ac', 'configure.in');
  if (!source) return [];
  const generator = fileIn(survey, '', 'autogen.sh', 'bootstrap.sh', 'buildconf');
  const prepare = survey.tree.has('configure') ? '' : `${generator ? `./${generator}` : 'autoreconf -i'} && `;
  return commandsIn('', source, {
    build: `${prepare}./configure && make`,
    test: hasTests(survey) && 'make check',
  });
}
