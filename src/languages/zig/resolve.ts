import { readBuild } from '../../ecosystems/zig/build.js';
import { memoize } from '../../model/collections.js';
import { ancestorsOf, dirOf, joinPath } from '../../model/paths.js';
import type { Link, Resolution } from '../../model/source-file.js';
import type { CreateResolver } from '../language.js';
import { asModule } from '../shared/module-binding.js';

/** `root` is whichever program the file is compiled into. */
const STANDARD = new Set(['std', 'builtin', 'root']);

export const createResolver: CreateResolver = (project) => {
  const manifests = project.manifests.filter(({ ecosystem }) => ecosystem === 'zig');
  const builds = new Map(manifests.map(({ directory, path }) => [directory, readBuild(path, project)]));
  const all = [...builds.values()];
  /** Those around a folder, nearest first. */
  const buildsOf = memoize((folder: string) =>
    ancestorsOf(`${folder}/`).flatMap((each) => builds.get(each) ?? []),
  );
  /** A dependency may be another package of the same tree. */
  const published = new Map(all.flatMap((build) => build.published));

  return ({ path, facts }) => {
    const around = buildsOf(dirOf(path));
    const links: Link[] = [];
    const external = new Set<string>();
    const unresolved: Resolution['unresolved'] = [];
    for (const { specifier, kind, names, line } of facts.imports) {
      if (STANDARD.has(specifier)) continue;
      const named =
        around.map(({ modules }) => modules.get(specifier)).find(Boolean) ?? published.get(specifier);
      const isFile = !named && /\.(zig|zon)$/.test(specifier);
      const to = isFile ? joinPath(dirOf(path), specifier) : named;
      if (to && project.tree.has(to))
        links.push({ to, kind, names: asModule(names, project.files.get(to)), specifier, cycleSafe: true });
      else if (isFile) unresolved.push({ specifier, line });
      // Any other name is that of options or code that the build writes.
      else if (around.length === 0 || around.some(({ foreign }) => foreign.has(specifier)))
        external.add(specifier);
    }
    return { links, external: [...external], unresolved };
  };
};
