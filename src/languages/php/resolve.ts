import { unique } from '../../model/collections.js';
import type { ImportFact } from '../../model/facts.js';
import { ancestorsOf, dirOf, joinPath } from '../../model/paths.js';
import type { Link, Resolution } from '../../model/source-file.js';
import { lastPart } from '../../model/text.js';
import type { CreateResolver, Project } from '../language.js';
import { mergeLinks } from '../shared/links.js';
import { nameLink, theOnly } from '../shared/name-index.js';
import { indexQualifiedNames } from '../shared/qualified-names.js';
import { inNearestProject, isReachable } from '../shared/reach.js';
import { readComposer } from './composer.js';
import { BESIDE } from './includes.js';
import { IN_DOC, IN_STRING, OR_GLOBAL } from './names.js';
import { qualifierOf } from './syntax.js';

/** Installed packages and what is built from them are not in a repository. */
const INSTALLED = /(^|\/)(vendor|var|cache|storage)\/|(^|\/)autoload\.php$/;

function includedFile({ specifier, form }: ImportFact, from: string, { tree }: Project): string | undefined {
  const folders = form === BESIDE ? [dirOf(from)] : ancestorsOf(from);
  return folders.map((folder) => joinPath(folder, specifier)).find((path) => tree.has(path));
}

export const createResolver: CreateResolver = (project) => {
  const sources = [...project.files.values()].filter(({ language }) => language === 'php');
  const index = indexQualifiedNames(sources);
  const composer = readComposer(project);
  const projects = new Set(project.manifests.map(({ directory }) => directory));
  const namespaces = new Set<string>();
  for (const { facts } of sources) {
    for (let name = facts.namespace ?? ''; name && !namespaces.has(name); name = qualifierOf(name))
      namespaces.add(name);
  }

  const declarersOf = (name: string) =>
    unique(index.find(qualifierOf(name), lastPart(name, '\\')).map(({ file }) => file.path));

  /** The file that declares a name; among several, the one that the autoloader would load. */
  function homeOf(name: string, from: string): string | undefined {
    const declarers = declarersOf(name);
    if (declarers.includes(from)) return from;

    const reachable = declarers.filter((path) => isReachable(path, from));
    if (reachable.length === 1) return reachable[0];
    const loaded = composer.placesOf(name).filter((path) => project.tree.has(path));
    return theOnly(inNearestProject(loaded.length > 0 ? unique(loaded) : reachable, from, projects));
  }

  return (file) => {
    const { path, facts } = file;
    const links: Link[] = [];
    const external = new Set<string>();
    const unresolved: Resolution['unresolved'] = [];
    const isNeighbour = (name: string) => qualifierOf(name) === (facts.namespace ?? '');
    const isAmbiguous = (name: string) => declarersOf(name).some((each) => isReachable(each, path));
    for (const fact of facts.imports) {
      const { specifier, kind, names, line, form, typeOnly } = fact;
      const to = form ? includedFile(fact, path, project) : homeOf(specifier, path);
      if (to)
        links.push({
          to,
          kind,
          names,
          specifier,
          typeOnly,
          cycleSafe: form ? fact.deferred : isNeighbour(specifier),
        });
      else if (form) {
        if (form === BESIDE && !INSTALLED.test(specifier)) unresolved.push({ specifier, line });
      } else if (specifier.includes('\\') && !namespaces.has(specifier) && !isAmbiguous(specifier)) {
        const name = composer.packageOf(specifier);
        if (!name && composer.placesOf(specifier).length > 0) unresolved.push({ specifier, line });
        else external.add(name ?? qualifierOf(specifier).split('\\', 2).join('\\'));
      }
    }
    for (const use of facts.uses ?? []) {
      if (use.endsWith(IN_DOC) || use.endsWith(IN_STRING)) {
        const to = homeOf(use.slice(0, -1), path);
        const how = use.endsWith(IN_DOC) ? { typeOnly: true } : { kind: 'dynamic' as const };
        if (to) links.push({ ...nameLink(to, lastPart(use.slice(0, -1), '\\'), true), ...how });
        continue;
      }
      const name = use.replace(OR_GLOBAL, '');
      const to = homeOf(name, path) ?? (name === use ? undefined : homeOf(lastPart(name, '\\'), path));
      if (to) links.push(nameLink(to, lastPart(name, '\\'), name !== use || isNeighbour(name)));
    }
    return {
      links: mergeLinks(links),
      external: [...external],
      unresolved,
    };
  };
};
