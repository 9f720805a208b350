import type { EntryPoint } from '../../model/dna.js';
import { captures } from '../../model/text.js';
import { commandsIn, runTasks, type Toolchain } from '../shared/commands.js';
import { dependsOn } from '../shared/survey.js';
import { functionsNamed, mixCode } from './manifest.js';

const ALIAS = /(?:^|[[,])\s*"?([\w.]+)"?:\s*["[&]/gm;

export const mixCommands: Toolchain = ({ own, survey, parents, members, entryPoints, has, offered }) => {
  // An umbrella runs every task in each of its applications.
  if (parents.some(({ isWorkspaceRoot }) => isWorkspaceRoot)) return [];
  const aliases = captures(functionsNamed(mixCode(own.path, survey), /^aliases$/), ALIAS);
  const uses = (name: string) => members.some((each) => dependsOn(each, name));
  const hasTests = members.some(({ files }) => files.some(({ path }) => path.endsWith('_test.exs')));
  const starts = (wanted: EntryPoint['kind']) =>
    entryPoints.some(({ kind, path }) => kind === wanted && path.endsWith('.ex'));
  return commandsIn(own.directory, own.path, {
    install: aliases.includes('setup') ? 'mix setup' : 'mix deps.get',
    build: starts('command') ? 'mix escript.build' : 'mix compile',
    test: hasTests && 'mix test',
    'test-one': hasTests && 'mix test <file>:<line>',
    lint: uses('credo') && 'mix credo',
    typecheck: uses('dialyxir') && 'mix dialyzer',
    format: has('.formatter.exs') && 'mix format',
    dev: starts('application') && (offered().dev || 'iex -S mix'),
    ...runTasks(aliases, (name) => `mix ${name}`),
  });
};
