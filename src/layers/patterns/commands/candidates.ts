// Every command that could be given for a purpose, each with how much speaks for it.
import { compilesFolder } from '../../../ecosystems/shared/c-makefile.js';
import { type Purpose, shellWord, usualTask } from '../../../ecosystems/shared/commands.js';
import { groupBy, sum, unique } from '../../../model/collections.js';
import type { Command } from '../../../model/dna.js';
import { dirOf, joinPath } from '../../../model/paths.js';
import { readScript } from '../automation/shell.js';
import { type Call, callsIn, type Scene, type TaskCall, taskCall } from './calls.js';
import { type Effect, isBroken, isIdle, keyOf } from './effects.js';
import type { Home, HomeList } from './homes.js';
import type { Sighting } from './sightings.js';
import type { StandardCommand } from './standard.js';
import { isForOccasion, mayServe, maySetUp, purposeOf } from './task-purpose.js';
import { commandFor } from './tool-lines.js';

/** From the best down. "Seen" is in CI or in a guide. */
export const STANDINGS = [
  'seen task',
  'seen tool',
  'task',
  'seen other task',
  'standard',
  'last resort',
] as const;

export interface Candidate extends Command {
  standing: (typeof STANDINGS)[number];
  /** The packages that it does the job for. */
  serves: Pick<Effect, 'directory' | 'ecosystem'>[];
  /** Nothing shows that it does, so it keeps no other command out. */
  isGuess?: boolean;
  weight: number;
  /** Among the usual names for its purpose. */
  place?: number;
  isStandard?: boolean;
  /** The same line for one test. */
  one?: string;
}

export interface Evidence extends Scene {
  sightings: Sighting[];
  effectsOf(call: Call): Effect[];
}

const WEIGHTS: Record<Sighting['witness'], number> = { guide: 2, ci: 2, sideline: 1 };
/** CI's own scripts expect its machine. */
const CI_FOLDER = /(^|\/)(\.?ci|\.github|\.circleci|\.buildkite)\//;

const weightOf = (seen: Sighting[]): number =>
  sum(unique(seen.map(({ witness }) => witness)), (each) => WEIGHTS[each]);
const isVouched = (seen: Sighting[]): boolean => seen.some(({ witness }) => witness !== 'sideline');

/** Where its steps do not show it, a task is taken to serve the folder's main package. */
function served(call: TaskCall, purpose: Purpose, evidence: Evidence): Pick<Candidate, 'serves' | 'isGuess'> {
  const { directory, list } = call;
  const effects = evidence.effectsOf(call);
  const meant = effects.filter(({ aim }) => aim === purpose);
  if (list?.ecosystem) return { serves: [{ directory, ecosystem: list.ecosystem }, ...meant] };
  const shown =
    meant.length > 0 ? meant : effects.filter(({ aim }) => aim !== 'install' && aim !== 'generate');
  const ecosystem = evidence.homes.get(directory)?.ecosystems[0] ?? '';
  return shown.length > 0 ? { serves: shown } : { serves: [{ directory, ecosystem }], isGuess: true };
}

function fromTask(call: TaskCall, seen: Sighting[], evidence: Evidence): Candidate[] {
  const { name, command, directory, source, list } = call;
  if (shellWord(name.replaceAll(':', '')) !== name.replaceAll(':', '') || isIdle(call)) return [];
  if (isBroken(call, evidence)) return [];
  const found = purposeOf(call, evidence.effectsOf(call));
  if (!found || (!list && (CI_FOLDER.test(source) || isForOccasion(dirOf(source))))) return [];
  const { purpose, fit, place } = found;
  // A line with arguments shows that a task is alive, but only its usual name promises that it needs none.
  const telling = seen.filter(
    (each) =>
      (each.call.isPlain || (fit === 'usual' && (list?.isOffered || list?.ecosystem))) &&
      (purpose !== 'dev' || each.witness === 'guide'),
  );
  const isSeen = isVouched(telling) && !isForOccasion(name);
  const isOffered = list?.isOffered && (fit === 'usual' || purpose === 'dev');
  if (telling.length === 0 && !isOffered) return [];
  const seenAs = { usual: 'seen task', whole: 'seen other task', part: 'last resort' } as const;
  const standing = isSeen ? seenAs[fit] : isOffered && fit === 'usual' ? 'task' : 'last resort';
  const { serves, isGuess } = served(call, purpose, evidence);
  return [
    {
      purpose,
      command,
      directory,
      source,
      standing,
      serves,
      isGuess: isGuess && !isSeen,
      weight: weightOf(telling),
      place,
    },
  ];
}

function seenTasks(evidence: Evidence): Candidate[] {
  const tasks = evidence.sightings.filter(
    ({ call }) => call.kind === 'task' && evidence.homes.has(call.directory),
  );
  return [...groupBy(tasks, ({ call }) => keyOf(call as TaskCall)).values()].flatMap((seen) =>
    fromTask((seen.find(({ call }) => call.isPlain) ?? seen[0])?.call as TaskCall, seen, evidence),
  );
}

function seenTools(standard: StandardCommand[], evidence: Evidence): Candidate[] {
  const lines = evidence.sightings.flatMap((sighting) => {
    const { call } = sighting;
    if (call.kind !== 'tool' || call.tool.aim === 'generate') return [];
    const line = commandFor(call, evidence);
    if (!line) return [];
    const { directory, ecosystem, tool } = call;
    const purpose = tool.fix ? 'format' : (tool.aim as Purpose);
    // Ours is the same line with what the manifest calls for, such as a workspace's flag.
    const fuller = standard.find(
      (each) =>
        each.purpose === purpose &&
        each.directory === directory &&
        line.split(' ').every((word) => each.command.split(' ').includes(word)),
    );
    const { command, source } = fuller ?? { command: line, source: sighting.source };
    const one = tool.one ? `${command} ${tool.one}` : tool.narrow?.(command);
    return [{ sighting, purpose, command, directory, source, one, serves: [{ directory, ecosystem }] }];
  });
  return [...groupBy(lines, ({ directory, command }) => `${directory}\0${command}`).values()].flatMap(
    (same) => {
      const seen = same.map(({ sighting }) => sighting);
      const standing = isVouched(seen) ? 'seen tool' : 'last resort';
      return same
        .slice(0, 1)
        .map(({ sighting: _, ...line }) => ({ ...line, standing, weight: weightOf(seen) }));
    },
  );
}

/** A Makefile that compiles the code builds it with no target named, and by custom tests it with `check`. */
function ofCompilingMakefile(list: HomeList, { survey }: Evidence): Candidate[] {
  const { directory, source, tasks, goal } = list;
  const steps = () => Array.from(tasks.values(), ({ script }) => script).join('\n');
  if (!goal || !compilesFolder(`${survey.documents.text(source)}\n${steps()}`, directory, survey)) return [];
  const serves = [{ directory, ecosystem: '' }];
  const shared = { directory, source, serves, standing: 'standard', weight: 0 } as const;
  return [
    { ...shared, purpose: 'build', command: list.starts[0] ?? '' },
    ...(tasks.has('check') && !isIdle(taskCall(list, 'check'))
      ? [{ ...shared, purpose: 'test', command: list.spell('check') } as const]
      : []),
  ];
}

/** Scripts that are named for their purpose, such as `scripts/test.sh`. */
function namedScripts({ directory, ecosystems }: Home, { survey }: Evidence): Candidate[] {
  const serves = [...ecosystems, ''].map((ecosystem) => ({ directory, ecosystem }));
  return (['build', 'test', 'lint', 'format'] as const).flatMap((purpose) =>
    ['script', 'scripts']
      .flatMap((place) => [`${place}/${purpose}`, `${place}/${purpose}.sh`])
      .filter((name) => survey.tree.has(joinPath(directory, name)))
      .map((name) => ({
        purpose,
        command: name.endsWith('.sh') ? `bash ${name}` : name,
        directory,
        source: joinPath(directory, name),
        standing: 'last resort',
        serves,
        weight: 0,
      })),
  );
}

function declared(home: Home, evidence: Evidence): Candidate[] {
  const tasks = home.lists
    .filter(({ isOffered }) => isOffered)
    .flatMap((list) => [
      ...[...list.tasks.keys()]
        .filter((name) => usualTask(name) || maySetUp(name) || mayServe(name))
        .flatMap((name) => fromTask(taskCall(list, name), [], evidence))
        // Only a guide or CI shows that the first target is meant as the build.
        .filter(({ place = 0 }) => place >= 0),
      ...ofCompilingMakefile(list, evidence),
    ]);
  return [...tasks, ...namedScripts(home, evidence)];
}

function fromStandard({ ecosystem, ...command }: StandardCommand, evidence: Evidence): Candidate[] {
  const { directory, purpose } = command;
  const [call] = readScript(command.command, directory).flatMap((line) => callsIn(line, evidence));
  if (call?.kind === 'task' && isBroken(call, evidence)) return [];
  const isTask =
    call?.kind === 'task' && call.list?.tasks.get(call.name)?.script !== undefined && purpose !== 'test-one';
  const place = isTask ? usualTask(call.name)?.place : undefined;
  const serves = [{ directory, ecosystem }];
  return [{ ...command, standing: isTask ? 'task' : 'standard', serves, weight: 0, place, isStandard: true }];
}

export function gatherCandidates(standard: StandardCommand[], evidence: Evidence): Candidate[] {
  return [
    ...seenTasks(evidence),
    ...seenTools(standard, evidence),
    ...[...evidence.homes.values()].flatMap((home) => declared(home, evidence)),
    ...standard.flatMap((each) => fromStandard(each, evidence)),
  ];
}
