// What the code that knows one ecosystem's commands is given, and gives back.
import type { Command, EntryPoint } from '../../model/dna.js';
import type { Package, Survey } from './survey.js';

export type Purpose = Command['purpose'];

/** A command for each purpose that has one. `<file>` and `<name>` stand for what the reader fills in. */
export type Recipes = Partial<Record<Purpose, string | false | undefined>>;

export interface Workbench {
  own: Package;
  survey: Survey;
  /** The packages of its ecosystem that hold it, nearest first. */
  parents: Package[];
  /** Itself, and those of its ecosystem below it. */
  members: Package[];
  /** The frameworks of any of `members`. */
  frameworks: string[];
  /** What its frameworks have of their own, to be put behind the ecosystem's launcher. */
  offered(): Recipes;
  /** Those in its folder. */
  entryPoints: EntryPoint[];
  /** Whether its folder has any of these files. */
  has(...names: string[]): boolean;
}

export type Toolchain = (bench: Workbench) => Command[];

export function commandsIn(directory: string, source: string, recipes: Recipes): Command[] {
  return Object.entries(recipes).flatMap(([purpose, command]) =>
    command ? [{ purpose: purpose as Purpose, command, directory, source }] : [],
  );
}

/** A path as one word of a shell command. */
export function shellWord(path: string): string {
  return /^[\w./@+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

/** The names that people give to scripts and targets, the most usual first. */
const TASK_NAMES: [Purpose, string[]][] = [
  ['build', ['build', 'compile', 'build:all', 'build:prod', 'build:production', 'bundle']],
  ['test', ['test', 'tests', 'test:unit', 'unit:test', 'unit:tests', 'unittest', 'test:all', 'test:ci']],
  [
    'lint',
    [
      'lint',
      'lint:check',
      'check:lint',
      'lint:all',
      'cs:check',
      'check:cs',
      'lint:js',
      'test:lint',
      'eslint',
      'phpcs',
      'flake8',
      'linting',
      'linters',
    ],
  ],
  [
    'typecheck',
    [
      'typecheck',
      'type:check',
      'check:types',
      'types:check',
      'test:typecheck',
      'test:types',
      'lint:types',
      'typecheck:all',
      'tsc',
      'mypy',
      'typing',
      'phpstan',
    ],
  ],
  [
    'format',
    [
      'format:fix',
      'format:write',
      'fmt:fix',
      'fix:format',
      'format',
      'fmt',
      'prettier:fix',
      'prettier:write',
      'prettier',
      'cs:fix',
      'fix:cs',
    ],
  ],
  ['dev', ['dev', 'start:dev', 'develop', 'start', 'serve', 'run', 'server']],
];

/** The purpose that a task's name usually has, and its place among the names for that purpose. */
export function usualTask(name: string): { purpose: Purpose; place: number } | undefined {
  const plain = name.replace(/[-_]/g, ':');
  const [purpose, usual = []] = TASK_NAMES.find(([, names]) => names.includes(plain)) ?? [];
  return purpose && { purpose, place: usual.indexOf(plain) };
}

/** The task for each purpose among those that a project defines. `type-check` and `type:check` are one name. */
export function tasksByPurpose(names: Iterable<string>): Partial<Record<Purpose, string>> {
  const written = new Map(Array.from(names, (name) => [name.replace(/[-_]/g, ':'), name]));
  return Object.fromEntries(
    TASK_NAMES.flatMap(([purpose, usual]) => {
      const task = usual.map((name) => written.get(name)).find((name) => name !== undefined);
      return task ? [[purpose, task]] : [];
    }),
  );
}

/** A command for each task that has a known purpose. */
export function runTasks(names: Iterable<string>, run: (task: string) => string): Recipes {
  return Object.fromEntries(
    Object.entries(tasksByPurpose(names)).map(([purpose, task]) => [purpose, run(task)]),
  );
}
