import { append, memoize } from '../../model/collections.js';
import { dirOf } from '../../model/paths.js';
import type { Resolution } from '../../model/source-file.js';
import type { CreateResolver } from '../language.js';
import { theOnly } from '../shared/name-index.js';
import { inNearestProject } from '../shared/reach.js';
import { withUsedNames } from '../shared/wildcards.js';
import { createLocator, type Located } from './locate.js';
import { INTERFACE, MODULE } from './modules.js';

/** A header and the file with its inline definitions include each other by design. */
const INLINE_PART = /[-_.](inl|impl)\.h\w*$|\.(inl|ipp|tpp)$/;

export const createResolver: CreateResolver = (project) => {
  const own = [...project.files.values()].filter(({ language }) => language === 'c' || language === 'cpp');
  const locate = createLocator(project, own);
  const locatorIn = memoize((folder: string) => ({
    angled: memoize((path: string) => locate(path, true, folder)),
    quoted: memoize((path: string) => locate(path, false, folder)),
  }));
  const interfaces = new Map<string, string[]>();
  for (const { path, facts } of own) {
    for (const { specifier, form } of facts.imports)
      if (form === INTERFACE) append(interfaces, specifier, path);
  }
  const projects = new Set(project.manifests.map(({ directory }) => directory));
  function locateModule(name: string, from: string): Located {
    const declarers = interfaces.get(name);
    if (declarers) return { file: theOnly(inNearestProject(declarers, from, projects)) };
    return /^std\b/.test(name)
      ? {}
      : name.includes(':')
        ? { isUnresolved: true }
        : { external: name.split('.')[0] };
  }

  return withUsedNames(own, ({ path, facts }) => {
    const { links, external, unresolved }: Resolution = { links: [], external: [], unresolved: [] };
    const { angled, quoted } = locatorIn(dirOf(path));
    for (const { specifier, kind, form, line, names } of facts.imports) {
      if (form === INTERFACE) continue;
      const target =
        form === MODULE ? locateModule(specifier, path) : (form === 'angled' ? angled : quoted)(specifier);
      const to = target.file;
      if (to) links.push({ to, kind, names: [...names], specifier, cycleSafe: INLINE_PART.test(to) });
      if (target.external) external.push(target.external);
      if (target.isUnresolved && form !== 'optional') unresolved.push({ specifier, line });
    }
    return { links, external, unresolved };
  });
};
