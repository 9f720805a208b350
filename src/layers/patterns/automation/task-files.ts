// The tasks that a folder defines for a runner that serves any language: make, just, Task and mise; and for Melos.
import type { ManifestSource } from '../../../ecosystems/shared/manifest.js';
import { fileIn } from '../../../ecosystems/shared/survey.js';
import type { Task, TaskList } from '../../../ecosystems/shared/vocabulary.js';
import { entriesAt, listAt, stringAt, stringsAt, valueAt } from '../../../model/loose.js';
import { dirOf, joinPath, relativeTo } from '../../../model/paths.js';
import { readMakefile } from './makefile.js';

export const MISE_FILES = ['mise.toml', '.mise.toml', '.config/mise.toml', '.mise/config.toml'];
const TASKFILES = ['Taskfile', 'taskfile', 'Taskfile.dist'].flatMap((stem) => [
  `${stem}.yml`,
  `${stem}.yaml`,
]);
/** A recipe's name, its parameters and what it depends on, once quoted text is taken out. */
const JUST_RECIPE = /^@?([\w-]+)((?:[ \t][^:]*)?):(?!=)([^#]*)/;
const LONGEST_HEAD = 500;
/** Aliases can give every task of a Taskfile the same long list. */
const MOST_STEPS = 100;
const MOST_INCLUDES = 10;

/** Each step has a shell of its own, and may start with marks for the runner. */
const inTurn = (steps: string[]): string =>
  steps.map((step) => `(${step.replace(/^[@+-]+/, '')}\n)`).join('\n');

function list(starts: string[], source: string, tasks: Iterable<[string, Task]>): TaskList {
  return { starts, source, tasks: new Map(tasks), spell: (name) => `${starts[0]} ${name}` };
}

function fromMakefile(path: string, folder: string, { tree, documents }: ManifestSource): TaskList {
  const { rules, goal } = readMakefile(relativeTo(path, folder), (name) =>
    documents.text(joinPath(folder, name)),
  );
  const phony = rules.get('.PHONY')?.needs ?? [];
  // Make does nothing for a target that needs nothing and is there already, as the folder `test` often is.
  const isAlwaysMade = (name: string) => {
    const start = `${joinPath(folder, name)}/`;
    const isListed = phony.some((each) => each === name || each.includes('$'));
    return !/^(tests?|build)$/.test(name) || isListed || !tree.paths.some((each) => each.startsWith(start));
  };
  const tasks = [...rules]
    .filter(([name, { needs }]) => needs.length > 0 || isAlwaysMade(name))
    .map(([name, { needs, steps }]): [string, Task] => [name, { needs, script: inTurn(steps) }]);
  return { ...list(['make', 'gmake'], path, tasks), goal };
}

/** A recipe that needs an argument is left out. */
function fromJustfile(path: string, text: string): TaskList {
  const recipes = new Map<string, { needs: string[]; steps: string[] }>();
  let steps: string[] = [];
  for (const line of text.split(/\r?\n/)) {
    if (/^\s/.test(line)) steps.push(line.trim());
    else if (line) {
      steps = [];
      const head = line.slice(0, LONGEST_HEAD).replace(/"[^"]*"|'[^']*'/g, '_');
      const [, name, parameters = '', needs = ''] = JUST_RECIPE.exec(head) ?? [];
      const words = parameters.replace(/ *= */g, '=').match(/\S+/g) ?? [];
      if (name && words.every((word) => word.startsWith('*') || word.includes('=')))
        recipes.set(name, { needs: needs.match(/[\w-]+/g) ?? [], steps });
    }
  }
  const scriptOf = (lines: string[]) => (lines[0]?.startsWith('#!') ? lines.join('\n') : inTurn(lines));
  return list(
    ['just'],
    path,
    Array.from(recipes, ([name, recipe]) => [name, { needs: recipe.needs, script: scriptOf(recipe.steps) }]),
  );
}

const inFolder = (folder: string | undefined, script: string) =>
  folder && script ? `cd ${folder}\n${script}` : script;

function tasksOfTaskfile(document: unknown): [string, Task][] {
  const read = (task: unknown): Task => {
    const steps = listAt(valueAt(task, 'cmds') ?? valueAt(task, 'cmd') ?? task).slice(0, MOST_STEPS);
    const lines = steps.flatMap((step) => stringAt(step) ?? stringAt(step, 'cmd') ?? []);
    return {
      needs: [
        ...listAt(task, 'deps')
          .slice(0, MOST_STEPS)
          .flatMap((each) => stringAt(each) ?? stringAt(each, 'task') ?? []),
        ...steps.flatMap((step) => stringAt(step, 'task') ?? []),
      ],
      script: inFolder(stringAt(task, 'dir'), inTurn(lines)),
    };
  };
  const tasks = entriesAt(document, 'tasks').filter(
    ([, task]) => !valueAt(task, 'internal') && !valueAt(task, 'requires'),
  );
  return tasks.map(([name, task]) => [name, read(task)]);
}

/** The tasks of an included file are named after it, unless it is flattened. */
async function fromTaskfile(path: string, source: ManifestSource): Promise<TaskList> {
  const document = await source.documents.yaml(path);
  const tasks = tasksOfTaskfile(document);
  for (const [key, entry] of entriesAt(document, 'includes').slice(0, MOST_INCLUDES)) {
    const place = joinPath(dirOf(path), stringAt(entry) ?? stringAt(entry, 'taskfile') ?? '');
    const file = source.tree.has(place) ? place : fileIn(source, place, ...TASKFILES);
    if (!file || file === path || valueAt(entry, 'internal') || valueAt(entry, 'excludes')) continue;
    const prefix = valueAt(entry, 'flatten') ? '' : `${key}:`;
    for (const [name, { needs = [], script = '' }] of tasksOfTaskfile(await source.documents.yaml(file))) {
      const task = {
        needs: needs.map((each) => prefix + each),
        script: inFolder(stringAt(entry, 'dir'), script),
      };
      tasks.push([prefix + name, task]);
    }
  }
  return list(['task'], path, tasks);
}

function fromMise(path: string, document: unknown): TaskList {
  const read = (task: unknown): Task => ({
    needs: stringsAt(task, 'depends'),
    script: inFolder(
      stringAt(task, 'dir'),
      inTurn(stringsAt(valueAt(task, 'run') ?? valueAt(task, 'file') ?? task)),
    ),
  });
  return list(
    ['mise run', 'mise r', 'mise'],
    path,
    entriesAt(document, 'tasks').map(([name, task]) => [name, read(task)]),
  );
}

/** What `melos exec` runs in each package comes after its own options. */
const MELOS_EXEC = /^melos exec\b.*? -- [\\\s]*(["']?)(.*)\1\s*$/s;

/** Melos keeps its scripts in a file of its own, and from version 7 in the workspace's pubspec. */
async function fromMelos(folder: string, source: ManifestSource): Promise<TaskList[]> {
  const path = fileIn(source, folder, 'melos.yaml', 'pubspec.yaml');
  if (!path) return [];
  const document = await source.documents.yaml(path);
  const scripts = entriesAt(valueAt(document, 'melos') ?? document, 'scripts');
  const read = (task: unknown): Task => {
    const steps = stringsAt(
      valueAt(task, 'run') ??
        valueAt(task, 'exec', 'command') ??
        valueAt(task, 'exec') ??
        valueAt(task, 'steps') ??
        task,
    );
    const isTask = (step: string) => scripts.some(([name]) => name === step);
    return {
      needs: steps.filter(isTask),
      script: inTurn(steps.filter((step) => !isTask(step)).map((step) => step.replace(MELOS_EXEC, '$2'))),
    };
  };
  const isMelos = path.endsWith('melos.yaml') || valueAt(document, 'melos') !== undefined;
  const tasks = scripts.map(([name, task]): [string, Task] => [name, read(task)]);
  return isMelos ? [list(['melos run', 'melos'], path, tasks)] : [];
}

export async function readTaskFiles(folder: string, source: ManifestSource): Promise<TaskList[]> {
  const { documents } = source;
  const justfile = fileIn(source, folder, 'justfile', 'Justfile', '.justfile');
  const taskfile = fileIn(source, folder, ...TASKFILES);
  const mise = fileIn(source, folder, ...MISE_FILES);
  const makefile = fileIn(source, folder, 'GNUmakefile', 'makefile', 'Makefile');
  return [
    ...(justfile ? [fromJustfile(justfile, documents.text(justfile) ?? '')] : []),
    ...(taskfile ? [await fromTaskfile(taskfile, source)] : []),
    ...(mise ? [fromMise(mise, documents.toml(mise))] : []),
    ...(await fromMelos(folder, source)),
    ...(makefile ? [fromMakefile(makefile, folder, source)] : []),
  ];
}
