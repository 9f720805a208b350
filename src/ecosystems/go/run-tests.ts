import { unique } from '../../model/collections.js';
import { dirOf, relativeTo } from '../../model/paths.js';
import { shellWord } from '../shared/commands.js';
import { fill, type RunTests } from '../shared/run-tests.js';

/** Go runs packages, and leaves out a file with a build constraint unless it is told its tags. */
export const runGoTests: RunTests = ({ one, tests, own }) => {
  if (
    own.directory !== one.directory ||
    tests.some(({ facts }) => facts.constraint && !/^![\w.]+$/.test(facts.constraint))
  )
    return undefined;
  const folders = unique(tests.map(({ path }) => dirOf(relativeTo(path, own.directory))));
  const packages = folders.map((folder) => shellWord(folder ? `./${folder}` : '.'));
  return fill(one.command, /\.\/<package>.*/, packages.join(' '));
};
