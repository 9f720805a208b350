import { listAt, valueAt } from '../../model/loose.js';
import { dirOf, joinPath } from '../../model/paths.js';
import { commandsIn, runTasks, type Toolchain, tasksByPurpose, type Workbench } from '../shared/commands.js';
import { dependsOn, scriptNames } from '../shared/survey.js';
import { managerOf } from './manager.js';
import { scriptsOf } from './scripts.js';
import { oneTest } from './test-runner.js';

const TYPE_CHECKER =
  /^(?:svelte-kit sync && )?(?:(?:vue-)?tsc|tsgo)\b[^&]*--noEmit[^&]*$|\b(?:svelte-check|astro check)\b/;
const LINTER = /^(eslint|biome (check|lint)|oxlint|xo|standard|next lint)\b(?!.*--(fix|write))/;

/** The compiler's own check, where it is sure to cover the package. */
function compilerCheck({ own, survey }: Workbench, scripts: ReadonlyMap<string, string>): string | undefined {
  const config = survey.documents.json(joinPath(own.directory, 'tsconfig.json'));
  const languages = new Set(own.production.map(({ language }) => language));
  const isTypeScript = own.production.some(
    ({ language, path }) => language === 'typescript' && !/\.d\.[cm]?ts$/.test(path),
  );
  const isCovered = isTypeScript && !languages.has('vue') && !languages.has('svelte') && !own.isWorkspaceRoot;
  if (!config || !isCovered || !dependsOn(own, 'typescript')) return undefined;
  // A config that only refers to others checks nothing unless it is built.
  const hasOwnFiles =
    valueAt(config, 'files') === undefined ||
    listAt(config, 'files').length + listAt(config, 'include').length > 0;
  if (hasOwnFiles) return 'tsc --noEmit';
  return [...scripts.values()].some((line) => /\btsc (-b|--build)( &&|$)/.test(line)) ? 'tsc -b' : undefined;
}

export const npmCommands: Toolchain = (bench) => {
  const { own, survey, parents, has } = bench;
  const manager = managerOf(own, survey);
  const scripts = scriptsOf(survey.documents.json(own.path));
  // Such a file only gives a subfolder of its parent an entry point.
  if (parents.length > 0 && scripts.size === 0) return [];
  const scriptThat = (pattern: RegExp) => {
    const [name] =
      [...scripts].find(([key, line]) => pattern.test(line) && !/watch|fix|^(pre|post)/.test(key)) ?? [];
    return name && manager.run(name);
  };
  const exec = (command: string | false | undefined) => (command ? manager.exec(command) : undefined);
  const isHardhat = has(...scriptNames('hardhat.config'));
  const named = runTasks(scripts.keys(), manager.run);
  const single =
    oneTest(tasksByPurpose(scripts.keys()).test, scripts, manager, own) ??
    exec(isHardhat && 'hardhat test <file>');
  const workspace = parents.find((parent) => parent.isWorkspaceRoot);
  const isMember = workspace && !(dirOf(manager.source) === own.directory && manager.source !== own.path);
  const home = isMember ? workspace.directory : own.directory;
  return [
    ...commandsIn(home, manager.source, { install: manager.install(home) }),
    ...commandsIn(own.directory, own.path, {
      ...named,
      build: named.build || exec(isHardhat && 'hardhat compile'),
      test: named.test || single?.replace(' <file>', ''),
      'test-one': single,
      lint: named.lint || scriptThat(LINTER),
      typecheck: named.typecheck || scriptThat(TYPE_CHECKER) || exec(compilerCheck(bench, scripts)),
    }),
  ];
};
