// The resolver that JavaScript, TypeScript, Vue and Svelte share.
import { forPlatformOf } from '../../ecosystems/npm/find-file.js';
import { memoize } from '../../model/collections.js';
import { dirOf, joinPath } from '../../model/paths.js';
import type { Link } from '../../model/source-file.js';
import type { CreateResolver } from '../language.js';
import { toolConfigsOf } from './configs.js';
import { createImportMaps } from './import-maps.js';
import { LOCATED } from './indirect-imports.js';
import { packagesOf } from './packages.js';
import { createMeanings, type Meanings } from './specifiers.js';
import { createConfigFinder } from './tsconfig.js';

export const createResolver: CreateResolver = async (project) => {
  const packages = await packagesOf(project);
  const configsOf = createConfigFinder(project, packages);
  const tools = toolConfigsOf(project);
  const mapImport = createImportMaps(project);
  const homeOf: (folder: string) => string = memoize((folder: string) => {
    const isHome =
      folder === '' ||
      packages.at(folder) ||
      tools.isConfigured(folder) ||
      project.tree.has(joinPath(folder, 'pnpm-workspace.yaml'));
    return isHome ? folder : homeOf(dirOf(folder));
  });
  // All files under the same settings share their answers, which is most of a package.
  const shared = new Map<string, Meanings>();

  return (file) => {
    const folder = dirOf(file.path);
    const home = homeOf(folder);
    const configs = configsOf(file.path);
    const preference = file.language === 'typescript' ? 'types' : 'runtime';
    const key = [home, preference, ...configs.map((config) => config.path)].join('\0');
    const meaningOf =
      shared.get(key) ?? createMeanings({ project, packages, tools, home, configs, preference });
    shared.set(key, meaningOf);

    const links: Link[] = [];
    const external: string[] = [];
    const unresolved = new Map<string, number>();
    for (const { specifier, kind, names, line, typeOnly, deferred, form } of file.facts.imports) {
      const mapped = mapImport(folder, specifier);
      const meaning = mapped
        ? meaningOf(mapped.folder, mapped.specifier)
        : meaningOf(folder, form === 'path' ? `./${specifier}` : specifier);
      if (form === LOCATED && meaning.path === undefined) continue;
      if (meaning.path !== undefined) {
        links.push({
          to: forPlatformOf(project.tree, file.path, meaning.path),
          kind,
          names,
          specifier,
          typeOnly,
          cycleSafe: deferred,
        });
      } else if (meaning.external) external.push(meaning.external);
      else if (meaning.missing && !unresolved.has(specifier)) unresolved.set(specifier, line);
    }
    return {
      links,
      external,
      unresolved: Array.from(unresolved, ([specifier, line]) => ({ specifier, line })),
    };
  };
};
