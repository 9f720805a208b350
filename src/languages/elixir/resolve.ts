import { memoize, reachableFrom, unique } from '../../model/collections.js';
import type { Binding, ImportFact } from '../../model/facts.js';
import type { Link, ParsedFile, Resolution } from '../../model/source-file.js';
import { lastPart } from '../../model/text.js';
import type { CreateResolver } from '../language.js';
import { mergeLinks } from '../shared/links.js';
import { createCatalogue } from './catalogue.js';
import { QUOTED } from './symbols.js';

/** Phoenix defines these beside a router. */
const GENERATED = /\.Router\.Helpers$/;

const isModule = (use: string) => /^[A-Z]/.test(use);
const packageFor = (module: string) =>
  (module.split('.')[0] ?? '').replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();

/** The functions that `import` or `use` lets a file call without their module, and that it does call. */
function functionsTaken(fact: ImportFact, home: ParsedFile, calls: ReadonlySet<string>): string[] {
  const { form, names, except, specifier } = fact;
  const offered = home.facts.symbols.filter(({ kind, parent, exported, decorators }) => {
    if (kind !== 'method' || parent !== lastPart(specifier)) return false;
    return decorators?.includes(QUOTED) ? form === 'use' : form === 'import' && exported;
  });
  return unique(offered.map(({ name }) => name)).filter(
    (name) =>
      calls.has(name) &&
      !except?.includes(name) &&
      (form === 'use' || (names[0]?.members?.includes(name) ?? true)),
  );
}

export const createResolver: CreateResolver = (project) => {
  const { fileOf, listedLibrary, sortOf } = createCatalogue(project);

  const usedBy = (file: ParsedFile, facts: readonly ImportFact[]) =>
    facts.flatMap(({ form, specifier }) => (form === 'use' ? (fileOf(specifier, file) ?? []) : []));
  const quotedIn = (file: ParsedFile) => file.facts.imports.filter(({ scope }) => scope === QUOTED);
  /** What `use` writes into a file: the directives that the module quotes, and those of the modules that they use. */
  const lentBy = memoize((used: ParsedFile) =>
    [...reachableFrom(used, (each) => usedBy(each, quotedIn(each)))].flatMap(quotedIn),
  );

  return (file) => {
    const { imports, uses = [] } = file.facts;
    const { links, external, unresolved }: Resolution = { links: [], external: [], unresolved: [] };
    const calls = new Set(uses);
    const link = ({ path }: ParsedFile, binding: Binding, specifier?: string): Link => ({
      to: path,
      kind: 'import',
      names: [binding],
      specifier,
      cycleSafe: true,
    });

    for (const fact of imports) {
      const { specifier, line } = fact;
      const home = fileOf(specifier, file);
      const library = home ? undefined : listedLibrary(specifier);
      if (home) {
        const members = functionsTaken(fact, home, calls);
        links.push(
          link(home, { name: lastPart(specifier), ...(members.length > 0 && { members }) }, specifier),
        );
      } else if (library) external.push(library);
      else if (sortOf(specifier, file) === 'library') external.push(packageFor(specifier));
      else if (sortOf(specifier, file) === 'own' && !GENERATED.test(specifier))
        unresolved.push({ specifier, line });
    }

    const lent = unique(usedBy(file, imports).flatMap(lentBy));
    for (const fact of lent) {
      const home = fileOf(fact.specifier, file);
      const members = home ? functionsTaken(fact, home, calls) : [];
      if (home && members.length > 0) links.push(link(home, { name: lastPart(fact.specifier), members }));
    }

    const aliases = new Map(lent.map(({ names, specifier }) => [names[0]?.as, specifier]));
    const imported = new Set(imports.map(({ specifier }) => specifier));
    for (const use of uses.filter((each) => isModule(each) && !imported.has(each))) {
      const module = use.replace(/^\w+/, (head) => aliases.get(head) ?? head);
      const home = fileOf(module, file);
      const library = home ? undefined : listedLibrary(module);
      if (home) links.push(link(home, { name: lastPart(module), ...(module !== use && { as: use }) }));
      else if (library) external.push(library);
    }
    return { links: mergeLinks(links), external: unique(external), unresolved };
  };
};
