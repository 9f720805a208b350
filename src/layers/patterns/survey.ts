// Sorts the analysed files into the packages that the repository declares, leaving out those of its
// samples, tests and documentation. Every inference of this layer starts from the result.
import { ecosystemOf } from '../../ecosystems/registry.js';
import type { ManifestSource } from '../../ecosystems/shared/manifest.js';
import { fileIn, type Package, type Survey } from '../../ecosystems/shared/survey.js';
import type { Repository } from '../../host/git/repository.js';
import type { Revision } from '../../host/git/revision.js';
import { groupBy, memoize } from '../../model/collections.js';
import { type Family, familyOf } from '../../model/families.js';
import type { Manifest } from '../../model/manifest.js';
import { dirOf, isWithin, joinPath } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';

export interface PatternsContext extends Pick<Survey, 'tree' | 'documents' | 'settings' | 'manifests'> {
  repository?: Repository;
  revision?: Revision;
}

function emptyPackage(manifest: Manifest, source: ManifestSource): Package {
  const { families, moreFamilies, workspace } = ecosystemOf(manifest);
  return {
    ...manifest,
    families: [...families, ...(moreFamilies?.(manifest, source) ?? [])],
    isWorkspaceRoot: Boolean(
      manifest.members?.length || fileIn(source, manifest.directory, ...(workspace?.markers ?? [])),
    ),
    files: [],
    production: [],
    weight: 0,
  };
}

/** Leaves out what lies in the platform shells of an application that is written in another language. */
function outsideShells<T extends { path: string }>(
  items: readonly T[],
  manifests: readonly Manifest[],
): readonly T[] {
  const shells = manifests.flatMap((own) =>
    (ecosystemOf(own).shells?.(own) ?? []).map((name) => joinPath(own.directory, name)),
  );
  return shells.length === 0
    ? items
    : items.filter(({ path }) => !shells.some((folder) => isWithin(path, folder)));
}

export function surveyProject(context: PatternsContext, sources: readonly SourceFile[]): Survey {
  const files = outsideShells(sources, context.manifests);
  const manifests = outsideShells(context.manifests, context.manifests);
  const all = manifests.map((manifest) => emptyPackage(manifest, context));
  const byFolder = groupBy(all, (each) => each.directory);
  const holdersIn = memoize((family: Family) => {
    const above: (folder: string) => Package[] = memoize((folder: string) => {
      const outer = folder === '' ? [] : above(dirOf(folder));
      const own = byFolder.get(folder)?.filter(({ families }) => families.includes(family));
      return own ? [...own, ...outer] : outer;
    });
    return above;
  });
  const holdersOf = (file: SourceFile) => holdersIn(familyOf(file.language))(dirOf(file.path));
  const owners = new Map<SourceFile, Package | undefined>();
  for (const file of files) {
    const holders = holdersOf(file);
    owners.set(file, holders[0]);
    for (const holder of holders) {
      const isNearest = holder.directory === holders[0]?.directory;
      if (isNearest) holder.files.push(file);
      if (file.category !== 'production') continue;
      if (isNearest) holder.production.push(file);
      holder.weight += Math.max(1, file.facts.loc);
    }
  }

  // A project that has no code yet is still described by the manifests at its root.
  const { languages } = context.settings;
  const isBare = all.every((each) => each.weight === 0);
  const isSelected = (each: Package) => languages?.some((id) => each.families.includes(familyOf(id))) ?? true;
  const packages = all
    .filter((each) => each.weight > 0 || (isBare && each.directory === '' && isSelected(each)))
    .sort((a, b) => b.weight - a.weight);
  const { tree, documents, settings } = context;
  return {
    tree,
    documents,
    settings,
    manifests,
    files,
    fileAt: new Map(files.map((file) => [file.path, file])),
    production: files.filter((file) => file.category === 'production'),
    packages,
    packageOf: (file) => owners.get(file),
  };
}
