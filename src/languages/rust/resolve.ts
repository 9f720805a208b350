import { memoizeWeakly, unique } from '../../model/collections.js';
import type { Binding, ImportFact } from '../../model/facts.js';
import type { Link, Resolution } from '../../model/source-file.js';
import type { CreateResolver, Project } from '../language.js';
import { mergeLinks } from '../shared/links.js';
import { readPackages } from './cargo.js';
import { buildCrates, isInside, type Module, rootOf } from './crates.js';
import { IN_MACRO } from './imports.js';
import { createNames, type Target } from './names.js';

/** A missing name may be one that a derive makes in that module, or that a macro or a foreign glob brings. */
function leadsNowhere({ module, missing, members }: Target): boolean {
  return missing === true && !module?.open && module?.globs.length === 0 && (!!members || !module.parent);
}

function bindingsFor({ module, name, members }: Target, [written]: Binding[]): Binding[] {
  const local = written?.as ?? written?.name;
  if (name === undefined)
    return module?.scope !== '' || !local ? [] : [local === '*' ? { name: '*' } : { name: '*', as: local }];
  const declared = name.replace(/!$/, '');
  if (members || local === '*') return [{ name: declared, members }];
  return [local && local !== declared ? { name: declared, as: local } : { name: declared }];
}

/** A module and those above it refer to each other as a matter of course, and crates cannot form a cycle. */
function cannotCloseCycle(from: Module, to: Module): boolean {
  const fileOf = (module: Module): Module => (module.scope && module.parent ? fileOf(module.parent) : module);
  return (
    isInside(from, fileOf(to)) || isInside(to, fileOf(from)) || rootOf(from) !== rootOf(to) || from.testOnly
  );
}

export const indexOf = memoizeWeakly((project: Project) => {
  const packageOf = readPackages(project);
  const modulesOf = buildCrates(project, packageOf);
  return { packageOf, modulesOf, names: createNames(modulesOf, packageOf) };
});

export const createResolver: CreateResolver = (project) => {
  const { packageOf, modulesOf, names } = indexOf(project);

  /** With no manifest to ask, an import that starts with an unknown name is taken for a package. */
  function guessPackage(path: string, { specifier }: ImportFact): Target | undefined {
    const external = /^(?:::)?(?!(?:super|self)\b)([a-z_]\w*)/.exec(specifier)?.[1];
    return external && !packageOf(path) ? { external } : undefined;
  }

  return (file) => {
    const modules = modulesOf(file.path);
    const { links, external, unresolved }: Resolution = { links: [], external: [], unresolved: [] };

    function take(from: Module, target: Target | undefined, testOnly: boolean, fact?: ImportFact): void {
      if (target?.external && !testOnly) external.push(target.external);
      if (!target?.module || (target.missing && fact?.form === IN_MACRO)) return;
      if (leadsNowhere(target)) {
        if (fact) unresolved.push({ specifier: fact.specifier, line: fact.line });
      } else if (target.module.path !== file.path) {
        links.push({
          to: target.module.path,
          kind: fact?.kind ?? 'import',
          names: bindingsFor(target, fact?.names ?? []),
          specifier: fact?.specifier,
          cycleSafe: testOnly || cannotCloseCycle(from, target.module),
        });
      }
    }

    for (const { fact, files } of modules.declared) {
      const kind: Link['kind'] = fact.visibility === 'public' ? 'reexport' : 'import';
      for (const to of files)
        links.push({ to, kind, names: [{ name: '*', as: fact.name }], cycleSafe: true });
      if (files.length === 0) unresolved.push({ specifier: `mod ${fact.name}`, line: fact.line });
    }
    for (const fact of file.facts.imports) {
      const from = modules.own.get(fact.scope ?? '');
      if (from)
        take(from, names.ofImport(from, fact) ?? guessPackage(file.path, fact), fact.testOnly === true, fact);
    }
    for (const { name, uses, testUses } of file.facts.modules ?? []) {
      const from = modules.own.get(name);
      if (!from) continue;
      for (const path of uses) take(from, names.ofPath(from, path), false);
      for (const path of testUses) take(from, names.ofPath(from, path), true);
    }
    return {
      links: mergeLinks(links),
      external: unique(external),
      unresolved,
      category: modules.own.get('')?.testOnly ? 'test' : undefined,
    };
  };
};
