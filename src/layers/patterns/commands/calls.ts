// Tells what a line of shell starts: a tool of some ecosystem, or a task or a script of the project.
import { ECOSYSTEMS } from '../../../ecosystems/registry.js';
import type { Workbench } from '../../../ecosystems/shared/commands.js';
import type { Survey } from '../../../ecosystems/shared/survey.js';
import type { Phrase, Tool } from '../../../ecosystems/shared/vocabulary.js';
import { groupBy, lazy } from '../../../model/collections.js';
import { baseOf, joinPath, stemOf } from '../../../model/paths.js';
import { enter, type ShellLine } from '../automation/shell.js';
import type { HomeList, Homes } from './homes.js';
import { sortArguments } from './options.js';

export interface ToolCall {
  kind: 'tool';
  directory: string;
  ecosystem: string;
  tool: Tool;
  name: string;
  /** The words up to its arguments, with the launchers that are kept. */
  head: string[];
  arguments: string[];
  /** Nothing is set for it, and it is started in a way that we know. */
  isPlain: boolean;
}

export interface TaskCall {
  kind: 'task';
  directory: string;
  name: string;
  command: string;
  /** The file that defines it, or is it. */
  source: string;
  /** None for a script. */
  list?: HomeList;
  /** Nothing is set for it or passed to it. */
  isPlain: boolean;
}

export type Call = ToolCall | TaskCall;

export interface Scene {
  survey: Survey;
  homes: Homes;
  benches: Workbench[];
}

const SHELLS: Phrase = { starts: 'bash|sh|zsh', keeps: '', drops: '-e -x -ex' };
const RUNNER_NOISE: Phrase = {
  starts: '',
  drops: '-s --silent -j= -j* -k --no-print-directory --if-present',
};
const CHANGES_FOLDER = /^(?:-C|--prefix|--cwd|--dir|--directory)$/;
/** As in `uv run coverage run -m pytest`. */
const MOST_LAUNCHERS = 3;

/** Each way to start one of `phrases`, by its program. */
function byProgram<T extends { phrase: Phrase }>(rows: T[]): Map<string, (T & { words: string[] })[]> {
  const ways = rows.flatMap((row) =>
    row.phrase.starts.split('|').map((way) => ({ ...row, words: way.split(' ') })),
  );
  return groupBy(ways, ({ words }) => words[0] ?? '');
}

const tools = lazy(() =>
  byProgram(
    ECOSYSTEMS.flatMap(({ id, vocabulary }) => vocabulary?.tools.map((phrase) => ({ id, phrase })) ?? []),
  ),
);
const launchers = lazy(() =>
  byProgram(
    [SHELLS, ...ECOSYSTEMS.flatMap(({ vocabulary }) => vocabulary?.launchers ?? [])].map((phrase) => ({
      phrase,
    })),
  ),
);

/** A variable such as `$(GO)` or `$(VENV_PIP)` is taken for the program that it is named after. */
function programOf(word: string): string {
  const name = baseOf(word);
  if (!name.includes('$')) return name.replace(/(?<=.)@.*/, '');
  const variable = /^\$[({]?(\w+)[)}]?$/.exec(name)?.[1];
  return (
    variable
      ?.toLowerCase()
      .replace(/^v?env_|_(bin|cmd|exe)$/, '')
      .replaceAll('_', '-') ?? name.replace(/^\$[({]\w+[)}]/, '')
  );
}

const goesOn = (words: string[], phrase: string[]): boolean =>
  phrase.every((word, at) => at === 0 || words[at] === word);

/** A guide names many files, and only one that starts with `#!` can be run by its name. */
function isProgram(path: string, { tree }: Survey): boolean {
  const result = tree.read(path, '#!'.length);
  return result.status === 'too-large' && result.head.toString().startsWith('#!');
}

export function taskCall(list: HomeList, name: string, isPlain = true): TaskCall {
  const { directory, source } = list;
  return { kind: 'task', directory, name, command: list.spell(name), source, list, isPlain };
}

function tasksCalled(words: string[], program: string, lists: HomeList[], isPlain: boolean): TaskCall[] {
  for (const list of lists) {
    for (const start of list.starts.filter((each) => each.startsWith(program))) {
      const phrase = start.split(' ');
      if (phrase[0] !== program || !goesOn(words, phrase)) continue;
      const { rest } = sortArguments(words.slice(phrase.length), RUNNER_NOISE);
      if (rest.length === 0 && list.goal) return [{ ...taskCall(list, list.goal, isPlain), command: start }];
      const end = rest.findIndex((word) => !list.tasks.has(word));
      const names = end < 0 ? rest : rest.slice(0, end);
      if (names.length > 0) return names.map((name) => taskCall(list, name, isPlain && end < 0));
    }
  }
  return [];
}

/** Nothing for a line that starts what the repository does not have, or what we do not know. */
export function callsIn(line: ShellLine, { survey, homes }: Scene): Call[] {
  let { words, directory } = line;
  if (CHANGES_FOLDER.test(words[1] ?? '')) {
    directory = enter(directory, words[2]);
    words = words.toSpliced(1, 2);
  }
  if (directory === undefined) return [];
  const launch: string[] = [];
  let isPlain = !line.hasSettings;
  for (let peeled = 0; peeled <= MOST_LAUNCHERS; peeled++) {
    const [first = ''] = words;
    const name = programOf(first);
    isPlain &&= /^[\w./-]+$/.test(first) && !/^\/|\.\./.test(first);
    for (const { id, phrase: tool, words: phrase } of tools().get(name) ?? []) {
      const rest = words.slice(phrase.length);
      if (!goesOn(words, phrase) || tool.when?.test(rest.join(' ')) === false) continue;
      const head = [...launch, ...words.slice(0, phrase.length)];
      return [{ kind: 'tool', directory, ecosystem: id, tool, name, head, arguments: rest, isPlain }];
    }
    const tasks = tasksCalled(words, name, homes.get(directory)?.lists ?? [], isPlain);
    if (tasks.length > 0) return tasks;
    const source = joinPath(directory, first);
    if (
      survey.tree.has(source) &&
      (launch.length > 0 || (first.includes('/') && isProgram(source, survey)))
    ) {
      const command = [...launch, first].join(' ');
      return [
        {
          kind: 'task',
          directory,
          name: stemOf(source),
          command,
          source,
          isPlain: isPlain && words.length === 1,
        },
      ];
    }
    const launcher = launchers()
      .get(name)
      ?.find((each) => goesOn(words, each.words));
    if (!launcher) break;
    const { kept, rest } = sortArguments(words.slice(launcher.words.length), launcher.phrase);
    if (launcher.phrase.keeps !== undefined) launch.push(...launcher.words, ...kept);
    words = rest;
  }
  return [];
}
