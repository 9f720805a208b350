// The commands that write a project's generated code again.
import { ecosystemOf } from '../../../ecosystems/registry.js';
import { groupBy } from '../../../model/collections.js';
import type { Generator } from '../../../model/dna.js';
import { wordSet } from '../../../model/text.js';
import { type TaskCall, taskCall } from './calls.js';
import type { Evidence } from './candidates.js';
import { isBroken, isIdle } from './effects.js';
import type { Home } from './homes.js';
import { isForOccasion, wordsIn } from './task-purpose.js';
import { commandFor } from './tool-lines.js';

const GENERATES = wordSet('generate gen codegen regen regenerate');
/** The task that runs all the others. */
const UMBRELLA = /^(?:re|code)?gen(?:erate)?(?:[-_:](?:all|code))?$/;
/** Named so, a task generates code if its steps do. */
const MAY_GENERATE = wordSet('proto protos protobuf grpc mocks mock sqlc openapi swagger graphql prisma');
/** What is made once, or only checked, or is no part of the code. */
const OTHER_OUTPUT =
  wordSet(`check verify validate test pre post install tools deps new migration migrations migrate db
  changelog authors contributors notes key keys cert certs secret secrets token password report data seed sitemap readme license licenses playwright`);
const MOST_PER_FOLDER = 3;

function generates(call: TaskCall, evidence: Evidence): boolean {
  const words = wordsIn(call.name);
  const isNamedSo = words.some((word) => GENERATES.has(word));
  if (!(isNamedSo || words.some((word) => MAY_GENERATE.has(word))) || !/^[\w:.-]+$/.test(call.name))
    return false;
  if (isForOccasion(call.name) || words.some((word) => OTHER_OUTPUT.has(word)) || isIdle(call)) return false;
  if (isBroken(call, evidence)) return false;
  const aims = evidence.effectsOf(call).map(({ aim }) => aim);
  // The `generate` of a site's framework is its build.
  return (
    aims.includes('generate') ||
    (isNamedSo && !(aims.length > 0 && call.list?.ecosystem && aims.every((aim) => aim === 'build')))
  );
}

function inHome({ directory, lists, benches }: Home, evidence: Evidence): Generator[] {
  const seen = evidence.sightings.filter(({ call }) => call.directory === directory && call.isPlain);
  const tasks = [
    ...seen.flatMap(({ call }) => (call.kind === 'task' ? [call] : [])),
    ...lists.flatMap((list) =>
      list.isOffered || list.ecosystem ? Array.from(list.tasks.keys(), (name) => taskCall(list, name)) : [],
    ),
  ].filter((call) => generates(call, evidence));
  const umbrella = tasks.find(({ name }) => UMBRELLA.test(name));
  const own = umbrella ? [umbrella] : tasks;
  const covered = new Set(
    own.flatMap(evidence.effectsOf).map(({ aim, ecosystem }) => aim === 'generate' && ecosystem),
  );
  const lines = seen.flatMap(({ call, source }) => {
    const isWanted = call.kind === 'tool' && call.tool.aim === 'generate' && !covered.has(call.ecosystem);
    const command = isWanted && commandFor(call, evidence);
    return command ? [{ command, source }] : [];
  });
  const standard = benches
    .filter((bench) => !covered.has(bench.own.ecosystem))
    .flatMap((bench) => ecosystemOf(bench.own).generation?.(bench).commands ?? []);
  return [...groupBy(umbrella ? own : [...own, ...lines, ...standard], ({ command }) => command)]
    .slice(0, MOST_PER_FOLDER)
    .map(([command, [first]]) => ({ command, directory, source: first?.source ?? '' }));
}

export const findGenerators = (evidence: Evidence): Generator[] =>
  [...evidence.homes.values()].flatMap((home) => inHome(home, evidence));
