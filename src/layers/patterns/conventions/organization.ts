// What the first level of folders under a package's source root is named for.
import { isLibrary } from '../../../ecosystems/registry.js';
import type { Survey } from '../../../ecosystems/shared/survey.js';
import { groupBy } from '../../../model/collections.js';
import type { ConventionEvidence } from '../../../model/dna.js';
import { baseOf, joinPath, relativeTo } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';
import { tally, type Vote } from './tally.js';

const LAYER =
  /^(api|controllers?|routes|routers|handlers?|services?|repositor(y|ies)|daos?|models?|entit(y|ies)|views?|domain|application|infra(structure)?|presentation|persistence|adapters|ports|use[-_]?cases?|middlewares?|schemas|dtos?|serializers|jobs|mailers|policies|providers|events|listeners)$/i;
const TYPE =
  /^(components|hooks|composables|pages|layouts|screens|stores?|contexts?|reducers|actions|directives|pipes|styles|interfaces|constants|enums|exceptions)$/i;
/** Folders that projects of every layout have. */
const NEUTRAL =
  /^(utils?|helpers?|libs?|types|common|shared|core|config|internal|cmd|bin|db|database|migrations|alembic)$/i;
const FEATURES = /^(features|modules|domains)$/i;
const WRAPPER = /^(src|lib|app|internal|pkg|source|sources)$/i;
/** A folder that holds this share of the files is a wrapper, and the layout is what lies inside it. */
const WRAPPER_SHARE = 0.8;

function votesUnder(folder: string, paths: string[]): Vote[] {
  const children = groupBy(paths, (path) => /^[^/]+(?=\/)/.exec(relativeTo(path, folder))?.[0] ?? '');
  const loose = children.get('')?.length ?? 0;
  children.delete('');
  return [...children].flatMap(([name, own]) => {
    const path = joinPath(folder, name);
    const kind = FEATURES.test(name)
      ? 'by-feature'
      : LAYER.test(name) || name === 'Http'
        ? 'by-layer'
        : TYPE.test(name)
          ? 'by-type'
          : undefined;
    if (!kind && (WRAPPER.test(name) || own.length >= paths.length * WRAPPER_SHARE))
      return votesUnder(path, own);
    // Most of the code lying loose is a flat layout, of which a stray folder says nothing.
    if (!kind && (NEUTRAL.test(name) || loose > paths.length / 2)) return [];
    return new Array<Vote>(own.length).fill([kind ?? 'by-feature', `${path}/`]);
  });
}

export function fileOrganization(
  files: readonly SourceFile[],
  survey: Survey,
): ConventionEvidence | undefined {
  const votes = [...groupBy(files, survey.packageOf)].flatMap(([owner, own]) => {
    const found = votesUnder(
      owner?.directory ?? '',
      own.map(({ path }) => path),
    );
    // A library's one folder of handlers is a thing that it offers.
    const layers = new Set(found.flatMap(([kind, folder]) => (kind === 'by-layer' ? folder : [])));
    const serves = own.some(({ routes, facts }) => routes?.length || facts.routes?.length);
    if (layers.size !== 1 || !owner || serves || !isLibrary(owner, survey)) return found;
    return found.map(([kind, folder]): Vote => [kind === 'by-layer' ? 'by-feature' : kind, folder]);
  });
  // One folder is no way of dividing the code, unless its name says that it is.
  const isDivided = votes.some(
    ([kind, folder]) =>
      kind !== 'by-feature' || folder !== votes[0]?.[1] || FEATURES.test(baseOf(folder.slice(0, -1))),
  );
  return isDivided ? tally('fileOrganization', votes) : undefined;
}
