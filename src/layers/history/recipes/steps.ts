// From the instances of a family to the steps that they had in common.
import { append, compareText, sum, unique } from '../../../model/collections.js';
import { dirOf } from '../../../model/paths.js';
import { fitsStep, isFixed, isFolderPattern } from '../../../model/recipes/pattern.js';
import { isDerived } from './derived.js';
import { type Family, type Instance, MIN_INSTANCES } from './families.js';
import type { Project } from './project.js';
import { LOOSENESS, type Reading, readingsOf } from './readings.js';

/** A reading in the instance at `age`, which is 0 for the newest. */
export interface Sighting extends Reading {
  age: number;
}

export interface Step extends Pick<Reading, 'action' | 'text' | 'looseness'> {
  sightings: Sighting[];
  /** The instances that took it. */
  ages: number[];
  /** Those that it is judged by. */
  judges: number[];
}

/** Whether another recipe accounts for the change to a file that came with this instance. */
export type IsExplained = (instance: Instance, path: string) => boolean;

/** Customs change, so only this many of the newest instances are asked… */
const MAX_JUDGES = 20;
/** …and one this many before the newest counts half. */
const HALF_LIFE = 12;
/** The share of instances that must have taken a step. These figures were chosen with `npm run backtest:recipes`. */
const MIN_SHARE = { history: 0.67, layout: 0.75 };
/** Instances counted against a step. A file named after the member is no accident; an edit to a busy file can be. */
const DOUBT = { named: 0.3, other: 1.6, bold: 2.5 };
/** A file that changes mostly for a family's sake is that family's list. */
const OWN_LIST_SHARE = 0.5;
/** A step that none of this many newest instances took has been given up. */
const GIVEN_UP_AFTER = 3;
/** Well below any step's share, so that a change that misses a step does not make the next snapshot blind to it. */
const WATCHED_SHARE = 0.4;

const agesOf = (sightings: readonly Sighting[]): number[] => unique(sightings.map(({ age }) => age));

export const isNamed = ({ text, looseness }: Step): boolean =>
  looseness < LOOSENESS.anyName && /<[=+n-]/.test(text);

/** What enough instances did for it to be watched. */
export function candidateSteps({ instances, action, basis }: Family, project: Project): Step[] {
  const asked = basis === 'history' ? instances.slice(0, MAX_JUDGES) : instances;
  const byText = new Map<string, Sighting[]>();
  for (const [age, instance] of asked.entries()) {
    const counts = (path: string) => action === 'add' || isDerived(instance.path, path, project);
    for (const reading of readingsOf(instance, counts)) {
      if (action === 'add' || reading.action === 'edit')
        append(byText, `${reading.action} ${reading.text}`, { ...reading, age });
    }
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

function isUsual({ ages, judges }: Step, { instances, basis, pattern }: Family, doubt: number): boolean {
  if (ages.length < MIN_INSTANCES) return false;
  // What holds in any folder must have been seen in several.
  const folders = new Set(ages.map((age) => instances[age]?.bindings.folder));
  if (pattern.includes('<folder>') && folders.size < MIN_INSTANCES) return false;
  if (basis === 'layout') return ages.length / judges.length >= MIN_SHARE.layout;
  const weightOf = (age: number) => 0.5 ** (judges.indexOf(age) / HALF_LIFE);
  const share = sum(ages, weightOf) / (sum(judges, weightOf) + doubt);
  return share >= MIN_SHARE.history && judges.indexOf(ages[0] ?? 0) < GIVEN_UP_AFTER;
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
  const isOutside = ({ text }: Step) => !text.startsWith(family.pattern.replace('<name>', '<=>'));
  const isSure = (step: Step) =>
    isNamed(step) ||
    step.sightings.every(({ path }) => project.kindOf(path) === 'generated') ||
    (isFixed(step.text) && step.ages.length >= OWN_LIST_SHARE * project.timesChanged(step.text));
  // One sure step shows that the family is real, and then its other steps are believed too.
  const isProven = own.some((step) => isSure(step) && isOutside(step) && isUsual(step, family, DOUBT.named));
  const doubt = isProven ? DOUBT.named : family.isBold && family.action === 'add' ? DOUBT.bold : DOUBT.other;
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
    if (!isUsual(step, family, doubt) || !isStillThere(step, family, project) || restatesFolder(step, family))
      continue;
    if (step.looseness > LOOSENESS.partOfName && chosen.some(({ text }) => fitsStep(step.text, text)))
      continue;
    chosen.push(step);
    for (const { age, path } of sightings) accounted.add(`${age} ${path}`);
  }
  return chosen;
}
