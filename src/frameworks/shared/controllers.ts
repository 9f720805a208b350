// The routes of annotated classes, with the prefixes and actions that they inherit.

import type { Project } from '../../languages/language.js';
import { lazy, memoize, reachableFrom, unique } from '../../model/collections.js';
import type { ControllerFact, RouteFact } from '../../model/facts.js';
import type { Link, ParsedFile } from '../../model/source-file.js';
import type { CreateLinker, Linker } from '../framework.js';
import { joinRoute } from './routes.js';

/** What a framework adds to the annotations. `lineage` is a class and then its ancestors, nearest first. */
export interface Conventions {
  /** The paths of an action that has none, in a class that has no prefix. */
  defaultPaths(file: ParsedFile, lineage: ControllerFact[]): string[];
  /** Fills in what a path leaves to the names of its class and action. */
  fill(path: string, action: string, lineage: ControllerFact[]): string;
}

const AS_WRITTEN: Conventions = { defaultPaths: () => [''], fill: (path) => path };

function routesOfClass(file: ParsedFile, lineage: ControllerFact[], conventions: Conventions): RouteFact[] {
  const prefixes = lineage.find((each) => each.prefixes.length > 0)?.prefixes;
  const unrouted = conventions.defaultPaths(file, lineage);
  const overridden = new Set<string>();
  return lineage.flatMap((owner) => {
    const actions = owner.actions.filter(({ handler }) => !overridden.has(handler));
    for (const { handler } of actions) overridden.add(handler);
    return actions.flatMap(({ method, path, handler, line }) => {
      const starts = prefixes ?? (path === '' ? unrouted : ['']);
      const paths = path.startsWith('~') ? [path.slice(1)] : starts.map((prefix) => joinRoute(prefix, path));
      return paths.map((each) => ({
        method,
        path: conventions.fill(each, handler, lineage),
        handler: `${lineage[0]?.name}.${handler}`,
        line,
      }));
    });
  });
}

/** Frameworks share names such as `@Controller`. Of two readings of one class, one that found nothing is wrong. */
function controllersIn({ facts: { controllers = [] } }: ParsedFile): ControllerFact[] {
  const isRouted = ({ prefixes, actions }: ControllerFact) => prefixes.length + actions.length > 0;
  const routed = new Set(controllers.filter(isRouted).map(({ name }) => name));
  return controllers.filter((each) => isRouted(each) || !routed.has(each.name));
}

export function linkControllers(
  { files }: Project,
  linksOf: (file: ParsedFile) => Link[],
  conventions = AS_WRITTEN,
): Linker {
  const homes = new Map<ControllerFact, ParsedFile>();
  for (const file of files.values()) for (const each of file.facts.controllers ?? []) homes.set(each, file);
  const usedBy = (file: ParsedFile) => unique(linksOf(file).flatMap(({ to }) => files.get(to) ?? []));
  const basesOf = memoize((controller: ControllerFact) => {
    const home = homes.get(controller);
    const inSight = (home ? [home, ...usedBy(home)] : []).flatMap(({ facts }) => facts.controllers ?? []);
    return inSight.filter(({ name }) => controller.bases.includes(name));
  });
  const extended = lazy(() => new Set([...homes.keys()].flatMap(basesOf)));
  // With no subclass in sight, as in a module of API interfaces, routes are listed where they are written.
  const serves = (controller: ControllerFact) => !controller.abstract || !extended().has(controller);
  return (file) => {
    if (!file.facts.controllers) return undefined;
    const routes = controllersIn(file)
      .filter(serves)
      .flatMap((controller) => routesOfClass(file, [...reachableFrom(controller, basesOf)], conventions));
    return { routes };
  };
}

export const createLinker: CreateLinker = (project, linksOf) => linkControllers(project, linksOf);
