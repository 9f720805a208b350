import { argumentFor, fill, type RunTests } from '../shared/run-tests.js';

export const runRubyTests: RunTests = ({ one, tests }) => {
  const isRspec = one.command.includes('rspec ');
  if (
    !/\b(rspec|rails|ruby) /.test(one.command) ||
    tests.some(({ path }) => path.endsWith('_spec.rb') !== isRspec)
  )
    return undefined;
  // Ruby itself runs one file, and passes it the rest as arguments.
  if (one.command.includes('ruby -I') && tests.length > 1) return undefined;
  return fill(one.command, /<file>(:<line>)?/, tests.map(({ path }) => argumentFor(path, one)).join(' '));
};
