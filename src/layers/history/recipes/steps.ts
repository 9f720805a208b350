// From the instances of a family to the steps that they had in common.
import { append, compareText, unique } from '../../../model/collections.js';
import { dirOf } from '../../../model/paths.js';
import { fitsStep, isFixed, isFolderPattern } from '../../../model/recipes/pattern.js';
import { isDerived } from './derived.js';
import { type Family, type Instance, MIN_INSTANCES } from './families.js';
import { isNamed, judgeOf } from './judge.js';
import type { Project } from './project.js';
import { LOOSENESS, readingsOf, type Sighting, type Step } from './readings.js';

/** Whether another recipe accounts for the change to a file that came with this instance. */
export type IsExplained = (instance: Instance, path: string) => boolean;

/** Customs change, so only this many of the newest instances are asked. */
const MAX_JUDGES = 20;
/** Well below any step's share, so that a change that misses a step does not make the next snapshot blind to it. */
const WATCHED_SHARE = 0.4;

const agesOf = (sightings: readonly Sighting[]): number[] => unique(sightings.map(({ age }) => age));

/** What enough instances did for it to be watched. */
export function candidateSteps({ instances, action, basis }: Family, project: Project): Step[] {
  const asked = basis === 'history' ? instances.slice(0, MAX_JUDGES) : instances;
  const byText = new Map<string, Sighting[]>();
  for (const [age, instance] of asked.entries()) {
    const counts = (path: string) => action === 'add' || isDerived(instance.path, path, project);
    for (const sighting of readingsOf(instance, age, counts))
      append(byText, sighting.action + sighting.text, sighting);
  }
  const steps: Step[] = [];
  const judges = [...asked.keys()];
  for (const sightings of byText.values()) {
    const [first] = sightings;
    const ages = sightings.length < MIN_INSTANCES ? [] : agesOf(sightings);
    if (!first || ages.length < Math.max(MIN_INSTANCES, WATCHED_SHARE * asked.length)) continue;
    steps.push({
      action: first.action,
      text: first.text,
      looseness: first.looseness,
      sightings,
      ages,
      judges,
    });
  }
  return steps;
}

/** Most members that are still there still have the file. Notes for a changelog are used up, but their folder stays. */
function isStillThere({ sightings, looseness }: Step, { instances }: Family, { exists }: Project): boolean {
  const living = sightings.filter(({ age }) => exists(instances[age]?.path ?? ''));
  const kept = living.filter(({ path }) =>
    exists(looseness === LOOSENESS.anyName ? `${dirOf(path)}/` : path),
  );
  return kept.length > living.length / 2;
}

/** That a new folder has files in it goes without saying. */
function restatesFolder({ sightings, looseness }: Step, { pattern, instances }: Family): boolean {
  if (!isFolderPattern(pattern) || looseness === LOOSENESS.exact) return false;
  return sightings.some(({ age, path }) => {
    const member = instances[age]?.path ?? '';
    return looseness === LOOSENESS.partOfName ? `${dirOf(path)}/` === member : path.startsWith(member);
  });
}

/** A helper that came with a new rule says nothing, either way, of whether helpers bring the rule's page. */
function withoutExplained(step: Step, { instances }: Family, isExplained: IsExplained): Step {
  const sightings = step.sightings.filter(({ age, path }) => !isExplained(instances[age] as Instance, path));
  const ages = agesOf(sightings);
  return {
    ...step,
    sightings,
    ages,
    judges: step.judges.filter((age) => ages.includes(age) || !step.ages.includes(age)),
  };
}

/** The most exact first. A looser step stays only for files that no other accounts for. */
export function chooseSteps(
  candidates: readonly Step[],
  family: Family,
  project: Project,
  isExplained: IsExplained,
): Step[] {
  const own = candidates.map((step) => (isNamed(step) ? step : withoutExplained(step, family, isExplained)));
  const isBelieved = judgeOf(own, family, project);
  own.sort(
    (a, b) =>
      a.looseness - b.looseness ||
      b.ages.length - a.ages.length ||
      Number(isFixed(b.text)) - Number(isFixed(a.text)) ||
      compareText(a.text, b.text),
  );
  const chosen: Step[] = [];
  const accounted = new Set<string>();
  for (const candidate of own) {
    const sightings = candidate.sightings.filter(({ age, path }) => !accounted.has(`${age} ${path}`));
    const step = { ...candidate, sightings, ages: agesOf(sightings) };
    if (!isBelieved(step) || !isStillThere(step, family, project) || restatesFolder(step, family)) continue;
    if (step.looseness > LOOSENESS.partOfName && chosen.some(({ text }) => fitsStep(step.text, text)))
      continue;
    chosen.push(step);
    for (const { age, path } of sightings) accounted.add(`${age} ${path}`);
  }
  return chosen;
}
