import { memoize, unique } from '../../model/collections.js';
import type { Binding } from '../../model/facts.js';
import type { Link, ParsedFile, Resolution } from '../../model/source-file.js';
import type { CreateResolver } from '../language.js';
import { PART_OF } from './directives.js';
import { type Directive, indexLibraries, type Libraries, lets } from './libraries.js';
import { createLocator } from './locate.js';

/** What generators write, which many projects do not check in: `user.g.dart`, `gen/`, Flutter's translations. */
const GENERATED = /\.\w+\.dart$|(^|\/)(gen|generated|l10n)\/|(_localizations|firebase_options)\w*\.dart$/;

const namesFor = (uses: readonly string[], offered: ReadonlyMap<string, string[]>) =>
  unique(uses.flatMap((use) => offered.get(use) ?? []));

function linksOf(file: ParsedFile, directivesOf: (file: ParsedFile) => Directive[], libraries: Libraries) {
  const owner = libraries.ownerOf(file);
  const siblings = libraries.filesOf(owner).filter((each) => each !== file);
  const uses = file.facts.uses ?? [];
  // The library's own names hide those that it imports.
  const foreign = uses.filter((use) => !siblings.some((each) => libraries.declared(each).has(use)));
  const bindings = (names: string[]) => names.map((name): Binding => ({ name }));
  const taken = ({ fact, target }: Directive) =>
    bindings(namesFor(foreign, libraries.offered(target)).filter((name) => lets(fact, name)));

  const written = directivesOf(file).map((directive): Link => {
    const { fact, target } = directive;
    const { kind, specifier, names, except } = fact;
    const isWhole = names[0]?.name === '*' && !names[0].as;
    const link = { to: target.path, kind, specifier, names };
    if (!isWhole || (kind === 'reexport' && !except)) return link;
    if (kind !== 'reexport') return { ...link, names: [...(except ? [] : names), ...taken(directive)] };
    const all = unique([...libraries.offered(target).values()].flat());
    return { ...link, names: bindings(all.filter((name) => lets(fact, name))) };
  });
  const shared = siblings.flatMap((each): Link[] => {
    const names = bindings(namesFor(uses, libraries.declared(each)));
    return names.length > 0 || each === owner
      ? [{ to: each.path, kind: 'import', names, cycleSafe: true }]
      : [];
  });
  const inherited = (owner === file ? [] : directivesOf(owner)).flatMap((directive): Link[] => {
    const { fact, target } = directive;
    const prefix = fact.names[0]?.as;
    if (fact.kind === 'reexport' || (prefix && !uses.includes(prefix))) return [];
    const members = uses.map((use) => use.slice(1)).filter((name) => libraries.offered(target).has(name));
    const names = prefix ? [{ name: '*', as: prefix, members }] : taken(directive);
    return names.length > 0 ? [{ to: target.path, kind: fact.kind, names }] : [];
  });
  return [...written, ...shared, ...inherited];
}

export const createResolver: CreateResolver = (project) => {
  const locate = createLocator(project);
  const read = memoize(({ path: from, facts }: ParsedFile) => {
    const directives: Directive[] = [];
    const { external, unresolved }: Omit<Resolution, 'links'> = { external: [], unresolved: [] };
    // A part is tied to its library from the other side, since it may give only the library's name.
    for (const fact of facts.imports.filter(({ form }) => form !== PART_OF)) {
      const { specifier, line } = fact;
      const { path, external: name } = locate(specifier, from);
      const target = path === undefined ? undefined : project.files.get(path);
      if (target) directives.push({ fact, target });
      else if (name) external.push(name);
      else if (path !== undefined && !project.tree.has(path) && !GENERATED.test(path))
        unresolved.push({ specifier, line });
    }
    return { directives, external, unresolved };
  });
  const directivesOf = (file: ParsedFile) => read(file).directives;
  const own = [...project.files.values()].filter(({ language }) => language === 'dart');
  const libraries = indexLibraries(own, directivesOf);

  return (file) => {
    const { external, unresolved } = read(file);
    return { links: linksOf(file, directivesOf, libraries), external, unresolved };
  };
};
