import { lazy, memoizeWeakly, unique } from '../../model/collections.js';
import { dirOf } from '../../model/paths.js';
import type { Link, ParsedFile, Resolution } from '../../model/source-file.js';
import type { CreateResolver, Project } from '../language.js';
import { mergeLinks } from '../shared/links.js';
import { createLocator } from './modules.js';
import { indexPackages, isTest } from './packages.js';

/** The tags that keep generators and tool pins out of every build. */
const NEVER_BUILT = /^(ignore|tools|mage)$/;

const hasInit = (file: ParsedFile) =>
  !isTest(file) && file.facts.symbols.some(({ name, parent }) => name === 'init' && !parent);

export const indexOf = memoizeWeakly((project: Project) => {
  const locate = createLocator(project);
  const files = [...project.files.values()].filter((file) => file.language === 'go');
  return { locate, packages: indexPackages(files, locate) };
});

export const createResolver: CreateResolver = (project) => {
  const { locate, packages } = indexOf(project);
  const folders = lazy(() => new Set(project.tree.paths.filter((path) => path.endsWith('.go')).map(dirOf)));

  return (file) => {
    const links: Link[] = [];
    const external: string[] = [];
    const unresolved: Resolution['unresolved'] = [];
    const specifiers = new Map<string, string>();
    for (const { specifier, names, line } of file.facts.imports) {
      const { folder, external: module } = locate(file.path, specifier);
      if (module) external.push(module);
      if (folder === undefined) continue;
      specifiers.set(folder, specifier);
      const target = packages.packageAt(folder);
      if (!target && !folders().has(folder)) unresolved.push({ specifier, line });
      if (names[0]?.as !== '_') continue;
      for (const { path } of target?.files.filter(hasInit) ?? [])
        links.push({ to: path, kind: 'import', names: [], specifier });
    }
    for (const chain of file.facts.uses ?? []) {
      const steps = packages
        .follow(file, chain)
        .steps.flatMap((step) => [step, ...(step.variants ?? []).map((other) => ({ ...step, file: other }))]);
      for (const { file: declarer, name: qualified } of steps) {
        if (declarer === file) continue;
        const [name = '', ...members] = qualified.split('.');
        const folder = dirOf(declarer.path);
        links.push({
          to: declarer.path,
          kind: 'import',
          names: [members.length > 0 ? { name, members } : { name }],
          specifier: specifiers.get(folder),
          cycleSafe: folder === dirOf(file.path),
        });
      }
    }
    const category = NEVER_BUILT.test(file.facts.constraint ?? '') ? 'tooling' : undefined;
    return {
      links: mergeLinks(links),
      external: unique(external),
      unresolved,
      category,
    };
  };
};
