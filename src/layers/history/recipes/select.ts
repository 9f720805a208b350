// Of many overlapping families, keeps those that each tell something of their own.
import { append, compareText, memoize, sum } from '../../../model/collections.js';
import type { Recipe } from '../../../model/dna.js';
import { isTestPath } from '../../../model/recipes/kinds.js';
import { isFixed, matchPattern } from '../../../model/recipes/pattern.js';
import type { Changeset } from './changesets.js';
import { toRecipe } from './describe.js';
import { type Family, filesOf, type Instance, MIN_INSTANCES } from './families.js';
import { isNamed } from './judge.js';
import type { Kind, Project } from './project.js';
import { LOOSENESS, type Reading, readingsOf, type Step } from './readings.js';
import { candidateSteps, chooseSteps, type IsExplained } from './steps.js';
import type { Watched } from './watch.js';

interface Draft {
  family: Family;
  candidates: Step[];
  standing: number;
  gain: number;
}

/** A rule brings its page, and not the page its rule: the file that stands higher leads the recipe. */
const STANDING: Record<Kind, number> = {
  code: 2,
  other: 1,
  prose: 0,
  test: 0,
  generated: -1,
  changelog: -1,
  foreign: -1,
};
/** A bolder pattern must foretell this much more than a plain one to be taken for it. */
const BOLD_HANDICAP = 0.95;
/** A family that overlaps an accepted one must account for this share of its companions alone. */
const MIN_NEW_SHARE = 0.3;
/** Tests and pages come with work of every kind, so a few of them have much in common by chance. */
const MIN_SIDE_INSTANCES = 6;

function standingOf({ instances }: Family, { exists, kindOf }: Project): number {
  const standings = instances
    .filter(({ path }) => exists(path))
    .map((instance) => Math.max(...filesOf(instance).map((path) => STANDING[kindOf(path)])))
    .sort((a, b) => a - b);
  return standings.length > 1 ? (standings[standings.length >> 1] as number) : STANDING.foreign;
}

function draft(family: Family, standing: number, all: Step[], project: Project): Draft[] {
  // A new test comes with a change to the code and its changelog, but calls for neither.
  const notOwn = isTestPath(family.pattern) ? /code|changelog|generated/ : /code|changelog/;
  const isOwn = (step: Step) => !step.sightings.some(({ path }) => notOwn.test(project.kindOf(path)));
  const candidates = standing > 0 ? all : all.filter(isOwn);
  const steps = chooseSteps(candidates, family, project, () => false);
  if (standing === 0 && family.instances.length < MIN_SIDE_INSTANCES && !steps.some(isNamed)) return [];
  const gain =
    family.instances.length * sum(steps, ({ ages, judges }) => (2 * ages.length) / judges.length - 1);
  return steps.length > 0
    ? [{ family, candidates, standing, gain: gain * (family.isBold ? BOLD_HANDICAP : 1) }]
    : [];
}

/** What the recipes accepted so far account for in one changeset. */
interface Ledger {
  /** File → the members that it was a step or a part of. */
  causes: Map<string, string[]>;
  /** Added file → the most exact step that it was. */
  companions: Map<string, number>;
}

function acceptInTurn(drafts: readonly Draft[], project: Project): Recipe[] {
  const ledgerOf = memoize((_: Changeset): Ledger => ({ causes: new Map(), companions: new Map() }));
  const causesOf = ({ changeset }: Instance, path: string) => ledgerOf(changeset).causes.get(path) ?? [];
  const follows = (instance: Instance, looseness: number) =>
    filesOf(instance).some(
      (path) => (ledgerOf(instance.changeset).companions.get(path) ?? Number.NaN) <= looseness,
    );
  // Where the member is itself a step of the other recipe, as a migration is of a model, both may claim the file.
  const isExplained: IsExplained = (instance, path) =>
    causesOf(instance, path).some((cause) => cause !== instance.path) &&
    !causesOf(instance, path).includes(instance.path) &&
    !follows(instance, LOOSENESS.anyName);

  return drafts.flatMap(({ family, candidates, standing }) => {
    const steps = chooseSteps(candidates, family, project, isExplained);
    const facts = steps.flatMap(({ sightings }) =>
      sightings.map((sighting) => ({ ...sighting, instance: family.instances[sighting.age] as Instance })),
    );
    const fresh = facts.filter(({ instance, path }) => !causesOf(instance, path).includes(instance.path));
    if (fresh.length < Math.max(MIN_INSTANCES, MIN_NEW_SHARE * facts.length)) return [];
    const following = facts.filter(({ instance }) =>
      follows(instance, standing > 0 ? LOOSENESS.exact : LOOSENESS.anyName),
    );
    if (standing < STANDING.code && following.length >= facts.length / 2) return [];
    for (const [instance, { path, looseness, action }] of accountedFor(family, steps)) {
      const { causes, companions } = ledgerOf(instance.changeset);
      append(causes, path, instance.path);
      if (action === 'add') companions.set(path, Math.min(looseness, companions.get(path) ?? looseness));
    }
    for (const instance of family.instances) {
      for (const path of filesOf(instance)) append(ledgerOf(instance.changeset).causes, path, instance.path);
    }
    return [toRecipe(family, steps, project)];
  });
}

/** Also in the instances that were too old to be asked, lest a narrower family be made of those. */
function accountedFor({ instances }: Family, steps: readonly Step[]): [Instance, Reading][] {
  const texts = new Set(steps.map(({ action, text }) => `${action} ${text}`));
  return instances.flatMap((instance, age) =>
    readingsOf(instance, age)
      .filter(({ action, text }) => texts.has(`${action} ${text}`))
      .map((reading): [Instance, Reading] => [instance, reading]),
  );
}

/** `watched` are the patterns and paths that are in a recipe, or nearly so. */
export function selectRecipes(
  families: readonly Family[],
  project: Project,
): { recipes: Recipe[]; watched: Watched[] } {
  const watched: Watched[] = [];
  const drafts = families.flatMap((family) => {
    const standing = standingOf(family, project);
    const candidates = standing < 0 ? [] : candidateSteps(family, project);
    if (candidates.length === 0) return [];
    watched.push({ action: family.action, text: family.pattern }, ...candidates);
    return draft(family, standing, candidates, project);
  });
  drafts.sort(
    (a, b) =>
      compareText(a.family.action, b.family.action) ||
      b.standing - a.standing ||
      b.gain - a.gain ||
      compareText(a.family.pattern, b.family.pattern),
  );
  const recipes = acceptInTurn(drafts, project);
  const general = recipes.filter(({ action, pattern }) => action === 'edit' && !isFixed(pattern));
  const isCovered = ({ pattern, steps }: Recipe) =>
    isFixed(pattern) &&
    general.some((each) => each.steps.length >= steps.length && matchPattern(each.pattern, pattern));
  return { recipes: recipes.filter((recipe) => !isCovered(recipe)), watched };
}
