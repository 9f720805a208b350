import type { SourceFile } from '../../model/source-file.js';
import { argumentFor, fill, isAtHome, type RunTests, type TestRun } from '../shared/run-tests.js';
import { managerOf } from './manager.js';
import { scriptsOf } from './scripts.js';
import { mochaCall } from './test-runner.js';

/** What a test imports from its runner, and how a command starts that runner. */
const RUNNERS: [RegExp, RegExp][] = [
  [/^vitest$/, /\b(vitest|vp test|ng test)\b/],
  [/^@jest\/globals$/, /\b(jest|react-scripts|craco)\b/],
  [/^(@playwright\/test|playwright\/test)$/, /\bplaywright\b/],
  [/^bun:test$/, /\bbun test\b/],
  [/^node:test$/, /--test\b|\bborp\b/],
  [/^(jsr:)?@std\//, /\bdeno\b/],
];
/** Such tests have a runner or a config of their own. */
const APART = /(^|\/)(e2e|cypress|playwright|runtime-tests)\/|\.(cy|e2e|e2e-spec|test-d)\.|\.d\.ts$/;

function suits({ path, facts }: SourceFile, line: string): boolean {
  const needed = RUNNERS.find(([module]) => facts.imports.some(({ specifier }) => module.test(specifier)));
  if (/\bplaywright\b/.test(line)) return needed?.[1].test(line) ?? /e2e|playwright/.test(path);
  return !APART.test(path) && (needed?.[1].test(line) ?? true);
}

/** The command, with the script that it goes through. */
function lineOf({ one, survey }: TestRun): string {
  const scripts = scriptsOf(survey.documents.json(one.source));
  return [one.command, ...one.command.split(' ').flatMap((word) => scripts.get(word) ?? [])].join(' ');
}

export const runNodeTests: RunTests = (run) => {
  const { one, tests, own, survey } = run;
  if (!/^(npm|npx|pnpm|yarn|bunx?|node) /.test(one.command) || !isAtHome(run)) return undefined;
  const line = lineOf(run);
  if (!tests.every((test) => suits(test, line))) return undefined;
  const files = tests.map(({ path }) => argumentFor(path, one));
  if (!one.command.includes('--grep'))
    return fill(
      one.command,
      '<file>',
      files.join(one.command.includes('--include <file>') ? ' --include ' : ' '),
    );
  const mocha = mochaCall(scriptsOf(survey.documents.json(one.source)));
  return mocha && managerOf(own, survey).exec([mocha, ...files].join(' '));
};
