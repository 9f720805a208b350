import { isLibrary } from '../../../ecosystems/registry.js';
import { linesOf, type Package, type Survey } from '../../../ecosystems/shared/survey.js';
import type { Framework, FrameworkKind } from '../../../frameworks/framework.js';
import { FRAMEWORKS } from '../../../frameworks/registry.js';
import { groupBy, increment, sum, unique } from '../../../model/collections.js';
import type { FrameworkInfo } from '../../../model/dna.js';
import { type Family, familyOf } from '../../../model/families.js';
import { flagshipOf } from '../flagship.js';
import { type Detection, detectFrameworks, type Unit } from './detect.js';

export interface Frameworks {
  /** The main one first. */
  all: FrameworkInfo[];
  /** The descriptor of the main one. */
  main?: Framework;
  of(owner: Package): string[];
  /** Whether a package, or with none the project, is built on a framework that shapes a whole program. */
  isApplication(owner?: Package): boolean;
}

/** A server outranks its front end unless that is far larger; a supporting framework is last whatever its size. */
const KIND_WEIGHT: Record<FrameworkKind, number> = { application: 8, interface: 1, support: 0.001 };
/**
 * A framework of less of the code than this is listed with its package and does not describe the project.
 * A set of libraries often has one for each framework that it can be used with, so those need more.
 */
const LEAST_SHARE = { program: 0.03, library: 0.25 };
const MOST_MARKERS = 6;
const OVERRIDE_SOURCE = '.codedna.yaml';

function unitsOf(survey: Survey): Unit[] {
  const loose = groupBy(
    survey.files.filter((file) => !survey.packageOf(file)),
    (file) => familyOf(file.language),
  );
  return [
    ...survey.packages
      .filter((owner) => owner.production.length > 0 || owner.weight === 0)
      .map((owner) => ({ ...owner, owner })),
    ...Array.from(loose, ([family, files]) => ({
      families: [family],
      files,
      production: files.filter((file) => file.category === 'production'),
    })).filter(({ production }) => production.length > 0),
  ];
}

/** The user's word replaces what was detected in the same place, and no more: React stays beside Next.js. */
function overridden(detected: Detection[], unit: Unit, { settings }: Survey): Detection[] {
  const [language, name] =
    Object.entries(settings.frameworkOverrides).find(([id]) =>
      unit.production.some((file) => file.language === id),
    ) ?? [];
  if (!language || !name) return detected;
  const framework = FRAMEWORKS.find((each) => each.name === name) ?? {
    name,
    family: familyOf(language),
    kind: 'application',
    packages: [],
  };
  const known = detected.find(({ info }) => info.name === name)?.info;
  return [
    {
      framework,
      info: { ...known, name, markers: [OVERRIDE_SOURCE, ...(known?.markers ?? [])] },
      importers: 0,
    },
    ...detected.filter(({ framework: { kind } }) => kind !== framework.kind && kind !== 'application'),
  ];
}

export function findFrameworks(survey: Survey, reachOf: (owner: Package) => number): Frameworks {
  const ownNames = new Set(survey.packages.flatMap(({ name }) => name?.toLowerCase() ?? []));
  const total = linesOf(survey.production);
  const familyLines = new Map<Family | undefined, number>();
  for (const { language, facts } of survey.production) increment(familyLines, familyOf(language), facts.loc);
  // An application inside a library's repository is there to try the library out.
  const flagship = flagshipOf(survey);
  const isAboutLibrary = flagship !== undefined && isLibrary(flagship, survey);
  const uses = unitsOf(survey).flatMap((unit) => {
    const { owner } = unit;
    return overridden(detectFrameworks(unit, ownNames, survey), unit, survey).map((detection) => {
      const isShared = owner !== undefined && (isAboutLibrary || isLibrary(owner, survey));
      const carriesAll = owner && !isShared && detection.framework.kind === 'application';
      return {
        ...detection,
        owner,
        isShared,
        lines: Math.max(1, carriesAll ? reachOf(owner) : linesOf(unit.production)),
      };
    });
  });

  const ranked = [...groupBy(uses, ({ framework }) => framework.name).values()]
    .flatMap((own) => {
      const framework = own[0]?.framework;
      const lines = Math.min(
        Math.max(1, total),
        sum(own, (each) => each.lines),
      );
      const markers = unique(own.flatMap(({ info }) => info.markers)).slice(0, MOST_MARKERS);
      const isChosen = markers.includes(OVERRIDE_SOURCE);
      const standing = sum(
        own,
        (each) => each.lines / (each.isShared ? LEAST_SHARE.library : LEAST_SHARE.program),
      );
      const isWidespread =
        standing >= (familyLines.get(framework?.family) ?? 0) && lines >= total * LEAST_SHARE.program;
      if (!framework || !(isChosen || isWidespread)) return [];
      const version = own.find(({ info }) => info.version)?.info.version;
      // Supporting frameworks of one package are told apart by how much of it imports them.
      const bonus = framework.kind === 'support' ? sum(own, ({ importers }) => importers) : 0;
      const score = isChosen ? Number.MAX_SAFE_INTEGER : (lines + bonus) * KIND_WEIGHT[framework.kind];
      return { framework, score, info: { name: framework.name, ...(version && { version }), markers } };
    })
    .sort((a, b) => b.score - a.score);
  const byOwner = groupBy(uses, ({ owner }) => owner);
  return {
    all: ranked.map(({ info }) => info),
    main: ranked[0]?.framework,
    of: (owner) => (byOwner.get(owner) ?? []).map(({ info }) => info.name),
    isApplication: (owner) =>
      (owner ? (byOwner.get(owner) ?? []) : ranked).some(({ framework }) => framework.kind === 'application'),
  };
}
