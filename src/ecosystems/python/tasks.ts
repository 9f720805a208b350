// The tasks that a Python package defines, for whichever runner.
import { entriesAt, stringAt, stringsAt } from '../../model/loose.js';
import { joinPath } from '../../model/paths.js';
import { captures } from '../../model/text.js';
import type { Workbench } from '../shared/commands.js';
import { fileIn } from '../shared/survey.js';
import { namedTasks, type TaskList } from '../shared/vocabulary.js';
import type { Tools } from './tools.js';

const NOX_SESSION =
  /^@(?:nox\.)?session(?![^\n]*\bname=)(?:\((?:[^()]|\([^()]*\))*\))?\s+(?:@[^\n]*\n\s*)*def (\w+)/gm;
const NAMED_NOX_SESSION = /^@(?:nox\.)?session\([^\n]*\bname=["']([\w-]+)["']/gm;
const INVOKE_TASK =
  /^@(?:invoke\.)?task(?![^\n]*\bname=)(?:\([^\n]*\))?\s+def (\w+)\(\w+(?:: *\w+)?(?:, *\w+(?:: *\w+)? *=[^,)]*)*\)/gm;

/** By custom these make an environment to work in, and start nothing. */
const ONLY_AN_ENVIRONMENT = /^(dev|venv)$/;

/** Tasks that run in the package's own environment. `prefix` starts a program there. */
export function scriptLists({ own }: Workbench, { table }: Tools, prefix: string): TaskList[] {
  const list = (starts: string[], runner: string, ...keys: string[]): TaskList => ({
    starts,
    source: own.path,
    tasks: new Map(
      entriesAt(table, ...keys).map(([name, task]) => [
        name,
        {
          script:
            stringAt(task, 'cmd') ?? stringAt(task, 'shell') ?? (stringsAt(task).join('\n') || undefined),
        },
      ]),
    ),
    spell: (name) => `${runner} ${name}`,
  });
  return [
    list(['hatch run'], 'hatch run', 'hatch', 'envs', 'default', 'scripts'),
    list(['pdm run', 'pdm'], 'pdm run', 'pdm', 'scripts'),
    list(['poe'], `${prefix}poe`, 'poe', 'tasks'),
  ];
}

export const sessionRunner = (name: string, tools: Tools, prefix: string): string =>
  (tools.isInstalled(name) ? prefix : '') + name;

/** Invoke's tasks that need no argument. `tasks.py` is a common name, so they count only where CI or a guide runs them. */
export function invokeList({ own, survey }: Workbench, tools: Tools, prefix: string): TaskList {
  const source = joinPath(own.directory, 'tasks.py');
  const names = captures(survey.documents.text(source) ?? '', INVOKE_TASK);
  return {
    starts: ['invoke', 'inv'],
    source,
    tasks: namedTasks(names.map((name) => name.replaceAll('_', '-'))),
    spell: (name) => `${sessionRunner('invoke', tools, prefix)} ${name}`,
  };
}

/** Tasks of tox and nox, which make environments of their own. */
export function sessionLists({ own, survey }: Workbench, tools: Tools, prefix: string): TaskList[] {
  // Named for formatting, it would be taken to format.
  const onlyChecks = (section: string) =>
    /:(format|fmt)$/.test(section) &&
    /--(check|diff)\b/.test(tools.sections.get(section)?.get('commands') ?? '');
  const noxfile = joinPath(own.directory, 'noxfile.py');
  return [
    {
      starts: ['tox -e', 'tox run -e', 'tox r -e'],
      source: fileIn(survey, own.directory, 'tox.ini', 'tox.toml') ?? own.path,
      tasks: namedTasks(
        [
          ...entriesAt(tools.table, 'tox', 'env').map(([name]) => name),
          ...[...tools.sections.keys()]
            .filter((name) => !onlyChecks(name))
            .flatMap((name) => /^testenv:([\w-]+)$/.exec(name)?.[1] ?? []),
        ].filter((name) => !ONLY_AN_ENVIRONMENT.test(name)),
      ),
      spell: (name) => `${sessionRunner('tox', tools, prefix)} -e ${name}`,
    },
    {
      starts: ['nox -s', 'nox --session', 'nox -e'],
      source: noxfile,
      tasks: namedTasks(
        [NOX_SESSION, NAMED_NOX_SESSION].flatMap((each) =>
          captures(survey.documents.text(noxfile) ?? '', each),
        ),
      ),
      spell: (name) => `${sessionRunner('nox', tools, prefix)} -s ${name}`,
    },
  ];
}
