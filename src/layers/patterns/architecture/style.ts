// Names the architecture from the layers that are there, how much of the code they hold, and whether imports
// between them run the way that the style says.
import { linesOf, type Package, type Survey } from '../../../ecosystems/shared/survey.js';
import { groupBy, lazy, memoize, mostFirst, sum, unique } from '../../../model/collections.js';
import type { ArchitectureReport, LayerInfo } from '../../../model/dna.js';
import { familyOf } from '../../../model/families.js';
import { ancestorsOf } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';
import { counted, round } from '../../../model/text.js';
import type { Frameworks } from '../frameworks/index.js';
import { type LayerName, type Placement, placeFiles, summarise } from './layers.js';

type Style = Pick<ArchitectureReport, 'style' | 'layers' | 'confidence' | 'evidence'>;

interface Candidate {
  style: Style['style'];
  scheme: 'rings' | 'tiers';
  /** Each group is one part of the style, which any of its layers provides. */
  parts: LayerName[][];
}

const REQUESTS: LayerName[] = ['controllers', 'routes', 'handlers'];

const CANDIDATES: Candidate[] = [
  { style: 'hexagonal', scheme: 'rings', parts: [['domain'], ['adapters'], ['ports', 'application']] },
  { style: 'hexagonal', scheme: 'rings', parts: [['ports'], ['adapters']] },
  { style: 'hexagonal', scheme: 'rings', parts: [['domain'], ['adapters']] },
  { style: 'event-driven', scheme: 'tiers', parts: [['events'], ['listeners', 'handlers']] },
  { style: 'layered', scheme: 'tiers', parts: [REQUESTS, ['services'], ['repositories']] },
  { style: 'mvc', scheme: 'tiers', parts: [['controllers'], ['models'], ['views']] },
  { style: 'layered', scheme: 'tiers', parts: [REQUESTS, ['services'], ['models']] },
  { style: 'layered', scheme: 'tiers', parts: [REQUESTS, ['repositories'], ['models']] },
  { style: 'layered', scheme: 'tiers', parts: [REQUESTS, ['services']] },
  { style: 'mvc', scheme: 'tiers', parts: [['controllers'], ['models']] },
];

/** The parts must hold this share of the code: any large library has a folder or two with such names. */
const LEAST_COVERAGE = { twoParts: 0.3, threeParts: 0.2 };
/** Rings hold all the code of a program; with less, they are the design of one service among several. */
const LEAST_RING_COVERAGE = 0.4;
/** Less is enough where the framework prescribes the style. */
const LEAST_PRESCRIBED_COVERAGE = 0.04;
/** The packages that show a style must be this much of the code for it to be the project's. */
const LEAST_EXTENT = 1 / 3;
/** Of the files in a style's parts, each part must hold this share, or it is a coincidence of naming. */
const LEAST_PART = 0.04;
/** Any other layer with less of the code than this is a few files that happen to bear its name. */
const LEAST_LAYER = 0.03;
/** A small layer is still listed if it has this share of the files of the largest in its part. */
const LEAST_OF_LARGEST = 0.5;
/** Names alone never make a style certain. */
const CONFIDENCE = {
  base: 0.2,
  perPart: 0.1,
  coverage: 0.25,
  direction: 0.2,
  prescribed: 0.1,
  most: 0.95,
  monolith: 0.5,
};
const TEMPLATE =
  /(?:^|\/)(?:views|templates)\/.*\.(?:html?|erb|haml|slim|ejs|pug|hbs|njk|twig|jinja2?|jsp|cshtml|ftlh?|tmpl|blade\.php)$/i;
const UNKNOWN: Style = { style: 'unknown', layers: [], confidence: 0, evidence: [] };

const filesIn = (layers: LayerInfo[]) => sum(layers, ({ fileCount }) => fileCount);

function leadsPart(layer: LayerInfo, parts: LayerInfo[][]): boolean {
  const part = parts.find((each) => each.includes(layer));
  return part?.every(({ fileCount }) => layer.fileCount >= fileCount * LEAST_OF_LARGEST) === true;
}

function describeLayer({ name, fileCount, directories }: LayerInfo): string {
  return `${name}: ${counted(fileCount, 'file')}, as in ${directories[0] || '.'}/`;
}

/** Imports between layers of different depth: how many there are, and how many lead inwards. */
function direction(placed: ReadonlyMap<string, Placement>, { fileAt }: Survey) {
  let total = 0;
  let inward = 0;
  for (const [path, { layer }] of placed) {
    for (const { to } of fileAt.get(path)?.links ?? []) {
      const depth = placed.get(to)?.layer.depth;
      if (depth === undefined || layer.depth === undefined || depth === layer.depth) continue;
      total++;
      if (depth > layer.depth) inward++;
    }
  }
  return { total, inward };
}

/** Templates are views, though no source files. */
function templateLayer({ tree, production }: Survey): LayerInfo | undefined {
  const codeRoots = new Set(production.flatMap(({ path }) => ancestorsOf(path)));
  const folders = tree.paths
    .filter((path) => TEMPLATE.test(path))
    .map((path) => path.replace(/(^|\/)(views|templates)\/.*/i, '$1$2'))
    .filter((folder) => codeRoots.has(folder.replace(/(^|\/)(resources\/)?\w+$/, '')));
  const counts = Array.from(groupBy(folders, String), ([folder, own]): [string, number] => [
    folder,
    own.length,
  ]);
  return folders.length > 0
    ? {
        name: 'views',
        directories: mostFirst(counts).map(([folder]) => folder),
        fileCount: folders.length,
        role: 'page',
      }
    : undefined;
}

/** The code of the main framework's languages: a front end beside the server has no say in the server's style. */
function mainCode({ production, packageOf }: Survey, { main: framework, of }: Frameworks): SourceFile[] {
  const isOtherHalf = memoize((owner: Package | undefined) => {
    const names = owner ? of(owner) : [];
    return framework?.family === 'web' && names.length > 0 && !names.includes(framework.name);
  });
  const families = groupBy(
    production.filter((file) => !isOtherHalf(packageOf(file))),
    (file) => familyOf(file.language),
  );
  const [largest = []] = [...families.values()].sort((a, b) => linesOf(b) - linesOf(a));
  const files = (framework && families.get(framework.family)) ?? largest;
  return files.filter(
    ({ role, facts, path }) =>
      role !== 'migration' &&
      !/migrations\/|alembic\//.test(path) &&
      !(path.endsWith('__init__.py') && facts.symbols.length === 0),
  );
}

/** An application that shows no style is a monolith, unless it is spread over several packages. */
function withoutStyle(survey: Survey, files: SourceFile[], layers: LayerInfo[]): Style {
  const ownFamily = survey.production.filter(
    ({ language }) => familyOf(language) === familyOf(files[0]?.language ?? ''),
  );
  const homes = unique(ownFamily.map((file) => survey.packageOf(file)?.directory));
  if (homes.length > 1) return { ...UNKNOWN, layers };
  return {
    style: 'monolith',
    layers,
    confidence: CONFIDENCE.monolith,
    evidence: ['one application in one package, with no other style in its folders'],
  };
}

/** `isApplication` is false for a library, whose folders are named for what it offers and not for what it is. */
export function inferStyle(survey: Survey, frameworks: Frameworks, isApplication: boolean): Style {
  const framework = frameworks.main;
  const files = mainCode(survey, frameworks);
  const packageParents = new Set(
    survey.packages.flatMap(({ directory }) => (directory ? ancestorsOf(directory) : [])),
  );
  const arrange = (scheme: Candidate['scheme']) => {
    const placed = placeFiles(files, scheme, (folder) => packageParents.has(folder));
    return { placed, layers: summarise(placed) };
  };
  const schemes = { rings: arrange('rings'), tiers: arrange('tiers') };
  const templates = lazy(() => templateLayer(survey));

  function judge({ style, scheme, parts }: Candidate): Style | undefined {
    const { placed, layers: own } = schemes[scheme];
    const members = parts.map((names) => own.filter(({ name }) => names.some((each) => each === name)));
    const inParts = filesIn(members.flat());
    const isSlight = (part: LayerInfo[]) => part.length === 0 || filesIn(part) < inParts * LEAST_PART;
    const markup = style === 'mvc' && inParts > 0 && members[2] ? templates() : undefined;
    const views = markup && markup.fileCount > filesIn(members[2] ?? []) ? markup : undefined;
    if (views) members[2] = [views];
    if (members.some(isSlight)) return undefined;

    const names = new Set(members.flat().map(({ name }) => name));
    const owners = new Set(
      files.filter(({ path }) => names.has(placed.get(path)?.layer.name ?? '')).map(survey.packageOf),
    );
    // Rings are often packages themselves, so they are measured against everything.
    const population = files.filter(
      (file) => scheme === 'rings' || owners.has(survey.packageOf(file)),
    ).length;
    const coverage = inParts / population;
    const isPrescribed = style === 'mvc' && framework?.mvc;
    const least = parts.length > 2 ? LEAST_COVERAGE.threeParts : LEAST_COVERAGE.twoParts;
    if (coverage < (isPrescribed ? LEAST_PRESCRIBED_COVERAGE : least)) return undefined;
    if (scheme === 'rings' && coverage < LEAST_RING_COVERAGE) return undefined;
    if (population < files.length * LEAST_EXTENT) return undefined;

    const { total, inward } = direction(placed, survey);
    const confidence =
      CONFIDENCE.base +
      CONFIDENCE.perPart * parts.length +
      CONFIDENCE.coverage * coverage +
      CONFIDENCE.direction * (total > 0 ? inward / total : 0.5) +
      (isPrescribed ? CONFIDENCE.prescribed : 0);
    return {
      style,
      layers: [
        ...(views ? [views] : []),
        ...own.filter(
          (layer) => layer.name !== views?.name && (isSubstantial(layer) || leadsPart(layer, members)),
        ),
      ],
      confidence: round(Math.min(confidence, CONFIDENCE.most)),
      evidence: [
        ...members.flat().map(describeLayer),
        `these hold ${inParts} of ${counted(population, 'source file')}`,
        ...(total > 0 ? [`${inward} of ${counted(total, 'import')} between layers lead inwards`] : []),
        ...(isPrescribed ? [`${framework.name} prescribes it`] : []),
      ],
    };
  }

  /** A folder called `events` is as often a feature as a layer. */
  const isSubstantial = ({ name, fileCount }: LayerInfo) =>
    name !== 'events' && fileCount >= files.length * LEAST_LAYER;

  for (const candidate of CANDIDATES) {
    const style = judge(candidate);
    if (style) return style;
  }
  if (!isApplication) return UNKNOWN;
  return withoutStyle(survey, files, schemes.tiers.layers.filter(isSubstantial));
}
