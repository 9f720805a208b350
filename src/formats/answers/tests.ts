// The tests of an `impact` answer, and what it may have missed.
import { shellWord } from '../../ecosystems/shared/commands.js';
import { counted, formatNumber } from '../../model/text.js';
import type { ImpactAnswer, TestCommand } from '../../queries/answers.js';
import { section } from './view.js';

/** As it is typed at the project's root. */
export const commandLine = ({ command, directory }: TestCommand): string =>
  directory ? `cd ${shellWord(directory)} && ${command}` : command;

export function testLines(whole: ImpactAnswer, { tests, testCommand }: ImpactAnswer): string[] {
  if (whole.tests.length === 0)
    return ['Tests: no import, name, route or commit points to one; a test may still reach it'];
  const more =
    whole.tests.length > tests.length
      ? ` (${tests.length} of ${formatNumber(whole.tests.length)} that may reach it)`
      : '';
  const lines = section(
    `Tests to run${more}`,
    tests.map(({ path, reason }) => (reason ? `${path}: ${reason}` : path)),
  );
  if (!testCommand) return lines;
  const isAll = tests.every(({ path }) => testCommand.tests.includes(path));
  return [...lines, `Run${isAll ? '' : ` ${testCommand.tests.length} of them`}: ${commandLine(testCommand)}`];
}

export function missLine({ files, changed }: ImpactAnswer): string[] {
  const others = files.filter(({ isSource = true }) => !isSource).length;
  const unseen = [
    files.length > others && 'uses by reflection or by a name in a string',
    files.length > others && 'tests that only start the program',
    changed &&
      others > 0 &&
      `the users and tests of ${counted(others, 'file that is', 'files that are')} not source`,
    changed?.deleted.length && 'uses of what was deleted that need no import',
  ].filter(Boolean);
  return unseen.length > 0 ? [`May be missed: ${unseen.join('; ')}.`] : [];
}
