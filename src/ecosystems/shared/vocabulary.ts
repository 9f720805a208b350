// How an ecosystem's commands are told apart in a line of CI, of a guide or of a task.
import type { Purpose, Workbench } from './commands.js';
import type { Survey } from './survey.js';

/** What a line is run for. */
export type Aim = Exclude<Purpose, 'test-one'> | 'generate' | 'check-format';

/**
 * Options are listed with spaces between them. `--tags=` takes a value, and `-Dskip*` stands for all that start so.
 * A line with an option in neither list is some special run, and is never given as the project's command.
 */
export interface Phrase {
  /** Its first words, with `|` between the ways to write them. A program is named without its folder. */
  starts: string;
  /** The options and words that belong in the command. */
  keeps?: string;
  /** Those that only serve CI, such as reports and coverage. */
  drops?: string;
}

/** One without `keeps` only shows what a task is for, as its lines do not work alone or are no better than ours. */
export interface Tool extends Phrase {
  aim: Aim;
  /** What the rest of the line must match. */
  when?: RegExp;
  /** What narrows the same line to one test. */
  one?: string;
  /** The same where the line has to be rewritten; none where the toolchain's own command for one test will do. */
  narrow?(line: string): string | undefined;
  /** For a check of the format that the toolchain's own formatter would not pass: the line that makes it pass. */
  fix?: string;
}

export interface Task {
  /** As a shell would read it; none where it is written in another language. */
  script?: string;
  /** Other tasks of its list that it runs. */
  needs?: string[];
}

export interface TaskList {
  /** What can stand before a task's name. */
  starts: string[];
  source: string;
  tasks: Map<string, Task>;
  /** The one that runs when none is named. */
  goal?: string;
  spell(name: string): string;
}

export interface Vocabulary {
  /** The first that fits a line is taken. */
  tools: readonly Tool[];
  /** What starts a tool or a script. One without `keeps` is left out, and `launch` has the say. */
  launchers?: readonly Phrase[];
  /** A tool's line as it is typed in this package; none where the package does not have the tool. */
  launch?(line: string, tool: string, bench: Workbench): string | undefined;
  /** Steps that no longer work with today's tools, or that make a release. A task that has one is not given. */
  unfit?: RegExp;
  tasks?(bench: Workbench): TaskList[];
  /** For a runner that belongs to no package. */
  tasksAtRoot?(survey: Survey): TaskList[];
}

/** Of tasks that are known by their names alone. */
export const namedTasks = (names: string[]): Map<string, Task> => new Map(names.map((name) => [name, {}]));
