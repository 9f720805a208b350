import { entriesAt, stringAt } from '../../model/loose.js';
import { commandsIn, runTasks, type Toolchain } from '../shared/commands.js';
import { isNotice } from '../shared/notice.js';

export const denoCommands: Toolchain = ({ own, survey, has }) => {
  const json = survey.documents.json(own.path);
  const named = runTasks(
    entriesAt(json, 'tasks')
      .filter(([, task]) => typeof task !== 'string' || !isNotice(task))
      .map(([name]) => name),
    (task) => `deno task ${task}`,
  );
  // Beside a package.json, it is there to publish to JSR.
  if (has('package.json') && !has('deno.lock')) return commandsIn(own.directory, own.path, named);
  const permissions =
    stringAt(json, 'tasks', 'test')?.match(/(?<=\s)(?:-A|--(?:allow|unstable)-[\w-]+)(?=\s|$)/g) ?? [];
  return commandsIn(own.directory, own.path, {
    install: 'deno install',
    test: 'deno test',
    'test-one': ['deno test', ...permissions, '<file>'].join(' '),
    lint: 'deno lint',
    format: 'deno fmt',
    ...named,
  });
};
