import { argumentFor, classesOf, fill, type RunTests } from '../shared/run-tests.js';

/** Before version 10, PHPUnit takes one path and ignores the rest, so several are chosen by name. */
export const runPhpTests: RunTests = ({ one, tests }) => {
  const [first] = tests;
  if (!first || !/phpunit|pest|artisan/.test(one.command)) return undefined;
  if (tests.length === 1) return fill(one.command, '--filter <name>', argumentFor(first.path, one));
  const classes = classesOf(tests);
  return classes && fill(one.command, '<name>', `'${classes.join('|')}'`);
};
