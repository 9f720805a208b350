// From a project's command for one test to one that runs a few files of tests.
import { unique } from '../../model/collections.js';
import type { Command } from '../../model/dna.js';
import { relativeTo, stemOf } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import { shellWord } from './commands.js';
import type { Package, Survey } from './survey.js';

export interface TestRun {
  /** The project's command for one test, with its placeholders. It may be another ecosystem's. */
  one: Command;
  /** The most wanted first; all of them belong to `own`. */
  tests: SourceFile[];
  own: Package;
  survey: Survey;
}

/** Nothing unless the command is sure to run all of the tests. */
export type RunTests = (run: TestRun) => string | undefined;

/** For a tool that runs tests of no package. */
export type RunLooseTests = (run: Pick<TestRun, 'one' | 'tests'>) => string | undefined;

/** A path as an argument of the command, which no runner can take for an option. */
export function argumentFor(path: string, { directory }: Command): string {
  const local = relativeTo(path, directory);
  return shellWord(local.startsWith('-') ? `./${local}` : local);
}

/** Nothing where the command lacks the placeholder, or has others left. */
export function fill(command: string, placeholder: string | RegExp, text: string): string | undefined {
  const filled = command.replace(placeholder, () => text);
  return filled === command || /<\w+>/.test(filled) ? undefined : filled;
}

/** For a runner that takes a list of files in the place of `placeholder`. */
export const byFiles =
  (runner: RegExp, placeholder: string): RunLooseTests =>
  ({ one, tests }) =>
    runner.test(one.command)
      ? fill(one.command, placeholder, tests.map(({ path }) => argumentFor(path, one)).join(' '))
      : undefined;

/** The class of each test, for a runner that selects by name; nothing if a file has none that is called like it. */
export function classesOf(tests: readonly SourceFile[]): string[] | undefined {
  const names = tests.flatMap(({ path, facts }) => {
    const name = stemOf(path);
    return /^\w+$/.test(name) && facts.symbols.some((symbol) => symbol.name === name) ? name : [];
  });
  return names.length === tests.length ? unique(names) : undefined;
}

/** Whether the command is the package's own, or that of the workspace around it. */
export const isAtHome = ({ one, own, survey }: TestRun): boolean =>
  own.directory === one.directory ||
  survey.packages.some(
    ({ directory, ecosystem, isWorkspaceRoot }) =>
      directory === one.directory && ecosystem === own.ecosystem && isWorkspaceRoot,
  );
