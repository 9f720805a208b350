// Commands that call a script, target or task which the project does not define.
import { memoize } from '../../model/collections.js';
import { ancestorsOf, dirOf } from '../../model/paths.js';
import { nearMatches } from '../../model/text.js';
import type { CheckFinding } from '../finding.js';
import { type FormerTask, formerTask } from './former-tasks.js';
import { describeFate, findingAt, type Mention } from './mention.js';
import type { Project } from './project.js';
import type { Runner, Tasks } from './runners.js';
import { isSentence, type Use, usesIn } from './task-calls.js';
import { isPlaceholder, isToldGone, mayBeImagined, mayBeKnownGone } from './wording.js';

/** `isMissing` says that today's files alone show the call to fail. */
function isStale(use: Use, isMissing: boolean, former?: FormerTask): boolean {
  const { mention, name, isSure } = use;
  if (former?.wasTrue) return isSure || former.movedTo !== undefined || !former.ranNamesake;
  if (former) return isMissing && !mayBeKnownGone(mention);
  return isMissing && !mayBeImagined(mention) && !isPlaceholder(name) && !isSentence(use);
}

function hint(name: string, owner: string | undefined, nearest: Tasks | undefined): string {
  if (owner) return `; ${owner} has one`;
  const [near] = nearMatches(name, nearest?.steps.keys() ?? []);
  return near ? `; the nearest is ${near}` : '';
}

async function judge(
  use: Use,
  today: Map<string, Tasks>,
  { run, history, places }: Project,
): Promise<CheckFinding[]> {
  const { mention, runner, program, name, folder, place, isSure } = use;
  if ((place === 'here' && !places.isFolder(folder)) || isToldGone(mention)) return [];
  const all = [...today.keys()];
  const [nearest] = ancestorsOf(`${folder}/`).flatMap((each) => all.filter((path) => dirOf(path) === each));
  const beside = all.filter((path) => nearest !== undefined && dirOf(path) === dirOf(nearest));
  const owners = all.filter((path) => today.get(path)?.steps.has(name));
  const [owner] = owners;
  if (owners.some((path) => beside.includes(path)) || (owner && (place === 'away' || !runner.isPerFolder)))
    return [];

  const deleted =
    history && !owner ? (await history.gone()).files.filter((path) => runner.files.test(path)) : [];
  const former = history && (await formerTask(use, owner ? beside : [...all, ...deleted], today, history));
  // A guide often leaves it to the reader to go to the right package, which may lie above the checked folder.
  const isPinned = place === 'here' && nearest !== undefined && dirOf(nearest) === folder;
  const isNowhere = !owner && !run.repository?.prefix;
  const isClosed = all.length > 0 && [...today.values()].every(({ isOpen }) => !isOpen);
  if (!isStale(use, isSure && isClosed && (isPinned || isNowhere), former)) return [];

  const where = former?.path ?? (place === 'away' ? undefined : nearest);
  const message = [
    `${program} has no ${runner.noun} ${name}${where ? ` in ${where}` : ''}`,
    former ? describeFate(former, 'renamed') : '',
    former?.movedTo ? '' : hint(name, owner, today.get(nearest ?? '')),
  ].join('');
  return [findingAt(mention, 'missing-script', name, message, former)];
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
