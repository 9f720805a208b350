// The full path of a NestJS route: global prefix, version, module path, controller and method, in that order.

import { packagesOf } from '../../../languages/javascript/packages.js';
import { groupBy, lazy } from '../../../model/collections.js';
import { commonFolder, dirOf } from '../../../model/paths.js';
import type { ParsedFile } from '../../../model/source-file.js';
import type { CreateLinker } from '../../framework.js';
import { joinRoute } from '../../shared/routes.js';
import { NEST, type NestFacts } from './facts.js';

const TEST = /(?:^|\/)(?:tests?|e2e|__tests__)\/|[.-](?:spec|test)\.\w+$/;

const trimmed = (path: string) => path.replace(/^\/|\/$/g, '');

function isExcluded(path: string, patterns: string[]): boolean {
  return patterns.some((pattern) => {
    const [fixed = '', ...wild] = trimmed(pattern).split(/\/?(?:\{\/?\*|\(\.\*|\*)/);
    return wild.length > 0 ? `${trimmed(path)}/`.startsWith(`${fixed}/`) : trimmed(path) === fixed;
  });
}

/** What the files of one package say together. */
function gather(files: ParsedFile[]) {
  const all = files.flatMap((file) => NEST.of(file) ?? []);
  return {
    moduleOf: new Map(all.flatMap((facts) => facts.controllers)),
    pathOf: new Map(all.flatMap((facts) => facts.modulePaths)),
    setups: files.filter(
      (file) => NEST.of(file)?.starts || NEST.of(file)?.prefix || NEST.of(file)?.versioning,
    ),
  };
}

/** A package may hold several applications. A controller belongs to the one that is set up closest to it. */
function settingsFor(path: string, setups: ParsedFile[]): NestFacts[] {
  const byCloseness = groupBy(setups, (setup) => commonFolder([path, setup.path]).length);
  const closest = byCloseness.get(Math.max(...byCloseness.keys())) ?? [];
  const homes = new Set(closest.filter((file) => NEST.of(file)?.starts).map((file) => dirOf(file.path)));
  const setters = closest.filter((file) => NEST.of(file)?.prefix || NEST.of(file)?.versioning);
  const isShared = homes.size > 1 && new Set(setters.map((file) => NEST.of(file)?.prefix?.path)).size > 1;
  return isShared ? [] : setters.flatMap((file) => NEST.of(file) ?? []);
}

export const createLinker: CreateLinker = async (project) => {
  const packages = await packagesOf(project);
  const homeOf = (file: ParsedFile) => packages.around(dirOf(file.path))[0];
  const applications = lazy(() => {
    const files = [...project.files.values()].filter((file) => NEST.of(file) && !TEST.test(file.path));
    return new Map(Array.from(groupBy(files, homeOf), ([home, own]) => [home, gather(own)]));
  });
  return (file) => {
    const declared = NEST.of(file)?.routes;
    if (!declared?.length) return undefined;
    const { moduleOf, pathOf, setups } = applications().get(homeOf(file)) ?? gather([]);
    const settings = settingsFor(file.path, setups);
    const prefix = settings.find((each) => each.prefix)?.prefix;
    const versioning = settings.find((each) => each.versioning)?.versioning;
    const routes = declared.flatMap(({ versions, router = '', ...route }) => {
      const local = joinRoute(pathOf.get(moduleOf.get(router) ?? '') ?? '', route.path);
      const outer = prefix && !isExcluded(local, prefix.excluded) ? prefix.path : '';
      return (versioning ? (versions ?? versioning.defaults) : ['']).map((version) => ({
        ...route,
        path: [outer, version && versioning?.marker + version, local].reduce(joinRoute, '/'),
      }));
    });
    return { routes };
  };
};
