import { relativeTo } from '../../model/paths.js';
import { shellWord } from '../shared/commands.js';
import { classesOf, fill, type RunTests } from '../shared/run-tests.js';

export const runMavenTests: RunTests = ({ one, tests, own }) => {
  const classes = classesOf(tests);
  const command = one.command.replace('<module>', () =>
    shellWord(relativeTo(own.directory, one.directory) || '.'),
  );
  return classes && fill(command, '<Class>#<name>', classes.join(','));
};
