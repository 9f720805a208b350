import { append } from '../../model/collections.js';
import type { Binding, ImportFact } from '../../model/facts.js';
import { dirOf, isWithin, joinPath, stemOf } from '../../model/paths.js';
import type { Link, ParsedFile, Resolution } from '../../model/source-file.js';
import type { CreateResolver } from '../language.js';
import { FROM, PARENT } from './imports.js';
import { createLocator, type Locator } from './locate.js';

/** What is taken from each file. The key is undefined for names that no file supplies. */
function targetsOf(fact: ImportFact, stem: string, { fileAt }: Locator): Map<string | undefined, Binding[]> {
  if (fact.form !== FROM) return new Map([[fileAt(stem), fact.names]]);
  const targets = new Map<string | undefined, Binding[]>();
  for (const { members, ...binding } of fact.names) {
    const submodule = fileAt(joinPath(stem, binding.name));
    if (submodule) append(targets, submodule, { name: '*', as: binding.as ?? binding.name, members });
    else append(targets, fileAt(stem), { ...binding, members });
  }
  return targets;
}

/** An `__init__.py` passes on what it takes from its own package; one with no code of its own passes on everything. */
function kindOf(fact: ImportFact, { path, facts }: ParsedFile, to: string): Link['kind'] {
  if (fact.kind !== 'import' || fact.deferred || stemOf(path) !== '__init__') return fact.kind;
  const passesOn = isWithin(to, dirOf(path)) || facts.symbols.every((symbol) => symbol.kind === 'variable');
  return passesOn ? 'reexport' : 'import';
}

function resolveImports(file: ParsedFile, locator: Locator): Resolution {
  const { links, external, unresolved }: Resolution = { links: [], external: [], unresolved: [] };
  for (const fact of file.facts.imports) {
    const { specifier, line } = fact;
    const stem = locator.stemOf(fact, file.path);
    if (fact.form === PARENT) {
      const to = stem === undefined ? undefined : locator.fileAt(stem);
      if (to)
        links.push({ to, kind: 'import', names: fact.names, specifier, cycleSafe: true, isUnlisted: true });
      continue;
    }
    if (stem === undefined) {
      const name = locator.packageOf(fact, file.path);
      if (name && !external.includes(name)) external.push(name);
      continue;
    }
    const typeOnly = fact.typeOnly || file.path.endsWith('.pyi');
    for (const [to, names] of targetsOf(fact, stem, locator)) {
      if (to)
        links.push({
          to,
          kind: kindOf(fact, file, to),
          names,
          specifier,
          typeOnly,
          cycleSafe: fact.deferred,
        });
      else unresolved.push({ specifier, line });
    }
  }
  return { links, external, unresolved };
}

export const createResolver: CreateResolver = (project) => {
  const locator = createLocator(project);
  return (file) => resolveImports(file, locator);
};
