// Tasks that a project defines for itself, in a Makefile, a justfile or a Taskfile.
import { commandsIn, type Recipes, runTasks } from '../../../ecosystems/shared/commands.js';
import { fileIn, type Survey } from '../../../ecosystems/shared/survey.js';
import type { Command } from '../../../model/dna.js';
import { entriesAt } from '../../../model/loose.js';
import { joinPath } from '../../../model/paths.js';
import { captures } from '../../../model/text.js';

/** Task → the text of its steps. */
type Tasks = Map<string, string>;

const MAKE_RULE = /^([\w./-][\w./ -]*?) *::?(?![=:])(?![^#;\n]*=)(.*(?:\r?\n(?:\t.*|#.*))*)/gm;
/** A recipe that needs an argument is left out. */
const JUST_RECIPE =
  /^@?([\w-]+)(?: +(?:\*\$?\w+|[+$]?\w+ *= *(?:"[^"]*"|'[^']*'|[^\s"':]+)))* *:(?!=)(.*(?:\r?\n[ \t]+.*)*)/gm;
/** `make install` as often copies the built program into the system. */
const FETCHES_DEPENDENCIES =
  /\b(?:(?:pip3?|npm|pnpm|yarn|bun|bundle|composer|poetry|pdm|pipenv|forge) (?:install|ci)|uv (?:sync|pip)|go mod download)\b/;
const COMPILES = /\$[({](?:CC|CXX|MAKE)[)}]|\b(?:gcc|g\+\+|clang|cc) /;

function tasksIn(text: string, rule: RegExp): Tasks {
  return new Map(
    [...text.matchAll(rule)].flatMap(([, names = '', steps = '']) =>
      names.split(/ +/).map((name) => [name, steps] as const),
    ),
  );
}

function recipesOf(tasks: Tasks, runner: string): Recipes {
  const install = ['install', 'setup', 'deps', 'install-dev', 'dev-install', 'bootstrap', 'init'].find(
    (name) => FETCHES_DEPENDENCIES.test(tasks.get(name) ?? ''),
  );
  // `dev` may set up an environment as well as start the program.
  const names = [...tasks]
    .filter(([, steps]) => !FETCHES_DEPENDENCIES.test(steps) || steps.trim().includes('\n'))
    .map(([name]) => name);
  const recipes = runTasks(names, (name) => `${runner} ${name}`);
  const setsUp = FETCHES_DEPENDENCIES.test(tasks.get(String(recipes.dev).slice(runner.length + 1)) ?? '');
  return { install: install && `${runner} ${install}`, ...recipes, ...(setsUp && { dev: undefined }) };
}

function fromMakefile(path: string, folder: string, survey: Survey): Recipes {
  const own = survey.documents.text(path) ?? '';
  const included = captures(own, /^-?include +([\w./-]+)\s*$/gm).map((name) =>
    survey.documents.text(joinPath(folder, name)),
  );
  const text = [own, ...included].join('\n');
  const tasks = tasksIn(text, MAKE_RULE);
  // A rule that only makes the folder `build` builds nothing.
  if (/^\s*@?mkdir .*$/.test(tasks.get('build') ?? '')) tasks.delete('build');
  const recipes = recipesOf(tasks, 'make');
  const isBuild =
    COMPILES.test(text) &&
    survey.production.some(
      ({ language, path: file }) => (language === 'c' || language === 'cpp') && file.startsWith(folder),
    );
  if (!isBuild) return recipes;
  return {
    ...recipes,
    build: recipes.build ?? 'make',
    test: recipes.test ?? (tasks.has('check') && 'make check'),
  };
}

export async function taskRunners(folder: string, survey: Survey): Promise<Command[]> {
  const { documents } = survey;
  const makefile = fileIn(survey, folder, 'GNUmakefile', 'makefile', 'Makefile');
  const justfile = fileIn(survey, folder, 'justfile', 'Justfile', '.justfile');
  const taskfile = fileIn(
    survey,
    folder,
    'Taskfile.yml',
    'Taskfile.yaml',
    'taskfile.yml',
    'taskfile.yaml',
    'Taskfile.dist.yml',
  );
  const tasks = taskfile ? entriesAt(await documents.yaml(taskfile), 'tasks') : [];
  const steps = (task: unknown) =>
    typeof task === 'string'
      ? task
      : entriesAt(task)
          .flatMap(([, value]) => [value].flat().filter((each) => typeof each === 'string'))
          .join('\n');
  return [
    ...(justfile
      ? commandsIn(folder, justfile, recipesOf(tasksIn(documents.text(justfile) ?? '', JUST_RECIPE), 'just'))
      : []),
    ...(taskfile
      ? commandsIn(
          folder,
          taskfile,
          recipesOf(new Map(tasks.map(([name, task]) => [name, steps(task)])), 'task'),
        )
      : []),
    ...(makefile ? commandsIn(folder, makefile, fromMakefile(makefile, folder, survey)) : []),
  ];
}

/** Scripts that are named for their purpose, such as `scripts/test.sh`. */
export function namedScripts(folder: string, survey: Survey): Command[] {
  return (['build', 'test', 'lint', 'format'] as const).flatMap((purpose) =>
    ['script', 'scripts']
      .flatMap((place) => [`${place}/${purpose}`, `${place}/${purpose}.sh`])
      .filter((name) => survey.tree.has(joinPath(folder, name)))
      .map((name) => ({
        purpose,
        command: name.endsWith('.sh') ? `bash ${name}` : name,
        directory: folder,
        source: joinPath(folder, name),
      })),
  );
}
