// Commands that call a script, target or task which the project does not define.
import { openDocuments } from '../../host/documents.js';
import { editsOfWord, openFilesAt } from '../../host/git/past.js';
import { memoize, unique } from '../../model/collections.js';
import { ancestorsOf, dirOf, joinPath } from '../../model/paths.js';
import { nearMatches } from '../../model/text.js';
import type { CheckFinding } from '../finding.js';
import type { History } from './history.js';
import { describeFate, findingAt, type Mention } from './mention.js';
import type { Project } from './project.js';
import { type Call, RUNNERS, type Runner, type Tasks } from './runners.js';
import { commandsOf } from './shell.js';
import { isPlaceholder, isToldGone, mayBeImagined, mayBeKnownGone } from './wording.js';

interface Use extends Call {
  mention: Mention;
  runner: Runner;
  program: string;
  folder: string;
  /** `here` where the line itself says in which folder it runs, `away` where a flag picks another package. */
  place: 'here' | 'away' | 'unsaid';
}

/** A name stands on other lines too, so the commit that removed it need not be the last that touched it. */
const EDITS_READ = 8;
const TASK_NAME = /^\w[\w:.-]*(?<![:.-])$/;

function usesIn(mention: Mention): Use[] {
  if (mention.form !== 'code' && mention.form !== 'command') return [];
  return commandsOf(mention.text, mention.folder).flatMap(
    ({ words: [program = '', ...rest], folder, isPlaced }) => {
      const runner = RUNNERS.find(({ programs }) => programs.includes(program));
      if (!runner || rest.includes('--if-present')) return [];
      const own = rest.slice(0, rest.includes('--') ? rest.indexOf('--') : undefined);
      const isAway = own.some(
        (word) => runner.redirects.test(word.split('=')[0] ?? '') || /^(-r|(--)?workspaces?)$/.test(word),
      );
      const words = own.filter(
        (word, at) => !word.startsWith('-') && !runner.redirects.test(own[at - 1] ?? ''),
      );
      const place = isAway ? 'away' : isPlaced ? 'here' : 'unsaid';
      return runner
        .calls(words, program)
        .filter(({ name }) => TASK_NAME.test(name))
        .map(
          (call): Use => ({
            ...call,
            mention,
            runner,
            program,
            place,
            folder: joinPath(mention.file.folder, folder),
          }),
        );
    },
  );
}

async function tasksAt(
  { root }: History,
  commit: string,
  runner: Runner,
  path: string,
): Promise<Tasks['steps']> {
  const documents = openDocuments(openFilesAt(root, commit, [path]), () => {});
  return (await runner.read(path, documents)).steps;
}

/** The change that took the task out of one of the files, and the new name of one that runs the same. */
async function fateOf({ name, runner }: Use, paths: string[], today: Map<string, Tasks>, history: History) {
  const edits = await editsOfWord(history.root, history.sha, name, paths, EDITS_READ);
  const latest = unique(edits.flatMap((edit) => edit.paths));
  for (const { commit, paths: touched } of [{ commit: undefined, paths: latest }, ...edits]) {
    for (const path of touched) {
      const before = await tasksAt(history, commit ? `${commit}^` : history.sha, runner, path);
      const step = before.get(name);
      if (step === undefined) continue;
      const after = commit ? await tasksAt(history, commit, runner, path) : today.get(path)?.steps;
      const [movedTo] =
        [...(after ?? [])].find(
          ([other, same]) => step && same === step && !before.has(other) && today.get(path)?.steps.has(other),
        ) ?? [];
      return { commit, movedTo, path, runsNamesake: step.startsWith(`"${name}`) };
    }
  }
  return undefined;
}

async function judge(
  use: Use,
  today: Map<string, Tasks>,
  { history, places }: Project,
): Promise<CheckFinding[]> {
  const { mention, runner, program, name, folder, place, isSure } = use;
  const all = [...today.keys()];
  const [nearest] = ancestorsOf(`${folder}/`).flatMap((each) => all.filter((path) => dirOf(path) === each));
  const owners = all.filter((path) => today.get(path)?.steps.has(name));
  const isBeside = (path: string) => nearest !== undefined && dirOf(path) === dirOf(nearest);
  if (owners.some(isBeside) || (place === 'here' && !places.isFolder(folder)) || isToldGone(mention))
    return [];
  // A guide often leaves it to the reader to go to the right package, and a Makefile includes others.
  if (owners.length > 0 && (place === 'away' || runner.noun !== 'script')) return [];
  const isPinned = place === 'here' && nearest !== undefined && dirOf(nearest) === folder;

  const deleted =
    history && all.length === 0 ? (await history.gone()).files.filter((path) => runner.files.test(path)) : [];
  const searched = owners.length > 0 ? all.filter(isBeside) : [...all, ...deleted];
  const fate = history && searched.length > 0 ? await fateOf(use, searched, today, history) : undefined;
  const written = fate && ((await history?.writtenAt(mention)) ?? history?.sha);
  const wasTrue =
    history && fate && written && (await tasksAt(history, written, runner, fate.path)).has(name);
  const isClosed = all.length > 0 && [...today.values()].every(({ isOpen }) => !isOpen);
  const isMissing = isSure && isClosed && (owners.length === 0 || isPinned);
  // A script that only started a program of its name is not missed: `yarn tsc` still works.
  const isStale = wasTrue
    ? isSure || fate.movedTo || !fate.runsNamesake
    : isMissing &&
      (fate ? !mayBeKnownGone(mention) : !mayBeImagined(mention) && !isPlaceholder(name) && !isSentence(use));
  if (!isStale) return [];

  const [near] = nearMatches(name, today.get(nearest ?? '')?.steps.keys() ?? []);
  const hint =
    owners.length > 0 ? `; ${owners[0]} has one` : near && !fate?.movedTo ? `; the nearest is ${near}` : '';
  const where = fate?.path ?? (place === 'away' ? undefined : nearest);
  const message = `${program} has no ${runner.noun} ${name}${where ? ` in ${where}` : ''}${fate ? describeFate(fate, 'renamed') : ''}${hint}`;
  return [findingAt(mention, 'missing-script', name, message, fate)];
}

/** "make sure that…" and "just run it" in a block of plain text. */
function isSentence({ mention: { text }, program }: Use): boolean {
  return (
    /^(make|just|task)$/.test(program) && /\b(sure|the|a|an|it|this|that|to)\s/.test(`${text.split('#')[0]} `)
  );
}

export async function missingScripts(mentions: Mention[], project: Project): Promise<CheckFinding[]> {
  const { tree, documents } = project.run;
  const tasksOf = memoize(async (runner: Runner) => {
    const paths = tree.paths.filter((path) => runner.files.test(path));
    return new Map(
      await Promise.all(paths.map(async (path) => [path, await runner.read(path, documents)] as const)),
    );
  });
  const findings: CheckFinding[] = [];
  for (const use of mentions.flatMap(usesIn))
    findings.push(...(await judge(use, await tasksOf(use.runner), project)));
  return findings;
}
