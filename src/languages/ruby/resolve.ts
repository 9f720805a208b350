import { unique } from '../../model/collections.js';
import type { ImportFact } from '../../model/facts.js';
import { baseOf, dirOf, isWithin } from '../../model/paths.js';
import type { Link, Resolution } from '../../model/source-file.js';
import { lastPart } from '../../model/text.js';
import type { CreateResolver } from '../language.js';
import { mergeLinks } from '../shared/links.js';
import { nameLink } from '../shared/name-index.js';
import { indexConstants } from './constants.js';
import { findGems } from './gems.js';
import { createLoadPath } from './load-path.js';
import { STANDARD_LIBRARY } from './standard-library.js';

/** A gem's main file gathers its parts: whoever requires `shop` gets what that loads from `shop/`. */
function linkOf({ specifier, kind, deferred }: ImportFact, from: string, to: string): Link {
  const isPart = !deferred && baseOf(dirOf(from)) === 'lib' && isWithin(to, from.slice(0, -'.rb'.length));
  const cycleSafe = deferred || kind === 'dynamic';
  return { to, kind: isPart ? 'reexport' : kind, names: isPart ? [{ name: '*' }] : [], specifier, cycleSafe };
}

export const createResolver: CreateResolver = (project) => {
  const gems = findGems(project);
  const loadPath = createLoadPath(project, gems);
  const projects = new Set(project.manifests.map(({ directory }) => directory));
  const sources = [...project.files.values()].filter(({ language }) => language === 'ruby');
  const constants = indexConstants(sources, gems, projects);

  return (file) => {
    const links: Link[] = [];
    const external: (string | undefined)[] = [];
    const unresolved: Resolution['unresolved'] = [];
    for (const fact of file.facts.imports) {
      const { specifier, line } = fact;
      const to = loadPath.fileOf(fact, file.path);
      const parts = specifier.split('/');
      if (to) links.push(linkOf(fact, file.path, to));
      else if (loadPath.isOwn(fact)) unresolved.push({ specifier, line });
      else external.push(gems.named(parts) ?? (STANDARD_LIBRARY.has(parts[0] ?? '') ? undefined : parts[0]));
    }
    for (const scope of file.facts.scopes ?? []) {
      for (const written of [...scope.uses, ...(scope.superclass ? [scope.superclass] : [])]) {
        const home = constants.homeOf(written, scope, file.path);
        // Constants load on first use, so classes that name each other are no load-time cycle.
        if (home) links.push(nameLink(home.path, lastPart(home.name, '::'), true));
        // Bundler requires an application's gems for it, so only their constants show where they are used.
        else external.push(gems.named(written.replace(/^::/, '').split('::')));
      }
    }
    return {
      links: mergeLinks(links),
      external: unique(external.flatMap((name) => name || [])),
      unresolved,
    };
  };
};
