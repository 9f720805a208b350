import { isLibrary } from '../../../ecosystems/registry.js';
import type { Survey } from '../../../ecosystems/shared/survey.js';
import { append, groupBy, increment, unique } from '../../../model/collections.js';
import type { ConventionEvidence, FileRole } from '../../../model/dna.js';
import { baseOf, joinPath, relativeTo, stemOf } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';
import { tally, type Vote } from './tally.js';

const LAYER =
  /^(api|ui|storage|controllers?|routes|routers|handlers?|services?|repositor(y|ies)|daos?|models?|entit(y|ies)|views?|domain|application|infra(structure)?|presentation|persistence|adapters|ports|use[-_]?cases?|middlewares?|schemas|dtos?|serializers|jobs|mailers|policies|providers|events|listeners)$/i;
const TYPE =
  /^(components|hooks|composables|pages|layouts|screens|stores?|contexts?|reducers|actions|directives|pipes|styles|interfaces|constants|enums|exceptions|commands|forms?|event[-_]?(subscriber|listener)s?)$/i;
/** Folders that projects of every layout have. */
const NEUTRAL =
  /^(utils?|helpers?|libs?|types|common|shared|core|config|internal|cmd|bin|db|database|migrations|alembic)$/i;
const FEATURES = /^(features|modules|domains)$/i;
const WRAPPER = /^(src|lib|app|internal|pkg|source|sources)$/i;
/** A folder that holds this share of the files is a wrapper, and the layout is what lies inside it. */
const WRAPPER_SHARE = 0.8;

/** Folders say how a project is laid out only if they hold this share of its files. */
const LEAST_COVERAGE = 0.4;
/** Two folders that share this many file names, and half of their own, each hold one side of the same things. */
const LEAST_SHARED_NAMES = 5;
const OUTER_ROLES: FileRole[] = ['controller', 'route', 'handler', 'page', 'component'];
const INNER_ROLES: FileRole[] = ['service', 'usecase', 'model', 'entity', 'repository', 'dao'];

function kindByName(name: string): string | undefined {
  if (FEATURES.test(name)) return 'by-feature';
  if (LAYER.test(name) || name === 'Http') return 'by-layer';
  return TYPE.test(name) ? 'by-type' : undefined;
}

/** It holds a feature from its requests or screens down to its data. */
const isSlice = (files: SourceFile[]): boolean =>
  [OUTER_ROLES, INNER_ROLES].every((roles) => files.some(({ role }) => roles.includes(role)));

/** The folders whose files have namesakes in one or two others. Names that many share are the parts of a feature. */
function parallelFolders(children: Map<string, SourceFile[]>): Set<string> {
  const homes = new Map<string, string[]>();
  for (const [name, own] of children)
    for (const stem of unique(own.map(({ path }) => stemOf(path)))) append(homes, stem, name);
  const shared = new Map<string, number>();
  for (const names of homes.values())
    if (names.length === 2 || names.length === 3) for (const name of names) increment(shared, name);
  return new Set(
    [...shared].flatMap(([name, count]) =>
      count >= Math.max(LEAST_SHARED_NAMES, (children.get(name)?.length ?? 0) / 2) ? name : [],
    ),
  );
}

/** `isProgram` is false for a library, whose folders are named for what it offers. */
function votesUnder(folder: string, files: SourceFile[], isProgram: boolean): Vote[] {
  const children = groupBy(files, ({ path }) => /^[^/]+(?=\/)/.exec(relativeTo(path, folder))?.[0] ?? '');
  const loose = children.get('')?.length ?? 0;
  children.delete('');
  const parallel = parallelFolders(children);
  // A name that we do not know is taken for a feature's only where no folder beside it is technical or holds most of the code.
  const areFeatures =
    isProgram &&
    parallel.size === 0 &&
    [...children].every(([name, own]) => !kindByName(name) && own.length <= files.length / 2);
  return [...children].flatMap(([name, own]) => {
    const path = joinPath(folder, name);
    const named = kindByName(name);
    if (!named && (WRAPPER.test(name) || own.length >= files.length * WRAPPER_SHARE))
      return votesUnder(path, own, isProgram);
    // Most of the code lying loose is a flat layout, of which a stray folder says nothing.
    if (!named && (NEUTRAL.test(name) || loose > files.length / 2)) return [];
    const shown = areFeatures || isSlice(own) ? 'by-feature' : parallel.has(name) ? 'by-type' : 'hybrid';
    return new Array<Vote>(own.length).fill([named ?? shown, `${path}/`]);
  });
}

/** Nothing where the folders show no way of dividing the code. */
export function fileOrganization(
  files: readonly SourceFile[],
  survey: Survey,
): ConventionEvidence | undefined {
  // Translations, settings and empty package files lie where a framework wants them.
  const code = files.filter(({ facts, role }) => facts.symbols.length > 0 && role !== 'migration');
  const votes = [...groupBy(code, survey.packageOf)].flatMap(([owner, own]) => {
    const serves = own.some(({ routes, facts }) => routes?.length || facts.routes?.length);
    const isProgram = !owner || serves || !isLibrary(owner, survey);
    const found = votesUnder(owner?.directory ?? '', own, isProgram);
    // One folder of handlers or providers is a family of things, and no layering.
    const layers = new Set(found.flatMap(([kind, folder]) => (kind === 'by-layer' ? folder : [])));
    if (serves || layers.size !== 1) return found;
    return found.map(([kind, folder]): Vote => [kind === 'by-layer' ? 'hybrid' : kind, folder]);
  });
  // One folder is no way of dividing the code, unless its name says that it is.
  const isDivided = votes.some(
    ([kind, folder]) =>
      kind !== 'by-feature' || folder !== votes[0]?.[1] || FEATURES.test(baseOf(folder.slice(0, -1))),
  );
  const habit = tally('fileOrganization', votes);
  const isTelling = isDivided && votes.length >= code.length * LEAST_COVERAGE && habit?.value !== 'hybrid';
  return isTelling ? habit : undefined;
}
