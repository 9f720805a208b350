// The commands that each package's own toolchain offers, the heaviest package's first.
import { ECOSYSTEMS, ecosystemOf } from '../../../ecosystems/registry.js';
import type { Purpose, Recipes, Workbench } from '../../../ecosystems/shared/commands.js';
import { fileIn, type Package, parentsOf, type Survey } from '../../../ecosystems/shared/survey.js';
import type { Framework } from '../../../frameworks/framework.js';
import { frameworksOf } from '../../../frameworks/registry.js';
import { unique } from '../../../model/collections.js';
import type { Command, EntryPoint } from '../../../model/dna.js';
import { isWithin } from '../../../model/paths.js';
import { flagshipOf } from '../flagship.js';
import type { Frameworks } from '../frameworks/index.js';

/** The packages of a large workspace all have much the same commands. */
const MOST_PACKAGES = 8;
/** A package with less of the code than this is a side dish, and its commands would crowd out the others. */
const LEAST_SHARE = { apart: 0.03, withinItsKind: 0.1 };
/** Of one ecosystem's packages, no more than this many are listed for one purpose. */
const MOST_PER_PURPOSE = 3;
const SIDE_FOLDER = /^(contrib|tools|extras?|misc)\//;

/** For each purpose, the command of the first framework that has one. */
function offeredBy(frameworks: Framework[], bench: Workbench): Recipes {
  const offers = frameworks.flatMap(({ commands }) => Object.entries(commands?.(bench) ?? {}));
  return Object.fromEntries(offers.filter(([, command]) => command).reverse());
}

function workbench(
  own: Package,
  survey: Survey,
  frameworks: Frameworks,
  entryPoints: EntryPoint[],
): Workbench {
  const members = survey.packages.filter(
    (each) => each.ecosystem === own.ecosystem && isWithin(each.directory, own.directory),
  );
  const bench: Workbench = {
    own,
    survey,
    offered: () => offeredBy(own.families.flatMap(frameworksOf), bench),
    parents: parentsOf(own, survey),
    members,
    frameworks: members.flatMap(frameworks.of),
    entryPoints: entryPoints.filter(({ path }) => isWithin(path, own.directory)),
    has: (...names) => fileIn(survey, own.directory, ...names) !== undefined,
  };
  return bench;
}

export interface StandardCommand extends Command {
  ecosystem: string;
}

function distinct(commands: StandardCommand[]): StandardCommand[] {
  return [...new Map(commands.map((each) => [`${each.directory}\0${each.command}`, each])).values()];
}

/** The packages that are large enough to have their commands told. */
export function mainBenches(survey: Survey, frameworks: Frameworks, entryPoints: EntryPoint[]): Workbench[] {
  const heaviest = survey.packages[0]?.weight ?? 0;
  const flagship = flagshipOf(survey);
  // A workspace's root must come before its members.
  const first = flagship && parentsOf(flagship, survey).length === 0 ? [flagship] : [];
  return unique([...first, ...survey.packages])
    .filter(
      ({ weight, directory }) => weight >= heaviest * (SIDE_FOLDER.test(directory) ? 1 : LEAST_SHARE.apart),
    )
    .map((own) => workbench(own, survey, frameworks, entryPoints))
    .filter(({ own, parents }) => own.weight >= (parents.at(-1)?.weight ?? 0) * LEAST_SHARE.withinItsKind)
    .slice(0, MOST_PACKAGES);
}

export function standardCommands(survey: Survey, benches: Workbench[]): StandardCommand[] {
  const byPackage = new Map<Package, StandardCommand[]>();
  for (const bench of benches) {
    const { own, parents } = bench;
    // A workspace's root speaks for its members, unless the analysis is of one member alone.
    const roots = parents.filter((parent) => parent.isWorkspaceRoot);
    const isAlone = survey.settings.include.length > 0 && roots.every(({ weight }) => weight === own.weight);
    const covered = new Set(
      isAlone ? [] : roots.flatMap((root) => byPackage.get(root) ?? []).map(({ purpose }) => purpose),
    );
    const earlier = distinct(
      [...byPackage].flatMap(([other, listed]) => (other.ecosystem === own.ecosystem ? listed : [])),
    );
    const hasRoom = (wanted: Purpose) =>
      earlier.filter(({ purpose }) => purpose === wanted).length < MOST_PER_PURPOSE;
    byPackage.set(
      own,
      (ecosystemOf(own).commands?.(bench) ?? [])
        .filter(({ purpose }) => !covered.has(purpose) && hasRoom(purpose))
        .map((each) => ({ ...each, ecosystem: own.ecosystem })),
    );
  }
  return distinct([
    ...[...byPackage.values()].flat(),
    ...ECOSYSTEMS.flatMap(({ id, commandsAtRoot }) =>
      (commandsAtRoot?.(survey) ?? []).map((each) => ({ ...each, ecosystem: id })),
    ),
  ]);
}
