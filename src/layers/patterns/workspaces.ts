import { ecosystemOf } from '../../ecosystems/registry.js';
import type { Survey } from '../../ecosystems/shared/survey.js';
import { compareText, groupBy, unique } from '../../model/collections.js';
import type { Workspace } from '../../model/dna.js';
import { baseOf } from '../../model/paths.js';
import type { Frameworks } from './frameworks/index.js';

/** One entry for each folder that has a manifest and code of its own; none for a repository that is one package. */
export function listWorkspaces(survey: Survey, frameworks: Frameworks): Workspace[] {
  const folders = groupBy(
    survey.packages.filter(
      (own) => own.production.length > 0 && !ecosystemOf(own).isPartOfParent?.(own, survey),
    ),
    ({ directory }) => directory,
  );
  if (folders.size === 1 && folders.has('')) return [];
  return Array.from(folders, ([path, own]) => {
    const description = own.find((each) => each.description)?.description;
    return {
      name: own.find((each) => each.name)?.name ?? (baseOf(path) || '.'),
      path,
      ...(description && { description }),
      frameworks: unique(own.flatMap(frameworks.of)),
    };
  }).sort((a, b) => compareText(a.path, b.path));
}
