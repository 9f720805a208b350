// What a top-level symbol is called in each file, after every renaming import and re-export.
import type { Analysis } from '../../analyze.js';
import type { Origin } from '../../layers/skeleton/origins.js';
import { memoize, unique } from '../../model/collections.js';
import { familyOf } from '../../model/families.js';
import type { Definition } from '../../model/lookup.js';
import type { Link, SourceFile } from '../../model/source-file.js';

/** The choice is made a re-export or two from the declarations, and files may re-export each other. */
const DEEPEST_CHOICE = 3;

/** Beside a library's class of that name, the project's can only be written in full. */
export function importsNamesake({ language, facts, links }: SourceFile, name: string): boolean {
  return (
    /^(jvm|php)$/.test(familyOf(language)) &&
    facts.imports.some(
      ({ specifier, names }) =>
        names.some((each) => (each.as ?? each.name) === name) &&
        !links.some((link) => link.specifier === specifier),
    )
  );
}

export function namesOfTarget({ files, origins }: Analysis, { file: home, parts }: Definition) {
  const [{ name: ownName, exportedAs = [] }] = parts;
  const isTarget = (origin?: Origin) =>
    origin?.path === home.path && origin.symbol?.name === ownName && !origin.symbol.parent;

  const byPath = new Map(files.map((file) => [file.path, file]));

  /** A file may choose between several of one name, by platform or by what is installed. Each of them is meant. */
  function offers(path: string, name: string, depth = 0): boolean {
    const origin = origins.ofExport(path, name);
    if (isTarget(origin)) return true;
    if (depth === DEEPEST_CHOICE || origin?.path === path || origin?.symbol?.kind !== parts[0].kind)
      return false;
    const links = byPath.get(path)?.links ?? [];
    const named = links.flatMap(({ to, names }) =>
      names.flatMap((each) => ((each.as ?? each.name) === name ? { to, name: each.name } : [])),
    );
    const whole = links.filter(
      ({ kind, names }) => kind === 'reexport' && names.some((each) => each.name === '*' && !each.as),
    );
    const choices = named.length > 0 ? named : whole.map(({ to }) => ({ to, name }));
    return choices.some((choice) => offers(choice.to, choice.name, depth + 1));
  }

  /** Every name that it goes by in some file. */
  const aliases = new Set([ownName, ...exportedAs]);
  for (const { to, names } of files.flatMap((file) => file.links)) {
    for (const { name, as } of names) if (as && name !== '*' && offers(to, name)) aliases.add(as);
  }
  const offeredBy = memoize((path: string) => [...aliases].filter((name) => offers(path, name)));

  /** The names that a link gives the symbol: as the other file calls it, and as this one does. */
  const carried = ({ to, names }: Link): string[] =>
    names.flatMap(({ name, as }) => {
      if (name === '*') return as ? [] : offeredBy(to);
      return offers(to, name) ? [name, as ?? name] : [];
    });

  /** Whether the bare name means the symbol at the top level of the file. */
  function isInScope(file: SourceFile, name: string): boolean {
    if (file === home) return name === ownName;
    if (file.facts.symbols.some((symbol) => symbol.name === name && !symbol.parent)) return false;
    if (importsNamesake(file, name)) return false;
    const bound = file.links.flatMap(({ to, names }) =>
      names.flatMap((each) => ((each.as ?? each.name) === name ? [offers(to, each.name)] : [])),
    );
    if (bound.length > 0) return bound.includes(true);
    const isExternal = file.facts.imports.some(({ names }) =>
      names.some((each) => (each.as ?? each.name) === name),
    );
    return (
      !isExternal &&
      file.links.some((link) => link.names.some((each) => each.name === '*') && carried(link).includes(name))
    );
  }

  /** The words that are worth looking for in the file. */
  function namesIn(file: SourceFile): string[] {
    const names = file.links.flatMap((link) => {
      const bindsModule = link.names.some(({ name, as }) =>
        name === '*' ? as : name === 'default' || !origins.ofExport(link.to, name)?.symbol,
      );
      return [...carried(link), ...(bindsModule || link.names.length === 0 ? aliases : [])];
    });
    return unique(file === home ? [ownName, ...exportedAs] : names).filter((name) => name !== 'default');
  }

  return { offeredBy, carried, isInScope, namesIn };
}
