import type { Command } from '../../model/dna.js';
import { commandsIn } from '../shared/commands.js';
import { fileIn, type Survey } from '../shared/survey.js';

/** Autotools declares no package, so it is looked for at the root alone. */
export function autotoolsCommands(survey: Survey): Command[] {
  const source = fileIn(survey, '', 'configure.ac', 'configure.in');
  if (!source) return [];
  const generator = fileIn(survey, '', 'autogen.sh', 'bootstrap.sh', 'buildconf');
  const prepare = survey.tree.has('configure') ? '' : `${generator ? `./${generator}` : 'autoreconf -i'} && `;
  return commandsIn('', source, {
    build: `${prepare}./configure && make`,
    test: survey.tree.has('Makefile.am') && 'make check',
  });
}
