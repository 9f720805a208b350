// What a task is for, from its name and from what it does.
import { type Purpose, usualTask } from '../../../ecosystems/shared/commands.js';
import type { Aim } from '../../../ecosystems/shared/vocabulary.js';
import { relativeTo } from '../../../model/paths.js';
import { wordSet } from '../../../model/text.js';
import type { TaskCall } from './calls.js';
import type { Effect } from './effects.js';

export interface TaskPurpose {
  purpose: Purpose;
  /** `usual` is the task of that name in any project, `whole` does the same by another name, `part` does some of it. */
  fit: 'usual' | 'whole' | 'part';
  /** Among the usual names. */
  place?: number;
}

/** A task with one of these in its name is for an occasion, or for CI. */
const OCCASIONS =
  wordSet(`e2e integration acceptance browser smoke slow live doc docs site website book watch cov cover
  coverage ci docker image container release deploy publish upload push dist package bench benchmark benchmarks fuzz
  example examples clean update snapshot snapshots debug staged changed diff windows darwin linux`);
/** These narrow a task to one side of the project at most. */
const FILLERS = wordSet(
  'run all unit local go py python rust js node ruby php backend frontend api web app server client',
);
const SETS_UP =
  /^(install|setup|deps|bootstrap|init|(install|setup)[-_:](dev|deps)|dev[-_:](install|setup))$/;
const NEAR_TOP = /^((bin|scripts?|tools)\/)?[^/]+$/;
const SERVES = wordSet('dev start serve up');
/** Where a task does several things, the first of these says what it is for. */
const LEADING: Exclude<Aim & Purpose, 'install'>[] = ['test', 'lint', 'typecheck', 'format', 'dev', 'build'];

export const wordsIn = (name: string): string[] =>
  name
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=^run)(?=test)/g, ' ')
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);

export const isForOccasion = (name: string): boolean => wordsIn(name).some((word) => OCCASIONS.has(word));

/** Whether the name alone could make it a task that starts the project. */
export const mayServe = (name: string): boolean =>
  wordsIn(name).every((word) => FILLERS.has(word) || SERVES.has(word));

export const maySetUp = (name: string): boolean => SETS_UP.test(name);

function byDeeds(call: TaskCall, aims: Set<Aim>): TaskPurpose | undefined {
  const words = wordsIn(call.name);
  const core = usualTask(words.filter((word) => !FILLERS.has(word)).join(':'))?.purpose;
  if (core && core !== 'dev') return { purpose: core, fit: 'whole' };
  const isNamedTest = words.some((word) => /^(tests?|specs?)$/.test(word));
  const purpose = LEADING.find((aim) => aims.has(aim)) ?? (isNamedTest ? 'test' : undefined);
  if (purpose === 'dev') return mayServe(call.name) ? { purpose, fit: 'part' } : undefined;
  if (purpose === 'build')
    return call.name === call.list?.goal ? { purpose, fit: 'usual', place: -1 } : undefined;
  if (purpose === 'test')
    return { purpose, fit: call.name === 'check' && !aims.has('lint') ? 'whole' : 'part' };
  // A script that is not named for its purpose is seldom for the whole project.
  const isGeneral = call.list !== undefined || call.name === 'check';
  return purpose && isGeneral && !isNamedTest && !aims.has('build') ? { purpose, fit: 'whole' } : undefined;
}

export function purposeOf(call: TaskCall, effects: Effect[]): TaskPurpose | undefined {
  const aims = new Set(effects.map(({ aim }) => aim));
  if (maySetUp(call.name)) {
    // `make install` as often copies the built program into the system.
    const isSetUpScript = !call.list && /(^|\/)(bin|scripts?)\/(setup|bootstrap)$/.test(call.source);
    return aims.has('install') || isSetUpScript ? { purpose: 'install', fit: 'usual' } : undefined;
  }
  const usual = usualTask(call.name);
  if (!usual) return isForOccasion(call.name) ? undefined : byDeeds(call, aims);
  const isOnly = (aim: Aim) => aims.has(aim) && !aims.has(usual.purpose as Aim);
  // `dev` may set up an environment as well as start the program.
  if (usual.purpose === 'dev' && isOnly('install')) return undefined;
  if (usual.purpose === 'format' && isOnly('check-format')) return undefined;
  // A `run.py` deep in the tree runs its own corner.
  if (
    usual.purpose === 'dev' &&
    !call.list &&
    !aims.has('dev') &&
    !NEAR_TOP.test(relativeTo(call.source, call.directory))
  )
    return undefined;
  const needs = call.list?.tasks.get(call.name)?.needs ?? [];
  // It would never end.
  if (usual.purpose !== 'dev' && needs.includes('watch')) return undefined;
  // It makes a release for every platform.
  if (usual.purpose === 'build' && needs.length > 1 && needs.every(isForOccasion)) return undefined;
  return { ...usual, fit: 'usual' };
}
