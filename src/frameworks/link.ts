// Adds to a file's resolved imports what the frameworks of its language wire up.
import type { Project, Resolver } from '../languages/language.js';
import { mergeLinks } from '../languages/shared/links.js';
import { memoize, unique } from '../model/collections.js';
import { type Family, familyOf } from '../model/families.js';
import type { ParsedFile, Resolution } from '../model/source-file.js';
import type { Linker, Wiring } from './framework.js';
import { frameworksOf } from './registry.js';

function add(resolution: Resolution, { links, routes, mounts }: Wiring): void {
  if (links?.length) resolution.links = mergeLinks([...links, ...resolution.links]);
  if (routes?.length) resolution.routes = [...(resolution.routes ?? []), ...routes];
  if (mounts) resolution.mounts = [...(resolution.mounts ?? []), ...mounts];
}

/** `resolve` is that of the languages. */
export async function withFrameworks(project: Project, resolve: Resolver): Promise<Resolver> {
  const resolved = memoize(resolve);
  const linksOf = (file: ParsedFile) => resolved(file).links;
  const linkers = new Map<Family, Linker[]>();
  for (const family of new Set(Array.from(project.files.values(), ({ language }) => familyOf(language)))) {
    const loaders = unique(frameworksOf(family).flatMap((framework) => framework.linkers ?? []));
    const created = loaders.map(async (load) => (await load()).createLinker(project, linksOf));
    linkers.set(family, await Promise.all(created));
  }
  return (file) => {
    let wired: Resolution | undefined;
    for (const link of linkers.get(familyOf(file.language)) ?? []) {
      const wiring = link(file);
      if (!wiring) continue;
      wired ??= { ...resolved(file) };
      add(wired, wiring);
    }
    return wired ?? resolved(file);
  };
}
