import { valueAt } from '../../model/loose.js';
import { commandsIn, type Recipes, runTasks, type Toolchain, type Workbench } from '../shared/commands.js';
import { fileAbove } from '../shared/survey.js';
import type { TaskList } from '../shared/vocabulary.js';
import { environmentOf } from './environment.js';
import { scriptLists, sessionLists, sessionRunner } from './tasks.js';
import { checking, type Tools, testing, toolsOf } from './tools.js';

const byPurpose = (lists: TaskList[]): Recipes =>
  Object.assign({}, ...lists.map(({ tasks, spell }) => runTasks(tasks.keys(), spell)));

function sessions(bench: Workbench, tools: Tools, prefix: string): Recipes {
  const hasTox = tools.sections.has('testenv') || valueAt(tools.table, 'tox') !== undefined;
  const lists = sessionLists(bench, tools, prefix);
  return {
    test: hasTox && sessionRunner('tox', tools, prefix),
    // In other runners, a task of this name may build style sheets.
    lint: lists.find(({ tasks }) => tasks.has('style'))?.spell('style'),
    ...byPurpose(lists),
    dev: undefined,
  };
}

export const pythonCommands: Toolchain = (bench) => {
  const { own, survey } = bench;
  // A list of requirements in a folder of a package is for deploying that part, and makes it no project.
  const isPart = bench.parents.some(({ name }) => name) && own.path.endsWith('.txt');
  if (isPart && !own.files.some(({ category }) => category === 'test')) return [];
  const { source, install, prefix } = environmentOf(bench);
  const installing = commandsIn(own.directory, source, { install });
  const tools = toolsOf(bench);
  // The root of a workspace leaves testing to its members, unless it sets that up itself.
  if (
    own.members?.length &&
    !tools.isConfigured('pytest') &&
    own.production.length * 2 < survey.production.length
  )
    return installing;

  const isolated = sessions(bench, tools, prefix);
  const listed = checking(bench, tools, tools.isInstalled);
  // A tool that is configured and not listed is missing from a managed environment.
  const configured = prefix === '' ? checking(bench, tools, tools.isConfigured) : {};
  const tasks = byPurpose(scriptLists(bench, tools, prefix));
  const hooks = fileAbove(survey, own.directory, '.pre-commit-config.yaml');
  const inside = (command: Recipes['test']) => command && prefix + command;
  const check = (purpose: 'lint' | 'typecheck' | 'format') =>
    tasks[purpose] || inside(listed[purpose]) || isolated[purpose] || configured[purpose];
  const tests = testing(bench, tools);
  return [
    ...installing,
    ...commandsIn(own.directory, own.path, {
      build: tasks.build,
      test: tasks.test || inside(tests.test),
      'test-one': inside(tests['test-one']),
      lint:
        check('lint') ||
        (hooks && `${tools.isInstalled('pre-commit') ? prefix : ''}pre-commit run --all-files`),
      typecheck: check('typecheck'),
      format: check('format'),
      dev: tasks.dev || inside(bench.offered().dev),
    }),
    ...commandsIn(own.directory, own.path, { test: isolated.test }),
  ];
};
